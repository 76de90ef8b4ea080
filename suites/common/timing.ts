// Measures one of the target's timeouts, so that neither a slow link nor a stall on our side counts against it.
import { Finding, notRun, type CheckContext, type Frame, type Skip, type Timeouts } from '../../src/engine/api.js'

const POLLS = 20
const LATE_SHARE = 0.25
const LATE_FLOOR_MS = 1000

/** The soonest that a timeout may come. */
export const earliest = (limitMs: number): number => limitMs * 0.95

/** The latest that its effect may show. */
export const latest = (limitMs: number, floorMs = LATE_FLOOR_MS): number =>
  limitMs + Math.max(floorMs, limitMs * LATE_SHARE)

export const needsTimeout = (key: keyof Timeouts): Skip =>
  notRun(`needs the device's timeout: name its "deviceManifest", or "timeouts.${key}", in a profile`)

export interface Countdown {
  /** The clauses that an early and a late timeout break. */
  early: string
  late: string
  /** What the app is in until the time is up. */
  state: string
  /** The timeout, or each of those that may apply. */
  limitsMs: number[]
  /** A time at which the clock had not started yet. It has by now. */
  before: number
  isRunning: () => Promise<boolean>
  frames: () => Frame[]
}

/** The clock runs out between two polls. Early and late are each judged by the reading that favours the target. */
export async function measureTimeout(
  { pause }: CheckContext,
  { early, late, state, limitsMs, before, isRunning, frames }: Countdown,
): Promise<string> {
  const after = performance.now()
  const [shortestMs, longestMs] = [Math.min(...limitsMs), Math.max(...limitsMs)]
  const limit = `${[...new Set(limitsMs)].join(' or ')} ms`
  const finding = (clause: string, cause: string, actual: string): Finding =>
    new Finding(clause, { cause, expected: `the app leaves ${state} after ${limit}`, actual, frames: frames() })

  let atLeastMs = 0
  for (;;) {
    const askedAt = performance.now()
    if (!(await isRunning())) break
    atLeastMs = Math.round(askedAt - after)
    if (atLeastMs > latest(longestMs))
      throw finding(late, `the timeout in ${state} is late, or never comes`, `still ${state} after ${atLeastMs} ms`)
    await pause(Math.min(shortestMs / POLLS, 500))
  }
  const atMostMs = Math.round(performance.now() - before)
  if (atMostMs < earliest(shortestMs))
    throw finding(early, `the timeout in ${state} is early`, `it left within ${atMostMs} ms`)
  return `The app left ${state} after ${atLeastMs} to ${atMostMs} ms; the timeout is ${limit}.`
}
