// Paces the opening and closing of connections. Ripple queues each in the same 32 places as it does requests,
// and says nothing when it is done with one, so each counts until a request sent after it has been answered.

// With no such request, the gateway is idle and soon through with it.
const IDLE_MS = 50

export class Churn {
  #count = 0
  readonly #waiting: (() => void)[] = []
  readonly #unconfirmed = new Map<{ endedAt: number }, NodeJS.Timeout>()

  constructor(
    private readonly limit: () => number,
    private readonly isIdle: () => boolean,
  ) {}

  async change<T>(work: () => Promise<T>): Promise<T> {
    if (this.#count < this.limit()) this.#count++
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
    try {
      return await work()
    } finally {
      const change = { endedAt: performance.now() }
      this.#unconfirmed.set(
        change,
        setInterval(() => this.isIdle() && this.#release(change), IDLE_MS),
      )
    }
  }

  /** A request that went out at `sentAt` has ended. */
  confirm(sentAt: number): void {
    for (const change of this.#unconfirmed.keys()) {
      if (change.endedAt > sentAt) return
      this.#release(change)
    }
  }

  #release(change: { endedAt: number }): void {
    clearInterval(this.#unconfirmed.get(change))
    this.#unconfirmed.delete(change)
    const next = this.#waiting.shift()
    if (next) next()
    else this.#count--
  }
}
