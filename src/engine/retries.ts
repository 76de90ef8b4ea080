// Runs a failed check again, where that does no further harm.
import { factsOf, type Hazard } from '../spec/method-facts.js'
import { isAudit, type Check } from './check.js'
import type { Execution } from './execute.js'
import { callsOf, type HazardPolicy } from './hazards.js'
import type { CheckResult } from './results.js'
import type { Session } from './scope.js'

/** Whatever these change is put back after each attempt. */
const REPEATABLE: readonly Hazard[] = ['settings', 'providers', 'lifecycle', 'prompts']

export function mayRepeat(check: Check, hazards: HazardPolicy): boolean {
  return (
    !isAudit(check) &&
    hazards.ofCheck(check).every((hazard) => REPEATABLE.includes(hazard)) &&
    !callsOf(check).some((method) => factsOf(method).disconnects)
  )
}

/** Only a pass lifts a failure: an attempt that could not run proves nothing. */
export async function retry(
  session: Session,
  failure: Execution,
  retries: number,
  attempt: () => Promise<Execution>,
): Promise<Execution> {
  if (!mayRepeat(failure.check, session.hazards)) return failure
  let { durationMs } = failure
  let last = failure
  for (let attempts = 2; attempts <= retries + 1 && !session.signal.aborted && !session.target.lost; attempts++) {
    forgetAnswers(session, last)
    last = await attempt()
    durationMs += last.durationMs
    if (typeof last.ending === 'string') return { ...last, durationMs, flaky: { attempts, failure } }
  }
  return { ...failure, durationMs }
}

// Later checks compare with a method's first answer, which must not be the bad one.
function forgetAnswers({ firstResponses, spec }: Session, { check, transcript }: Execution): void {
  const { schemas } = check.draft?.spec ?? spec
  for (const method of callsOf(check)) {
    const first = firstResponses.get(method)
    if (first?.kind === 'result' && !schemas.accepts(method.result, first.result)) firstResponses.delete(method)
  }
  const frames = new Set(transcript.frames)
  for (const [method, response] of firstResponses)
    if (response.frames.some((frame) => frames.has(frame))) firstResponses.delete(method)
}

export function retryNotices(results: readonly CheckResult[], isRepeatable: (id: string) => boolean): string[] {
  const flaky = results.filter((result) => result.flaky).length
  const once = results.filter(({ id, verdict }) => verdict === 'fail' && !isRepeatable(id)).length
  return [
    ...(flaky > 0 ? [`Flaky checks, which failed and then passed: ${flaky}. They are among the warnings.`] : []),
    ...(once > 0 ? [`Failures that were not retried, being audits or unsafe to repeat: ${once}.`] : []),
  ]
}
