// The faults and quirks that delay or lose a request, or take the platform down.
import { setTimeout as sleep } from 'node:timers/promises'
import { member, type JsonObject } from '../spec/json.js'
import { isEvent, type Method } from '../spec/model.js'
import type { Behaviour } from './behaviour.js'
import type { Client } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'

const MAX_IN_FLIGHT = 32
const FRAGILE_MS = 100
const SLOW_MS = 30
const SLUGGISH_MS = 150

export class Stability {
  hung = false
  /** Requests lost to `drops-past-32`. */
  dropped = 0
  #inFlight = 0
  #served = 0
  #lastFirstSubscriptionAt = -Infinity
  readonly #called = new Set<Method>()

  constructor(
    private readonly behaviour: Behaviour,
    private readonly crash: () => void,
  ) {}

  onUnparsable(client: Client): void {
    if (this.behaviour.has('crashes-on-malformed-json')) this.crash()
    client.deaf = this.behaviour.has('truncation-swallows')
  }

  /** Registering a connection, or forgetting one, takes a place in the same queue as requests do. */
  onConnectionChange(): void {
    if (!this.behaviour.has('drops-past-32')) return
    this.#inFlight++
    setTimeout(() => this.#inFlight--, 2)
  }

  onClose(client: Client): void {
    this.onConnectionChange()
    if (client.outstanding > 0 && this.behaviour.has('fragile-close')) this.crash()
  }

  /** Runs `serve`, unless the request is lost. */
  async attempt<T>(
    client: Client,
    method: Method | undefined,
    request: JsonObject,
    serve: () => Promise<T>,
  ): Promise<T | undefined> {
    if (this.#loses(client, method, request)) return undefined
    this.#inFlight++
    client.outstanding++
    try {
      if (this.behaviour.has('drops-past-32') || this.behaviour.has('fragile-close')) await sleep(2)
      if (this.behaviour.has('slow')) await sleep(SLOW_MS)
      if (this.behaviour.has('sluggish', method?.name)) await sleep(SLUGGISH_MS)
      const outcome = await serve()
      if (this.behaviour.has('reorders-replies')) await sleep((this.#served++ * 7) % 5)
      return outcome
    } finally {
      this.#inFlight--
      client.outstanding--
    }
  }

  #loses(client: Client, method: Method | undefined, request: JsonObject): boolean {
    const has = (name: FaultOrQuirk): boolean => this.behaviour.has(name, method?.name)
    if (has('drops-past-32') && this.#inFlight >= MAX_IN_FLIGHT) {
      this.dropped++
      return true
    }
    const isFirst = method !== undefined && !this.#called.has(method)
    if (method) this.#called.add(method)

    const subscribes = method !== undefined && isEvent(method) && member(request.params, 'listen') === true
    const isHasty = subscribes && isFirst && performance.now() - this.#lastFirstSubscriptionAt < FRAGILE_MS
    if (subscribes && isFirst) this.#lastFirstSubscriptionAt = performance.now()
    const crashes =
      has('crashes') ||
      (isHasty && has('fragile-subscriptions')) ||
      (subscribes && typeof request.id === 'string' && has('crashes-on-string-id-subscription'))

    if (crashes) this.crash()
    if (has('drops-connection')) client.channel.terminate()
    this.hung ||= has('hangs')
    return (
      crashes || this.hung || has('drops-connection') || has('never-answers') || (isFirst && has('drops-first-request'))
    )
  }
}
