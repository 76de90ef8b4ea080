import type { DocumentSet } from '../../spec/documents.js'
import { readText } from '../../support/read-text.js'
import { UserError } from '../../support/user-error.js'
import { SourceFile } from '../../validate/source-file.js'
import type { Change } from '../change.js'
import { apiOf, type Api, type ApiChange, type Operation } from './api.js'
import { diffManifests, diffRequiredCapabilities } from './capabilities.js'
import { diffDialects, diffMethodLists, diffTags } from './methods.js'
import { diffSignature } from './signature.js'
import { diffValues } from './values.js'
import { judgeVersion } from './version.js'

export function diffApis(oldSet: DocumentSet, nextSet: DocumentSet): Change[] {
  const [old, next] = [apiOf(oldSet), apiOf(nextSet)]
  refuseNewDanglingReference(old, next, nextSet)
  const kept = [...old.operations].flatMap(([name, before]): [Operation, Operation][] => {
    const after = next.operations.get(name)
    return after ? [[before, after]] : []
  })
  // Once a method is of another kind, its parameters and result mean something else.
  const comparable = kept.filter(([before, after]) => kindOf(before) === kindOf(after))
  const transformed = kept.filter(([before, after]) => kindOf(before) !== kindOf(after))
  const sharesDialect = old.specification.dialect === next.specification.dialect

  const changes: ApiChange[] = [
    ...diffDialects(old, next),
    ...diffMethodLists(old, next),
    ...transformed.map(([before, after]): ApiChange => {
      const message = `It was ${kindOf(before)}, and is now ${kindOf(after)}.`
      return { rule: 'method-kind-changed', breaking: true, subject: after.method.name, message }
    }),
    ...comparable.flatMap(([before, after]) => [
      ...diffSignature(before, after),
      ...diffRequiredCapabilities(before.method, after.method),
      ...diffTags(before, after, sharesDialect),
    ]),
    ...diffValues(old, next, comparable),
    ...diffManifests(old, next),
  ]
  return [...changes, ...judgeVersion(old.specification.version, next.specification.version, changes)]
}

function kindOf({ method, isServedByApp }: Operation): string {
  if (method.tags.has('event')) return 'an event'
  return isServedByApp ? 'a method that apps serve' : 'a method that apps call'
}

/** A published revision cannot be mended, so its own dangling references are borne. */
function refuseNewDanglingReference(old: Api, next: Api, { apis, shared }: DocumentSet): void {
  const danglingIn = ({ specification, operations }: Api): (string | undefined)[] =>
    [...operations.values()].map(({ method }) =>
      specification.schemas.unresolvedIn({ allOf: [method.paramsSchema, method.result] }),
    )
  const known = new Set(danglingIn(old))
  const reference = danglingIn(next).find((each) => each !== undefined && !known.has(each))
  if (reference === undefined) return
  const quoted = JSON.stringify(reference)
  const file = [...apis, ...shared]
    .map(({ path }) => new SourceFile(path, readText(path, 'file')))
    .find(({ text }) => text.includes(quoted))
  const place = file ? `${file.path}:${file.positionOf(file.text.indexOf(quoted)).line}` : 'NEW'
  throw new UserError(`${place}: the reference ${quoted} leads nowhere, so what uses it cannot be compared.`)
}
