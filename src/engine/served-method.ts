// The requests that the target makes of an app that provides a method in the duplex protocol.
import type { Json } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { Connection } from '../wire/connection.js'
import { Listener, type Delivery } from '../wire/listener.js'
import type { Scope } from './scope.js'

export class ServedMethod {
  readonly #listener: Listener
  #taken = 0

  constructor(
    private readonly scope: Scope,
    private readonly connection: Connection,
    { name }: Method,
  ) {
    this.#listener = new Listener(name, name, scope.transcript, true)
    connection.addListener(this.#listener)
  }

  /** Waits for a request, until the deadline. */
  async next(): Promise<Delivery | undefined> {
    const { scope, connection } = this
    const { deliveries } = this.#listener
    const isOver = (): boolean => deliveries.length > this.#taken || scope.isStopped
    await connection.changes.until(isOver, scope.session.target.timeoutMs)
    scope.throwIfStopped()
    return deliveries.length > this.#taken ? deliveries[this.#taken++] : undefined
  }

  answer({ id }: Delivery, result: Json): void {
    if (id !== undefined)
      this.connection.sendText(JSON.stringify({ jsonrpc: '2.0', id, result }), this.scope.transcript)
  }
}
