// Subscriptions, and sending events in either dialect.
import { isObject, sameJson, type Json, type JsonObject } from '../spec/json.js'
import { contextOf, contextParamsOf, isEvent, isProviderSide, type Method, type Specification } from '../spec/model.js'
import type { Behaviour } from './behaviour.js'
import type { Call, Client, Subscription } from './client.js'
import { exampleResult } from './examples.js'
import type { Fault, FaultOrQuirk } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, refused } from './rpc-error.js'
import { serialise, spoiled } from './spoiling.js'

const SLOW_SUBSCRIPTION_MS = 40
const TRAILING_MS = 50

export class Events implements Part {
  private readonly spec: Specification
  private readonly behaviour: Behaviour
  private readonly clients: ReadonlySet<Client>

  constructor(private readonly platform: Platform) {
    ;({ spec: this.spec, behaviour: this.behaviour, clients: this.clients } = platform)
  }

  readonly controls: Controls = {
    events: (params) => {
      const name = textParam(params, 'event')
      if (this.platform.duplex.call(name, params.payload ?? {})) return
      const event =
        typeof params.draft === 'string'
          ? this.platform.find(name, params.draft)
          : (this.spec.methods.get(name) ?? this.platform.find(name))
      if (!event || !isEvent(event)) throw invalidParams('there is no such event')
      this.emit(event, params.payload ?? null, isObject(params.context) ? params.context : {})
    },
  }

  get state(): JsonObject {
    return {
      subscriptions: [...this.clients].flatMap(({ subscriptions }) =>
        [...subscriptions].map(({ event }) => event.name),
      ),
    }
  }

  subscriptionsTo(event: Method): Subscription[] {
    const found = new Set<Subscription>()
    for (const { subscriptions } of this.clients) {
      for (const subscription of subscriptions) if (subscription.event === event) found.add(subscription)
    }
    return [...found]
  }

