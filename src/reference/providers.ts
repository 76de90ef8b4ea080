// Requests that the platform puts to a providing app, and that app's answers.
import { randomUUID } from 'node:crypto'
import { isObject, member, type Json, type JsonObject } from '../spec/json.js'
import { capabilitiesOf, type Method } from '../spec/model.js'
import { Candidates } from './candidates.js'
import type { Call, Subscription } from './client.js'
import type { Fault, FaultOrQuirk } from './faults/index.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'
import { refused, RpcError } from './rpc-error.js'

export interface Answer {
  value: Json
  /** The app that gave it. */
  appId: string
}

interface OpenRequest {
  event: Method
  provider: Subscription
  settle: (outcome: Answer | RpcError) => void
}

export class Providers implements Part {
  readonly candidates: Candidates
  readonly #open = new Map<string, OpenRequest>()
  readonly #latest = new Map<Method, Promise<unknown>>()
  readonly #expired = new Map<string, Method>()
  readonly #late = new Map<Method, Answer>()

  constructor(private readonly platform: Platform) {
    this.candidates = new Candidates(platform)
    platform.happenings.on('providers', () => this.#failOrphans())
  }

  get state(): JsonObject {
    return { providerRequests: [...this.#open.values()].map(({ event }) => event.name) }
  }

  /** Asks the best candidate. Throws its error, or the platform's if there is no candidate or no answer. */
  async request(event: Method, parameters: JsonObject): Promise<Answer> {
    const inTurn = this.#has('one-request-at-a-time', event) ? this.#latest.get(event) : undefined
    const put = (): Promise<Answer | RpcError> => this.#put(event, parameters)
    const pending = inTurn ? inTurn.then(put) : put()
    this.#latest.set(event, pending)
    const outcome = await pending
    if (outcome instanceof RpcError) throw outcome
    const late = this.#late.get(event)
    this.#late.delete(event)
    return late ?? outcome
  }

  isOpen(correlationId: Json | undefined): boolean {
    return typeof correlationId === 'string' && this.#open.has(correlationId)
  }

  /** Serves a provider's response, error or request for focus. */
  answer({ client: { appId }, method, params: { correlationId, result: value = null, error } }: Call): null {
    const kind = method.answers?.with
    const named = this.#open.get(correlationId as string)
    const expired = this.#expired.get(correlationId as string)
    if (expired && kind === 'result') this.#late.set(expired, { value, appId })
    if (!named) return null

    const has = (fault: Fault): boolean => this.#has(fault, named.event)
    const oldest = [...this.#open.values()].find(({ event }) => event === named.event)
    const { event, settle } = (has('crosses-answers') && oldest) || named
    if (kind === 'result' || (kind === 'focus' && has('focus-ends-request'))) settle({ value, appId })
    if (kind === 'focus' && has('refuses-provider-focus')) throw refused('Focus cannot be given')
    if (kind === 'error' && has('refuses-provider-errors')) throw refused('That is no answer')
    if (kind === 'error' && !has('drops-provider-errors')) settle(this.#relayed(event, error))
    return null
  }

  async #put(event: Method, parameters: JsonObject): Promise<Answer | RpcError> {
    while (this.#has('queues-for-provider', event) && this.candidates.ranked(event).length === 0)
      await new Promise<void>((resolve) => this.platform.happenings.once('providers', resolve))
    const ranked = this.candidates.ranked(event)
    return this.ask(event, parameters, this.#has('asks-every-provider', event) ? ranked : ranked.slice(0, 1))
  }

  /** Puts one request to these apps. The first answer settles it. */
  async ask(event: Method, parameters: JsonObject, providers: Subscription[]): Promise<Answer | RpcError> {
    const [provider] = providers
    if (!provider) return this.unavailable(event)

    const correlationId = randomUUID()
    return new Promise((resolve) => {
      const timer = this.#timeOut(correlationId, event, provider)
      const settle: OpenRequest['settle'] = (outcome) => {
        clearTimeout(timer)
        this.#open.delete(correlationId)
        resolve(outcome)
      }
      this.#open.set(correlationId, { event, provider, settle })
      for (const each of providers) this.platform.events.send(each, { correlationId, parameters })
    })
  }

  #timeOut(correlationId: string, event: Method, { client }: Subscription): NodeJS.Timeout | undefined {
    const has = (name: FaultOrQuirk): boolean => this.#has(name, event)
    if (has('never-times-out') || (has('patient-keyboard') && event.module === 'Keyboard')) return undefined
    const { providerMs } = this.platform.apps.get(client.appId).timeouts
    const code = has('wrong-timeout-code') ? -32001 : -50400
    const expire = (): void => {
      if (has('keeps-late-answers')) this.#expired.set(correlationId, event)
      this.#open.get(correlationId)?.settle(new RpcError(code, 'Provider timed-out', capabilityData(event)))
    }
    return setTimeout(expire, has('times-out-early') ? providerMs / 10 : providerMs).unref()
  }

  #failOrphans(): void {
    for (const [correlationId, { event, provider, settle }] of this.#open) {
      if ([...provider.client.subscriptions].some((each) => each.event === event)) continue
      if (this.#has('strands-callers', event)) this.#open.delete(correlationId)
      else settle(this.unavailable(event))
    }
  }

  #relayed(event: Method, error: Json | undefined): RpcError {
    const has = (fault: Fault): boolean => this.#has(fault, event)
    const given = member(error, 'data')
    const own = isObject(given) ? given : {}
    const data = { ...own, ...capabilityData(event), ...(has('keeps-error-capability') && own) }
    const code = has('rewrites-provider-errors') ? -32001 : (member(error, 'code') as number)
    return new RpcError(code, member(error, 'message') as string, has('omits-error-capability') ? given : data)
  }

  unavailable(event: Method): RpcError {
    const code = this.#has('wrong-no-provider-code', event) ? 32001 : -50300
    return new RpcError(code, `Capability ${capabilitiesOf(event).join()} is unavailable.`)
  }

  #has(name: FaultOrQuirk, event: Method): boolean {
    return this.platform.behaviour.has(name, event.name)
  }
}

const capabilityData = (event: Method): JsonObject => ({ capability: capabilitiesOf(event).join() })
