// Services that connect to the platform, as they do to Ripple. It has one rule: Lab.ping goes to ripple:service:lab.
import { isObject, jsonIn, member, type Json } from '../spec/json.js'
import type { Channel, FrameData } from '../support/channel.js'
import type { Behaviour } from './behaviour.js'
import { methodNotFound, refused, RpcError } from './rpc-error.js'

const SLOW_HANDSHAKE_MS = 150

interface OpenCall {
  channel: Channel
  resolve: (result: Json) => void
  reject: (error: RpcError) => void
}

export class ServiceRouting {
  readonly #services = new Map<string, Channel>()
  readonly #calls = new Map<Json | undefined, OpenCall>()
  #lastId = 0

  constructor(private readonly behaviour: Behaviour) {}

  accept(channel: Channel, serviceId: string, onClose: () => void): void {
    channel.listen(
      (data) => this.#receive(channel, serviceId, parse(data)),
      () => {
        onClose()
        this.#leave(channel, serviceId)
      },
    )
    if (this.behaviour.has('slow-service-handshake')) setTimeout(() => this.#add(channel, serviceId), SLOW_HANDSHAKE_MS)
    else this.#add(channel, serviceId)
  }

  call(appId: string, method: string, given: Json = {}): Promise<Json> {
    const { behaviour } = this
    if (behaviour.has('routes-no-services')) throw methodNotFound()
    const serviceId = behaviour.has('routes-to-other-service') ? 'ripple:service:other' : 'ripple:service:lab'
    const channel = this.#services.get(serviceId)
    if (!channel) throw refused(`The service ${serviceId} is not connected`)

    const id = ++this.#lastId
    const message = { jsonrpc: '2.0', id, method, params: behaviour.has('drops-service-params') ? {} : given }
    const context = behaviour.has('no-service-context') ? undefined : { app_id: appId, call_id: id }
    if (channel.isOpen)
      channel.send(JSON.stringify(behaviour.has('bare-service-requests') ? message : { message, context }))
    return new Promise((resolve, reject) => this.#calls.set(id, { channel, resolve, reject }))
  }

  #add(channel: Channel, serviceId: string): void {
    const { behaviour } = this
    const earlier = this.#services.get(serviceId)
    if (behaviour.has('hangs-up-on-services') || (earlier?.isOpen && behaviour.has('first-service-stays')))
      return channel.close()
    if (behaviour.has('forgets-services') || !channel.isOpen) return
    this.#services.set(serviceId, channel)
    if (!behaviour.has('keeps-displaced-services')) earlier?.close()
  }

  #leave(channel: Channel, serviceId: string): void {
    const { behaviour } = this
    const isCurrent = this.#services.get(serviceId) === channel || behaviour.has('displaced-service-takes-id')
    if (isCurrent && !behaviour.has('services-outlive-sockets')) this.#services.delete(serviceId)
    for (const [id, call] of this.#calls) {
      if (call.channel !== channel) continue
      this.#calls.delete(id)
      if (!behaviour.has('strands-service-calls')) call.reject(refused(`The service ${serviceId} has left`))
    }
  }

  #receive(channel: Channel, serviceId: string, frame: Json): void {
    const { behaviour } = this
    const message = member(frame, 'message')
    if (!isObject(message)) return this.#manage(channel, serviceId, frame)
    const [id, call] =
      [...this.#calls].find(
        ([key, each]) => each.channel === channel && (key === message.id || behaviour.has('service-replies-in-order')),
      ) ?? []
    if (!call) return
    this.#calls.delete(id)
    if (isObject(message.error)) {
      const { code, message: text, data } = message.error
      const isKept = typeof code === 'number' && typeof text === 'string' && !behaviour.has('masks-service-errors')
      call.reject(isKept ? new RpcError(code, text, data) : new RpcError(-32603, 'Internal error'))
    } else if (!behaviour.has('drops-service-results')) {
      call.resolve(behaviour.has('wraps-service-results') ? message : (message.result ?? null))
    }
  }

  /** The optional requests, which have no envelope. */
  #manage(channel: Channel, serviceId: string, frame: Json): void {
    const { behaviour } = this
    if (!isObject(frame) || behaviour.has('no-service-registration') || !channel.isOpen) return
    if (frame.method === 'Service.register') this.#services.set(serviceId, channel)
    else if (frame.method !== 'Service.unregister') return
    else if (!behaviour.has('ignores-service-unregister')) this.#services.delete(serviceId)
    const result = behaviour.has('odd-service-registration') ? null : { status: 'success' }
    channel.send(JSON.stringify({ jsonrpc: '2.0', id: frame.id, result }))
  }
}

function parse(data: FrameData): Json {
  return jsonIn(typeof data === 'string' ? data : data.bytes.toString()) ?? null
}
