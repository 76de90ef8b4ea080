// The tool on both sides of the gateway: as a service, and as the app whose call is routed to it.
import {
  blockedBy,
  describeAnswer,
  Finding,
  isAbsent,
  notRun,
  setupFailed,
  Skip,
  type CheckContext,
  type Evidence,
  type Frame,
  type Service,
} from '../../src/engine/api.js'
import { isObject, member, type Json, type JsonObject } from '../../src/spec/json.js'
import { eventually } from '../common/readings.js'

export type Connection = Awaited<ReturnType<Service['connect']>>
export type Reply = Awaited<ReturnType<Connection['request']>>

/** A call as the service got it. */
export interface Delivery {
  to: Connection
  whole: Json | undefined
  /** The JSON-RPC request, with or without an envelope around it. */
  message: JsonObject
  frame: Frame
}

export interface Call {
  reply: Promise<Reply>
  /** One for each service that got it. */
  deliveries: Delivery[]
}

const HANDSHAKE = 'ripple-services.handshake'

const WAKE_MS = 20

export class Stage {
  readonly serviceId: string
  readonly method: string
  readonly params: JsonObject
  readonly #services: Connection[] = []
  #caller: Promise<Connection> | undefined

  constructor(readonly context: CheckContext) {
    const { serviceId, method, params } = context.service.settings
    this.serviceId = typeof serviceId === 'string' ? serviceId : 'ripple:service:lab'
    this.method = typeof method === 'string' ? method : 'Lab.ping'
    this.params = isObject(params) ? params : {}
  }

  async connect(): Promise<Connection> {
    const { service } = this.context
    const isGiven = service.settings.url !== undefined
    const url = new URL(isGiven ? service.url : service.fireboltUrl)
    if (!isGiven && url.searchParams.has('session'))
      throw notRun('services do not connect where apps with a session do: set "ripple-services.url" in a profile')
    // Ripple's documentation leaves the colons as they are.
    const handshake = `service_handshake=${encodeURIComponent(this.serviceId).replaceAll('%3A', ':')}`
    url.search = isGiven && url.search !== '' ? `${url.search}&${handshake}` : handshake
    const connection = await service.connect('service', url.href)
    connection.keepsLooseFrames = true
    this.#services.push(connection)
    // A gateway may register a service a moment after it has accepted the connection.
    await this.context.pause(this.context.graceMs)
    return connection
  }

  /** Nothing if the gateway refuses with an HTTP status. Any other failure says nothing about the gateway. */
  tryToConnect(): Promise<Connection | undefined> {
    return this.connect().catch((error: unknown) => {
      if (error instanceof Skip && /\(HTTP \d/.test(error.detail ?? '')) return undefined
      throw error
    })
  }

  /** Resolves once the call has reached a service, or has ended without. */
  async call(): Promise<Call> {
    const { service, timeoutMs, pause } = this.context
    const caller = await (this.#caller ??= service.connect('caller', service.fireboltUrl))
    this.#take()
    const state = { hasEnded: false }
    const reply = caller.request(this.method, this.params, {
      transcript: service.transcript,
      timeoutMs,
      priority: 'held',
    })
    void reply.then(() => (state.hasEnded = true))
    for (;;) {
      const deliveries = this.#take()
      if (deliveries.length > 0 || state.hasEnded) return { reply, deliveries }
      await pause(WAKE_MS)
    }
  }

  /** Calls until a service gets the call, or the time is up. */
  callUntilDelivered(): Promise<Call> {
    return eventually(
      this.context,
      this.context.lagMs,
      () => this.call(),
      ({ deliveries }) => deliveries.length > 0,
    )
  }

  /** A call that has reached the service, as a step towards checking something else. */
  async delivered(): Promise<{ delivery: Delivery; reply: Promise<Reply> }> {
    const { reply, deliveries } = await this.callUntilDelivered()
    const [delivery] = deliveries
    if (delivery) return { delivery, reply }
    throw setupFailed(`${this.method} did not reach the service.`)
  }

  /** Connects, and sees one call through. */
  async join(): Promise<Connection> {
    const connection = await this.connect()
    const { delivery, reply } = await this.delivered()
    this.answer(delivery)
    await this.ended(reply)
    return connection
  }

  answer({ to, message }: Delivery, outcome: JsonObject = { result: null }): Frame[] {
    return this.send(to, { message: { jsonrpc: '2.0', id: message.id ?? null, ...outcome } })
  }

  send(to: Connection, value: Json): Frame[] {
    return to.isOpen ? [to.sendText(JSON.stringify(value), this.context.service.transcript)] : []
  }

  /** Throws a `Skip` if the run was interrupted meanwhile, or the silence is that of the whole target. */
  async ended(pending: Promise<Reply>): Promise<Reply> {
    const reply = await pending
    if (reply.kind === 'silent' || reply.kind === 'closed') await this.context.main.ping()
    return reply
  }

  /** For a call that no service got. Only an error that names the service shows that the target meant to route it. */
  undelivered(reply: Reply, cause: string, frames: readonly Frame[] = []): Finding | Skip {
    const text = reply.kind === 'error' ? member(reply.error, 'message') : undefined
    if (typeof text === 'string' && text.split(/[\s"',]+/).includes(this.serviceId)) {
      const expected = 'a service that has connected gets the calls that are routed to it'
      return new Finding(HANDSHAKE, { cause, expected, ...evidenceOf(reply, frames) })
    }
    const isAnswer = reply.kind === 'result' || reply.kind === 'error'
    return (
      (isAnswer && !isAbsent(reply) ? blockedBy(reply) : undefined) ??
      notRun(
        'the target does not route the method to the service: set "ripple-services.method" and "ripple-services.serviceId" in a profile',
        `${this.method} gave ${isAnswer ? describeAnswer(reply) : 'no answer'}, and did not reach ${this.serviceId}.`,
      )
    )
  }

  #take(): Delivery[] {
    return this.#services.flatMap((to) =>
      to.loose.splice(0).flatMap(({ value, frame }) => {
        const message = member(value, 'message') ?? value
        const isCall = isObject(message) && typeof message.method === 'string'
        // A gateway may also send notifications of its own.
        return isCall && (message.id !== undefined || this.isMethod(message.method))
          ? { to, whole: value, message, frame }
          : []
      }),
    )
  }

  /** Ripple passes the module's name on in lower case. */
  isMethod(name: Json | undefined): boolean {
    return typeof name === 'string' && name.toLowerCase() === this.method.toLowerCase()
  }
}

export function evidenceOf(reply: Reply, others: readonly Frame[] = []): Pick<Evidence, 'actual' | 'frames'> {
  const frames = [...reply.frames, ...others]
  switch (reply.kind) {
    case 'result':
      return { actual: { value: { result: reply.result } }, frames }
    case 'error':
      return { actual: { value: { error: reply.error } }, frames }
    case 'silent':
      return { actual: `nothing within ${reply.waitedMs} ms`, frames }
    case 'garbled':
      return { actual: `a reply that ${reply.problem}`, frames }
    case 'closed':
      return { actual: "the caller's connection was closed", frames }
  }
}
