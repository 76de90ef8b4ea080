// Bounds on work whose cost a document can dictate.
import { createContext, Script } from 'node:vm'
import { isObject } from '../spec/json.js'
import { UserError } from '../support/user-error.js'

const BRIEF_MS = 1000
/** Far more than any real specification needs. */
export const PATIENCE_MS = 60_000
let timed: { script: Script; context: { work?: () => unknown } } | undefined

function runFor<T>(timeout: number, work: () => T): T {
  timed ??= { script: new Script('work()'), context: createContext({}) }
  timed.context.work = work
  return timed.script.runInContext(timed.context, { timeout }) as T
}

/** The result of `work`, or nothing if it throws or does not end soon. */
export function withinTime<T>(work: () => T): T | undefined {
  try {
    return runFor(BRIEF_MS, work)
  } catch {
    return undefined
  }
}

/** The result of `work`, or a `UserError` if the documents exhaust the stack or the time. */
export function orGiveUp<T>(patienceMs: number, work: () => T): T {
  try {
    return runFor(patienceMs, work)
  } catch (error) {
    // It is made in the script's context, and so is no instance of our Error.
    if (isObject(error) && error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw new UserError(
        `The documents were given up after ${Math.round(patienceMs / 1000)} s. Look for a pattern that backtracks, very deep nesting, or choices within choices that lead to the same schemas.`,
      )
    if (error instanceof RangeError && error.message.includes('call stack'))
      throw new UserError('The documents are nested too deeply to follow, counting the schemas that they refer to.')
    throw error
  }
}
