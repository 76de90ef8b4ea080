// The control channel: JSON-RPC on the path /control, through which a driver causes what an app cannot.
import { randomUUID } from 'node:crypto'
import { isObject, member, type Json } from '../spec/json.js'
import { isEvent } from '../spec/model.js'
import { PACKAGE } from '../support/package.js'
import { messageOf } from '../support/user-error.js'
import type { Subscription } from './client.js'
import type { Platform } from './platform.js'
import { invalidParams, methodNotFound, RpcError } from './rpc-error.js'
import type { Stability } from './stability.js'

export class Control {
  readonly sessions = new Map<string, { appId: string; subscriptions: Set<Subscription> }>()

  constructor(
    private readonly platform: Platform,
    private readonly stability: Stability,
  ) {}

  answer(text: string): string {
    let id: Json = null
    try {
      const request = JSON.parse(text) as Json
      id = member(request, 'id') ?? null
      return JSON.stringify({
        jsonrpc: '2.0',
        id,
        result: this.#perform(member(request, 'method'), member(request, 'params')),
      })
    } catch (error) {
      const code = error instanceof RpcError ? error.code : -32700
      return JSON.stringify({ jsonrpc: '2.0', id, error: { code, message: messageOf(error) } })
    }
  }

  #perform(method: Json | undefined, params: Json | undefined): Json {
    const { platform } = this
    const text = (name: string): string => {
      const value = member(params, name)
      if (typeof value !== 'string') throw invalidParams(`${name} must be a string`)
      return value
    }
    switch (method) {
      case 'control.hello':
        return { name: PACKAGE.name, version: PACKAGE.version }
      case 'control.state':
        return { ...platform.state, droppedRequests: this.stability.dropped }
      case 'control.launch': {
        const session = randomUUID()
        platform.lifecycle.launch(text('appId'))
        this.sessions.set(session, { appId: text('appId'), subscriptions: new Set() })
        return { session }
      }
      case 'control.setState':
        return platform.lifecycle.move(text('appId'), text('state'))
      case 'control.emit': {
        const event = platform.find(text('event'))
        const context = member(params, 'context')
        if (!event || !isEvent(event)) throw invalidParams('there is no such event')
        platform.events.emit(event.name, member(params, 'payload') ?? null, isObject(context) ? context : {})
        return null
      }
      default:
        throw methodNotFound()
    }
  }
}
