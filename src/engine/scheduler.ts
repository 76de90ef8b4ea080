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
  const queue = new Queue(checks)
  const errors: unknown[] = []
  let running = 0
  let wake = (): void => {}

  const start = async (check: Check): Promise<void> => {
    running++
    await run(check).catch((error: unknown) => errors.push(error))
    running--
    queue.finish(check)
    wake()
  }

  while (queue.unfinished.size > 0) {
    for (let check; running < concurrency && (check = queue.take());) void start(check)
    if (running === 0) throw new Error(`Checks depend on each other in a circle: ${[...queue.unfinished].join(', ')}`)
    await new Promise<void>((resolve) => (wake = resolve))
    // Checks end in bursts, and one pass over the waiting ones serves a whole burst.
    await nextTurn()
    if (errors.length > 0) throw errors[0]
  }
}

interface Place {
  check: Check
  position: number
}

/** A check that cannot start is set aside under what holds it up, and not looked at until that changes. */
class Queue {
  readonly unfinished: Set<string>
  readonly #touched = new Set<string>()
  readonly #watchers = new Map<string, number>()
  readonly #heldUp = new Map<string, Place[]>()
  /** Last to first. */
  readonly #candidates: Place[]
  #isSorted = true

  constructor(checks: readonly Check[]) {
    this.unfinished = new Set(checks.map(({ id }) => id))
    this.#candidates = checks.map((check, position) => ({ check, position })).reverse()
  }

  /** The first check that can start, which then counts as running. */
  take(): Check | undefined {
    if (!this.#isSorted) this.#candidates.sort((a, b) => b.position - a.position)
    this.#isSorted = true
    for (let place; (place = this.#candidates.pop());) {
      const { check } = place
      const obstacle = this.#obstacleTo(check)
      if (obstacle === undefined) {
        for (const name of check.touches ?? []) this.#touched.add(name)
        this.#countWatchers(check, 1)
        return check
      }
      const others = this.#heldUp.get(obstacle)
      if (others) others.push(place)
      else this.#heldUp.set(obstacle, [place])
    }
    return undefined
  }

  finish(check: Check): void {
    const { id, touches = [], watches = [] } = check
    this.unfinished.delete(id)
    for (const name of touches) this.#touched.delete(name)
    this.#countWatchers(check, -1)
    for (const name of [id, ...touches, ...watches]) {
      const freed = this.#watchers.get(name) ? undefined : this.#heldUp.get(name)
      if (!freed) continue
      for (const place of freed) this.#candidates.push(place)
      this.#heldUp.delete(name)
      this.#isSorted = false
    }
  }

  #obstacleTo({ dependsOn, touches, watches }: Check): string | undefined {
    return (
      dependsOn?.find((id) => this.unfinished.has(id)) ??
      touches?.find((name) => this.#touched.has(name) || this.#watchers.get(name)) ??
      watches?.find((name) => this.#touched.has(name))
    )
  }

  #countWatchers({ watches = [] }: Check, change: number): void {
    for (const name of watches) this.#watchers.set(name, (this.#watchers.get(name) ?? 0) + change)
  }
}
