// Times each method on a line that is otherwise idle, so that only the target can be what is slow.
import { blockedBy, check, Finding, latencyOf, notRun, type Check, type Response } from '../../src/engine/api.js'
import { isUnsupported } from '../../src/spec/declarations.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { implemented } from '../common/state.js'
import { callerFor } from '../methods/caller.js'

const CLAUSE = 'declarations.response-time'
/** Two calls on one side of the limit decide the median of three. */
const MAJORITY = 2
const BEAT_MS = 2

function isUntimeable(method: Method): boolean {
  const { hazards, slow = false, disconnects = false } = factsOf(method)
  return slow || disconnects || hazards.includes('prompts') || (method.providedBy !== undefined && !isEvent(method))
}

export function responseTimeChecks(spec: Specification, method: Method): Check[] {
  const { defaultMs, methods = {} } = spec.declarations?.responseTimes ?? {}
  // Subscribing again and again does harm on some gateways, so an event is timed only if it is named.
  const limitMs = methods[method.name] ?? (isUntimeable(method) || isEvent(method) ? undefined : defaultMs)
  if (limitMs === undefined || isUnsupported(spec, method)) return []

  const options = { method, clauses: [CLAUSE], dependsOn: implemented(method) }
  return [
    check('declarations/response-time', { ...options, stage: 'timing', touches: ['the line'] }, async (context) => {
      if (isUntimeable(method))
        throw notRun('the call waits for a person, an app or a slow operation, or may disconnect, so it is not timed')
      const caller = await callerFor(context, method)
      const inTime: Timing[] = []
      const late: Timing[] = []
      while (inTime.length < MAJORITY && late.length < MAJORITY) {
        const timing = await timed(() => caller.call(method.calls[0] ?? {}, { priority: 'quiet' }))
        const blocked = blockedBy(timing.response)
        if (blocked) throw blocked
        const side = timing.ms - timing.stalledMs > limitMs ? late : inTime
        side.push(timing)
      }
      const list = (timings: Timing[]): string => timings.map(({ ms }) => `${ms} ms`).join(' and ')
      if (inTime.length === MAJORITY) return `Answers came after ${list(inTime)}. The limit is ${limitMs} ms.`
      throw new Finding(CLAUSE, {
        cause: 'a method answers more slowly than its limit allows',
        expected: `an answer within ${limitMs} ms`,
        actual: `answers after ${list(late)}`,
        frames: late.flatMap(({ response }) => response.frames),
      })
    }),
  ]
}

interface Timing {
  response: Response
  ms: number
  /** For how long this process could not have read the answer. */
  stalledMs: number
}

/** A heartbeat shows our own stalls, whether the process was busy or the system kept it waiting. */
async function timed(call: () => Promise<Response>): Promise<Timing> {
  const beats = [performance.now()]
  const heart = setInterval(() => beats.push(performance.now()), BEAT_MS)
  const response = await call().finally(() => clearInterval(heart))
  const endedAt = performance.now()
  const ms = latencyOf(response)
  // Only stalls since the frame was sent count, and timers are a little late at the best of times.
  const gaps = [...beats.slice(1), endedAt].map((at, index) => at - Math.max(beats[index] ?? at, endedAt - ms))
  return { response, ms, stalledMs: gaps.reduce((sum, gap) => sum + Math.max(0, gap - 2 * BEAT_MS), 0) }
}
