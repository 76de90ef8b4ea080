import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Check } from './check.js'

/**
 * Runs checks side by side, in order of declaration as far as possible. A check waits, without taking up
 * one of the `concurrency` places, for those that it depends on and for the state that it touches or watches.
 */
export async function schedule(
  checks: readonly Check[],
  concurrency: number,
  run: (check: Check) => Promise<void>,
): Promise<void> {
  const waiting = new Set(checks)
  const unfinished = new Set(checks.map(({ id }) => id))
  const touched = new Set<string>()
  const watchers = new Map<string, number>()
  const running = new Set<Promise<void>>()

  const canStart = ({ dependsOn = [], touches = [], watches = [] }: Check): boolean =>
    !dependsOn.some((id) => unfinished.has(id)) &&
    !touches.some((name) => touched.has(name) || watchers.get(name)) &&
    !watches.some((name) => touched.has(name))

  const start = async (check: Check): Promise<void> => {
    const { touches = [], watches = [] } = check
    const countWatchers = (change: number): void => {
      for (const name of watches) watchers.set(name, (watchers.get(name) ?? 0) + change)
    }
    for (const name of touches) touched.add(name)
    countWatchers(1)
    await run(check)
    for (const name of touches) touched.delete(name)
    countWatchers(-1)
    unfinished.delete(check.id)
  }

  while (unfinished.size > 0) {
    for (const check of waiting) {
      if (running.size >= concurrency) break
      if (!canStart(check)) continue
      waiting.delete(check)
      const job: Promise<void> = start(check).then(() => void running.delete(job))
      running.add(job)
    }
    if (running.size === 0) throw new Error(`Checks depend on each other in a circle: ${[...unfinished].join(', ')}`)
    await Promise.race(running)
    // Checks end in bursts, and one pass over the waiting ones serves a whole burst.
    await nextTurn()
  }
}
