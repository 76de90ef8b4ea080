import type { Json } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { Connection } from '../wire/connection.js'
import type { Delivery, Listener } from '../wire/listener.js'
import { payloadOf } from '../wire/payload.js'
import { connectionLost } from './target.js'
import type { Response } from './replies.js'
import type { Scope } from './scope.js'

export interface Event extends Delivery {
  payload: Json
}

export class Subscription {
  #seen = 0

  constructor(
    private readonly scope: Scope,
    private readonly connection: Connection,
    private readonly listener: Listener,
    readonly method: Method,
    /** The answer to `listen: true`. */
    readonly response: Response,
    /** Sends `listen: false`. Events that still come are collected. */
    readonly cancel: () => Promise<Response>,
  ) {}

  /** What has arrived since the last `forget`. */
  get events(): Event[] {
    const { schemas } = this.scope.session.spec
    return this.listener.deliveries
      .slice(this.#seen)
      .map((delivery) => ({ ...delivery, payload: payloadOf(schemas, this.method, delivery) }))
  }

  forget(): void {
    this.#seen = this.listener.deliveries.length
  }

  /** Waits until there is an event, or `until` holds, or the deadline. */
  async wait({ until, timeoutMs }: { until?: () => boolean; timeoutMs?: number } = {}): Promise<Event | undefined> {
    const { target } = this.scope.session
    const arrived = until ?? (() => this.listener.deliveries.length > this.#seen)
    const over = (): boolean =>
      arrived() || this.scope.isStopped || this.scope.transcript.hasMissedEvents || !this.connection.isOpen
    await this.connection.changes.until(over, timeoutMs ?? target.timeoutMs)
    if (!arrived()) {
      this.scope.throwIfStopped()
      await target.confirmAlive()
      if (!this.connection.isOpen) throw connectionLost()
    }
    return this.events[0]
  }
}
