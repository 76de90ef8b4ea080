// One revision of an API, as the comparison sees it.
import { sourceModuleName } from '../../spec/derive.js'
import type { DocumentSet } from '../../spec/documents.js'
import { assemble } from '../../spec/load.js'
import type { Declared } from '../../spec/methods.js'
import { isProviderSide, type Method, type Specification } from '../../spec/model.js'
import { rawMethodsOf, tagOf } from '../../spec/openrpc.js'
import { interpreter } from '../../validate/interpreter.js'
import type { ApiRule } from '../api-changes.js'
import type { Change } from '../change.js'

export interface ApiChange extends Change {
  rule: ApiRule
}

export interface Operation {
  method: Method
  /** Absent for a subscription that only a notifier implies. */
  declared?: Declared
  /** The platform calls it and an app answers, so its parameters and its result travel the other way. */
  isServedByApp: boolean
  /** The method with which an app registers to serve it. */
  registration?: string
}

export interface Api {
  specification: Specification
  operations: Map<string, Operation>
  hasManifest: boolean
  /** Whether it is written as source modules, which the Firebolt tooling has yet to compile. */
  isSource: boolean
}

export function apiOf(set: DocumentSet): Api {
  const { specification, declared } = assemble(set, interpreter)
  const written = new Map(declared.toReversed().map((each) => [each.raw.name, each]))
  const documentsWith = (tag: string): Set<unknown> =>
    new Set(declared.filter(({ raw }) => tagOf(raw, tag)).map(({ document }) => document))
  const [notifying, subscribing] = [documentsWith('notifier'), documentsWith('event')]

  const operations = new Map<string, Operation>()
  for (const method of specification.methods.values()) {
    const own = written.get(method.name)
    const isInAppDocument = notifying.has(own?.document) && !subscribing.has(own?.document)
    const isServedByApp = isInAppDocument && isProviderSide(method) && !method.tags.has('registration')
    operations.set(method.name, { method, declared: own, isServedByApp })
    for (const served of method.enables ?? []) {
      const operation = { method: served, declared: written.get(served.name), isServedByApp: true }
      operations.set(served.name, { ...operation, registration: method.name })
    }
  }
  const isSource = set.apis.some(
    (document) => sourceModuleName('', document.path, rawMethodsOf(document)) !== undefined,
  )
  return { specification, operations, isSource, hasManifest: set.capabilities !== undefined }
}
