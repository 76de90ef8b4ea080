import type { Json, JsonObject } from '../spec/json.js'
import type { Dialect, Method } from '../spec/model.js'
import type { Channel } from '../support/channel.js'

export interface Subscription {
  client: Client
  event: Method
  context: JsonObject
  id: Json
}

/** One app's connection. */
export class Client {
  outstanding = 0
  deaf = false
  received = 0

  /** Connections with the same session share `subscriptions`, as they do on real gateways. */
  constructor(
    readonly channel: Channel,
    readonly appId: string,
    readonly dialect: Dialect,
    readonly subscriptions: Set<Subscription>,
    /** The draft whose version of a redefined method it means. */
    readonly draft?: string,
  ) {}

  send(text: string): void {
    if (this.channel.isOpen) this.channel.send(text)
  }
}

/** A request that has passed validation. */
export interface Call {
  client: Client
  method: Method
  params: JsonObject
  id: Json
}

export type Handlers = Record<string, (call: Call) => Json | Promise<Json>>