  /** Handles `listen`, and returns the acknowledgement. */
  listen({ client, method: event, params, id }: Call): Json {
    const has = (name: FaultOrQuirk): boolean => this.behaviour.has(name, event.name)
    const listening = params.listen !== false
    const subscription = { client, event, context: contextOf(event, params), id }
    if (
      listening &&
      has('refuses-second-registration') &&
      [...client.subscriptions].some((each) => isSame(each, subscription))
    )
      throw refused('The app is listening already')
    const apply = (): void => {
      if (listening) this.#subscribe(subscription)
      else this.#unsubscribe(subscription)
      if (isProviderSide(event)) this.platform.happenings.emit('providers')
    }
    if (has('slow-subscriptions')) setTimeout(apply, SLOW_SUBSCRIPTION_MS)
    else apply()

    if (listening && has('event-on-subscribe')) this.send(subscription, exampleResult(this.spec, event))
    if (listening && isProviderSide(event) && has('request-before-acknowledgement')) {
      client.send(this.#frame(subscription, exampleResult(this.spec, event), {}))
    }
    if (has('bare-acknowledgement')) return true
    if (client.dialect === 'bidirectional' && !has('older-acknowledgement')) return null
    return { event: this.#named(event, event.name), listening: listening || has('always-listening') }
  }

  /** Sends an event to its subscribers, or to those of them that `only` accepts. */
  emit(
    which: string | Method | undefined,
    payload: Json | ((client: Client) => Json),
    context: JsonObject = {},
    only?: (client: Client) => boolean,
  ): void {
    const event = typeof which === 'string' ? this.spec.methods.get(which) : which
    if (!event || this.behaviour.has('never-fires', event.name)) return
    const has = (fault: Fault): boolean => this.behaviour.has(fault, event.name)
    const all = this.subscriptionsTo(event)
    const wants = ({ context: wanted }: Subscription): boolean =>
      Object.keys(wanted).length === 0 && contextParamsOf(event).length > 0
        ? !has('no-context-hears-nothing')
        : has('ignores-context') || Object.entries(wanted).every(([key, value]) => sameJson(context[key], value))

    let hearers = all.filter((subscription) => wants(subscription) && (only?.(subscription.client) ?? true))
    // A notification has no id to tell two matching subscriptions apart, so it goes out once.
    if (!has('subscriptions-add-up')) {
      hearers = hearers.filter(
        ({ client }, index) =>
          client.dialect === 'legacy' || hearers.findIndex((other) => other.client === client) === index,
      )
    }
    if (has('one-id-for-all-contexts'))
      hearers = hearers.map((each) => all.findLast(({ client }) => client === each.client) ?? each)
    if (has('crossed-events')) hearers = hearers.flatMap(({ client }) => [...client.subscriptions])
    const [first] = hearers
    if (first && has('events-to-everyone')) hearers = [...this.clients].map((client) => ({ ...first, client }))
    for (const subscription of hearers)
      this.send(subscription, typeof payload === 'function' ? payload(subscription.client) : payload, context)
  }

  send(subscription: Subscription, payload: Json, context: JsonObject = {}): void {
    const deliver = (): void => subscription.client.send(this.#frame(subscription, payload, context))
    if (this.behaviour.has('events-first')) deliver()
    else if (this.behaviour.has('trailing-events')) setTimeout(deliver, TRAILING_MS)
    else setImmediate(deliver)
  }

  #subscribe(subscription: Subscription): void {
    const { subscriptions } = subscription.client
    const has = (fault: Fault): boolean => this.behaviour.has(fault, subscription.event.name)
    const same = [...subscriptions].filter((other) => isSame(other, subscription))
    if (same.length > 0 && has('keeps-first-id')) return
    if (has('one-subscription-per-app')) subscriptions.clear()
    if (!has('subscriptions-add-up')) for (const other of same) subscriptions.delete(other)
    subscriptions.add(subscription)
    this.platform.happenings.emit('subscribed', subscription)
    if (same.length > 0 && has('counts-subscriptions')) this.#doubled.add(subscription)
  }

  readonly #doubled = new WeakSet<Subscription>()

  #unsubscribe(subscription: Subscription): void {
    const { client, event } = subscription
    if (this.behaviour.has('ignores-unsubscribe', event.name)) return
    const owners = this.behaviour.has('unsubscribes-everyone', event.name) ? this.clients : [client]
    for (const { subscriptions } of owners) {
      for (const other of subscriptions) {
        if (isSame(other, subscription) && !this.#doubled.delete(other)) subscriptions.delete(other)
      }
    }
  }

  #frame({ client, event, id }: Subscription, given: Json, context: JsonObject): string {
    const has = (name: FaultOrQuirk): boolean => this.behaviour.has(name, event.name)
    const payload = has('wrong-payload') ? spoiled(given) : given
    const hasContext = contextParamsOf(event).length > 0 && Object.keys(context).length > 0
    const wrapped = has('wrapped-context') && hasContext ? { data: payload, context } : undefined
    if ((client.dialect === 'legacy') !== has('swapped-dialects')) {
      return serialise({ jsonrpc: '2.0', id, result: wrapped ?? payload }, has('unquoted-strings'))
    }
    const notifier = this.#named(event, event.notifier ?? event.name)
    const method = has('drops-on-prefix')
      ? notifier.replace(/\.on(\w)/, (_, first: string) => `.${first.toLowerCase()}`)
      : notifier
    const isBare =
      has('bare-notification-params') ||
      event.notifierParam === undefined ||
      (has('named-payloads') && isObject(payload))
    const key = has('named-payloads') ? (event.getter?.split('.').at(-1) ?? 'event') : (event.notifierParam ?? 'value')
    return JSON.stringify({ jsonrpc: '2.0', method, params: wrapped ?? (isBare ? payload : { [key]: payload }) })
  }

  #named({ module, otherName }: Method, name: string): string {
    if (otherName !== undefined && this.behaviour.has('other-draft-names')) return otherName
    return this.behaviour.has('lower-case-events') ? name.replace(module, module.toLowerCase()) : name
  }
}

function isSame(a: Subscription, b: Subscription): boolean {
  return a.event === b.event && sameJson(a.context, b.context)
}
