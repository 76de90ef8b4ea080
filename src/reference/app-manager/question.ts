// Something that the platform waits for from an app, until a timeout.
import { randomUUID } from 'node:crypto'
import type { Behaviour } from '../behaviour.js'
import type { Fault } from '../faults/index.js'

export type Outcome = 'result' | 'error' | 'timeout'

export class Question {
  readonly correlationId = randomUUID()
  readonly #askedAt = performance.now()
  readonly #allowedMs: number
  readonly #timer: NodeJS.Timeout | undefined
  #isOpen = true

  /** `event` is what faults are confined to. */
  constructor(
    private readonly behaviour: Behaviour,
    private readonly event: string,
    private readonly limitMs: number,
    private readonly onEnd: (outcome: Outcome) => void,
  ) {
    this.#allowedMs = this.#has('no-step-timeouts') ? Infinity : limitMs / (this.#has('early-step-timeouts') ? 4 : 1)
    if (this.#allowedMs < Infinity) this.#timer = setTimeout(() => this.#end('timeout'), this.#allowedMs).unref()
  }

  /** Whether the answer was heard. */
  answer(outcome: 'result' | 'error'): boolean {
    if (this.#has('drops-slow-answers') && performance.now() - this.#askedAt > this.limitMs / 4) return false
    if (outcome === 'result' || !this.#has('ignores-step-errors')) this.#end(outcome)
    return true
  }

  /** After a stall, a frame may be read before a timer that is overdue has fired. */
  catchUp(): void {
    if (performance.now() - this.#askedAt >= this.#allowedMs) this.#end('timeout')
  }

  withdraw(): void {
    this.#isOpen = false
    clearTimeout(this.#timer)
  }

  #end(outcome: Outcome): void {
    if (!this.#isOpen) return
    this.withdraw()
    const isOverlooked = outcome !== 'result' && this.#has(`${outcome}-counts-as-answer`)
    this.onEnd(isOverlooked ? 'result' : outcome)
  }

  #has(fault: Fault): boolean {
    return this.behaviour.has(fault, this.event)
  }
}
