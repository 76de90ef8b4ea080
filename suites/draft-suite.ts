// A suite for a draft specification: the generated checks of its own methods, and those written for its prose.
import type { Check, Suite } from '../src/engine/api.js'
import { withDraft } from '../src/spec/drafts.js'
import type { Dialect, Specification } from '../src/spec/model.js'
import { capabilities } from './capabilities/index.js'
import { events } from './events/index.js'
import { methods } from './methods/index.js'
import { properties } from './properties/index.js'

export interface Draft extends Suite {
  /** The commit of the documents that it checks. */
  revision: string
  /** Another draft whose methods it uses. */
  buildsOn?: string
  /** The dialect that it is written for, whatever the run's is. */
  dialect?: Dialect
  /** The WebSocket subprotocols that its connections offer, where the target takes them. */
  protocols?: (spec: Specification) => string
  /** Whether a generated check makes sense for the draft. By default, all do. */
  generates?: (check: Check) => boolean
  /** Fits a generated check to the draft, such as by arranging what its method presumes. */
  adapt?: (check: Check) => Check
}

export function draftSuite(options: Draft): Suite {
  const { name, summary, revision, buildsOn, dialect, generates = () => true } = options
  return {
    name,
    summary,
    revision,
    checks(loaded, controls) {
      const spec = withDraft(buildsOn === undefined ? loaded : withDraft(loaded, buildsOn), name)
      const generated = [methods, properties, events, capabilities]
        .flatMap((suite) => suite.checks({ ...spec, subject: name }, controls))
        .filter((check) => check.suite === name && generates(check))
        .map((check) => options.adapt?.(check) ?? check)
      const draft = { revision, spec, dialect, protocols: options.protocols?.(spec) }
      return [...generated, ...options.checks(spec, controls)].map((check) => ({ ...check, draft }))
    },
  }
}
