import { createContext, Script } from 'node:vm'

const LIMIT_MS = 1000
let timed: { script: Script; context: { work?: () => unknown } } | undefined

/** The result of `work`, or nothing if it throws or does not end soon. For work whose cost a document can dictate. */
export function withinTime<T>(work: () => T): T | undefined {
  timed ??= { script: new Script('work()'), context: createContext({}) }
  timed.context.work = work
  try {
    return timed.script.runInContext(timed.context, { timeout: LIMIT_MS }) as T
  } catch {
    return undefined
  }
}
