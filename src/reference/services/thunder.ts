// As much of Thunder as its plugins' stand-ins need: callsigns, error codes and subscriptions.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { member, type Json, type JsonObject } from '../../spec/json.js'
import type { Behaviour } from '../behaviour.js'

/** Reads a parameter. All are strings, and a missing one is empty. */
export type Params = (key: string) => string
export type Plugin = Record<string, (params: Params) => Json | Promise<Json>>

export class Refusal extends Error {
  constructor(readonly code: number) {
    super('The plugin refuses the call.')
  }
}

export function refuseIf(condition: boolean, code: number): void {
  if (condition) throw new Refusal(code)
}

const paramsOf =
  (value: Json | undefined): Params =>
  (key) => {
    const text = member(value, key)
    return typeof text === 'string' ? text : ''
  }

export class ThunderHost {
  readonly plugins = new Map<string, Plugin>()
  readonly #subscriptions = new Map<WebSocket, Map<string, string>>()

  constructor(private readonly behaviour: Behaviour) {}

  emit(callsign: string, event: string, params: JsonObject): void {
    for (const [socket, subscriptions] of this.#subscriptions) {
      const id = subscriptions.get(`${callsign} ${event}`)
      if (id !== undefined) socket.send(JSON.stringify({ jsonrpc: '2.0', method: `${id}.${event}`, params }))
    }
  }

  async listen(port: number): Promise<{ url: string; stop: () => Promise<unknown> }> {
    const server = new WebSocketServer({ host: '127.0.0.1', port })
    server.on('connection', (socket) => {
      this.#subscriptions.set(socket, new Map())
      socket.on('close', () => this.#subscriptions.delete(socket)).on('error', () => socket.terminate())
      socket.on('message', (data: Buffer) => void this.#answer(socket, data.toString()))
    })
    await once(server, 'listening')
    const stop = (): Promise<unknown> => {
      for (const socket of server.clients) socket.terminate()
      return new Promise((resolve) => server.close(resolve))
    }
    return { url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}/jsonrpc`, stop }
  }

  async #answer(socket: WebSocket, text: string): Promise<void> {
    let id: Json = null
    let answer: JsonObject
    try {
      const request = JSON.parse(text) as Json
      id = member(request, 'id') ?? null
      answer = { result: await this.#call(socket, paramsOf(request)('method'), paramsOf(member(request, 'params'))) }
    } catch (error) {
      const code = error instanceof Refusal ? error.code : -32700
      const isShifted = code > 0 && this.behaviour.has('thunder-shifted-codes')
      answer = { error: { code: isShifted ? -31000 - code : code, message: 'Refused' } }
    }
    if (this.behaviour.has('thunder-late-replies')) await new Promise((resolve) => setTimeout(resolve, 15))
    const omits = this.behaviour.has('thunder-omits-empty-arrays')
    const written = (key: string, value: unknown): unknown =>
      omits && key !== 'result' && Array.isArray(value) && value.length === 0 ? undefined : value
    socket.send(JSON.stringify({ jsonrpc: '2.0', id, ...answer }, written))
  }

  #call(socket: WebSocket, method: string, params: Params): Json | Promise<Json> {
    const [, callsign = '', name = ''] = /^(.*?)(?:\.1)?\.(\w+)$/.exec(method) ?? []
    const plugin = this.plugins.get(callsign)
    if (plugin && ['register', 'unregister'].includes(name)) {
      const [subscriptions, key] = [this.#subscriptions.get(socket), `${callsign} ${params('event')}`]
      if (name === 'register') subscriptions?.set(key, params('id'))
      else subscriptions?.delete(key)
      return 0
    }
    const handler = plugin && Object.hasOwn(plugin, name) ? plugin[name] : undefined
    if (!handler) throw new Refusal(-32601)
    return handler(params)
  }
}
