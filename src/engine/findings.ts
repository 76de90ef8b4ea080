// The ways in which a check ends other than by passing.
import type { Json } from '../spec/json.js'
import { ExpectedError } from '../support/expected-error.js'
import type { Frame } from '../wire/transcript.js'

export interface Evidence {
  /** What went wrong, without particulars. Findings with the same clause and cause are one group. */
  cause: string
  /** The particulars. It must not quote a value from the target, which may be a secret: `actual` does that. */
  message?: string
  expected?: string
  /** A description, or a value from the target. */
  actual?: string | { value: Json }
  frames?: readonly Frame[]
  /** The checks whose traffic showed it. */
  rerunWith?: string[]
}

/** The target broke a clause. The clause's level decides between `fail` and `warn`. */
export class Finding extends Error {
  constructor(
    readonly clause: string,
    readonly evidence: Evidence,
  ) {
    super(evidence.message ?? sentence(evidence.cause))
  }
}

export class Skip extends ExpectedError {
  constructor(
    readonly verdict: 'not-run' | 'not-applicable',
    readonly reason: string,
    readonly detail?: string,
  ) {
    super([sentence(reason), detail].filter(Boolean).join(' '))
  }
}

/** `reason` groups the skipped checks, so particulars go in `detail`. */
export const notRun = (reason: string, detail?: string): Skip => new Skip('not-run', reason, detail)

export const notApplicable = (reason: string, detail?: string): Skip => new Skip('not-applicable', reason, detail)

/** The reason of an audit that had nothing to judge, which another shard's result therefore overrides. */
export const NOTHING_CHANGED = 'no setting was changed, so there was none to put back'

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`
}

export const setupFailed = (detail: string): Skip => notRun('a step that sets the check up failed', detail)
