// Which check may start next. One that cannot is set aside under what holds it up, until that changes.
import { capabilitiesOf } from '../spec/model.js'
import type { Check } from './check.js'
import { callsOf } from './hazards.js'

interface Place {
  check: Check
  position: number
  /** The state that it holds while it runs, each with a purpose. Only checks with one purpose may hold it together. */
  holds: [name: string, purpose: string][]
}

const WATCHING = 'watching'

function holdsOf(check: Check): Place['holds'] {
  const { id, watches = [], shares, touches = [] } = check
  const purposes = new Map<string, string>()
  for (const name of watches) purposes.set(name, WATCHING)
  for (const method of callsOf(check)) for (const name of capabilitiesOf(method)) purposes.set(name, WATCHING)
  for (const name of shares?.state ?? []) purposes.set(name, shares?.purpose ?? id)
  for (const name of touches) purposes.set(name, id)
  return [...purposes]
}

export class Queue {
  readonly unfinished: Set<string>
  readonly #running = new Map<Check, Place>()
  readonly #held = new Map<string, { purpose: string; holders: number }>()
  readonly #heldUp = new Map<string, Place[]>()
  /** Last to first. */
  readonly #candidates: Place[]
  #isSorted = true

  constructor(checks: readonly Check[]) {
    this.unfinished = new Set(checks.map(({ id }) => id))
    this.#candidates = checks.map((check, position) => ({ check, position, holds: holdsOf(check) })).reverse()
  }

  /** The first check that can start, which then counts as running. */
  take(): Check | undefined {
    if (!this.#isSorted) this.#candidates.sort((a, b) => b.position - a.position)
    this.#isSorted = true
    for (let place; (place = this.#candidates.pop());) {
      const obstacle = this.#obstacleTo(place)
      if (obstacle === undefined) return this.#start(place)
      if (!this.#heldUp.get(obstacle)?.push(place)) this.#heldUp.set(obstacle, [place])
    }
    return undefined
  }

  finish(check: Check): void {
    this.unfinished.delete(check.id)
    this.#reconsider(check.id)
    for (const [name] of this.#running.get(check)?.holds ?? []) {
      const hold = this.#held.get(name)
      if (hold && --hold.holders > 0) continue
      this.#held.delete(name)
      this.#reconsider(name)
    }
    this.#running.delete(check)
  }

  #obstacleTo({ check, holds }: Place): string | undefined {
    return (
      check.dependsOn?.find((id) => this.unfinished.has(id)) ??
      holds.find(([name, purpose]) => (this.#held.get(name)?.purpose ?? purpose) !== purpose)?.[0]
    )
  }

  #start(place: Place): Check {
    for (const [name, purpose] of place.holds)
      this.#held.set(name, { purpose, holders: (this.#held.get(name)?.holders ?? 0) + 1 })
    this.#running.set(place.check, place)
    return place.check
  }

  #reconsider(obstacle: string): void {
    for (const place of this.#heldUp.get(obstacle) ?? []) this.#candidates.push(place)
    if (this.#heldUp.delete(obstacle)) this.#isSorted = false
  }
}
