// The device's settings: getters, setters, their events, and the objects that sum several of them up.
import { isObject, sameJson, type Json, type JsonObject } from '../spec/json.js'
import { contextOf, type Method, type Property, type Specification } from '../spec/model.js'
import { shapesOf } from '../spec/shapes.js'
import type { Behaviour } from './behaviour.js'
import type { Call, Client } from './client.js'
import type { Events } from './events.js'
import { exampleResult } from './examples.js'
import type { Fault } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, RpcError } from './rpc-error.js'

/** Methods whose result gathers the settings of another module, under the same names. */
const SUMMARIES: Record<string, string> = {
  'Accessibility.closedCaptions': 'ClosedCaptions',
  'Accessibility.closedCaptionsSettings': 'ClosedCaptions',
  'Accessibility.voiceGuidance': 'VoiceGuidance',
  'Accessibility.voiceGuidanceSettings': 'VoiceGuidance',
  'Accessibility.audioDescriptionSettings': 'AudioDescriptions',
  'Privacy.settings': 'Privacy',
}
const SAME_SETTING: Record<string, string> = { 'VoiceGuidance.speed': 'VoiceGuidance.rate' }
const OLDER_EVENTS: Record<string, string> = { 'Device.name': 'Device.onDeviceNameChanged' }
const LAG_MS = 40

export class Properties implements Part {
  readonly #values = new Map<string, Json>()
  #reads = 0
  #changes = 0

  private readonly spec: Specification
  private readonly behaviour: Behaviour
  private readonly events: Events

  constructor(private readonly platform: Platform) {
    ;({ spec: this.spec, behaviour: this.behaviour, events: this.events } = platform)
  }

  readonly controls: Controls = {
    preference: (params) => this.assign(textParam(params, 'property'), params.value ?? null),
  }

  get state(): JsonObject {
    return { settings: Object.fromEntries(this.#values) }
  }

  /** Changes a property on the platform's own behalf. */
  assign(name: string, value: Json, context: JsonObject = {}): void {
    const property = this.spec.properties.get(name)
    if (!property) throw invalidParams('there is no such property')
    this.#change(property, context, value)
  }

  handles(method: Method): boolean {
    return this.spec.properties.has(method.name) || method.name in SUMMARIES
  }

  get(getter: Method, context: JsonObject = {}): Json {
    const key = this.#keyOf(getter, context)
    const stored = this.#values.get(key)
    const value = stored === undefined ? this.#initial(getter) : stored
    const source = SUMMARIES[getter.name]
    return source === undefined ? value : this.#gather(source, getter, value)
  }

  /** An app's call to a getter. */
  read({ method: getter, params }: Call): Json {
    const has = (fault: Fault): boolean => this.behaviour.has(fault, getter.name)
    const value = this.get(getter, params)
    if (value === null && has('null-breaks-getter')) throw new RpcError(-32603, 'Internal error')
    if (typeof value !== 'string' || !getter.tags.has('property:immutable')) return value
    if (has('immutable-drifts')) return `${value} ${++this.#reads}`
    return has('immutable-follows-settings') ? `${value} ${this.#changes}` : value
  }

  set({ client, method: setter, params }: Call): null {
    const property = this.spec.properties.get(setter.getter ?? '')
    const apply = (): void =>
      property && this.#change(property, contextOf(setter, params), params.value ?? null, client)
    if (this.behaviour.has('lagging-getters')) setTimeout(apply, LAG_MS)
    else apply()

    const locale = this.spec.properties.get('Localization.locale')
    if (locale && setter.name === 'Localization.setLanguage' && this.behaviour.has('coupled-locale')) {
      this.#change(locale, {}, params.value ?? null, client)
    }
    return null
  }

  #change(property: Property, context: JsonObject, given: Json, author?: Client): void {
    const { getter, setter } = property
    const has = (fault: Fault): boolean =>
      this.behaviour.has(fault, getter.name) || this.behaviour.has(fault, setter?.name)
    const value = typeof given === 'number' && this.behaviour.has('single-precision') ? Math.fround(given) : given
    const old = this.get(getter, context)
    const isInitial = sameJson(this.#initial(getter), value)
    if (sameJson(old, value) || (value === null && has('ignores-null')) || (isInitial && has('cannot-go-back'))) return

    this.#changes++
    if (isInitial) this.#values.delete(this.#keyOf(getter, context))
    else if (!has('forgets-settings')) this.#values.set(this.#keyOf(getter, context), value)

    const only = has('announces-to-setter-only') ? (client: Client) => client === author : undefined
    const times = has('silent-setters') || (value === null && has('silent-null')) ? 0 : has('announces-twice') ? 2 : 1
    for (let time = 0; time < times; time++)
      this.#announce(getter, context, has('announces-old-value') ? old : value, only)
    this.platform.happenings.emit('setting', getter.name, value, context)
  }

  #announce(getter: Method, context: JsonObject, value: Json, only?: (client: Client) => boolean): void {
    for (const { getter: other, subscriber } of this.spec.properties.values()) {
      if (!subscriber) continue
      if (SUMMARIES[other.name] === getter.module) this.events.emit(subscriber.name, this.get(other), {}, only)
      else if (this.#storedAs(other) === this.#storedAs(getter)) {
        this.events.emit(subscriber.name, this.#payload(subscriber, context, value), context, only)
      }
    }
    this.events.emit(OLDER_EVENTS[getter.name] ?? '', value, {}, only)
  }

  // A subscriber that takes no context is told it in the payload.
  #payload(subscriber: Method, context: JsonObject, value: Json): Json {
    if (Object.keys(contextOf(subscriber, context)).length === Object.keys(context).length) return value
    const members = Object.keys(shapesOf(this.spec.schemas, subscriber.result)[0]?.schema.properties ?? {})
    return { ...context, [members.find((name) => !(name in context)) ?? 'value']: value }
  }

  #gather(module: string, summary: Method, example: Json): Json {
    const fill = (part: Json): Json => {
      if (!isObject(part)) return part
      const entries = Object.entries(part).map(([name, value]): [string, Json] => {
        const source = this.spec.properties.get(`${module}.${name}`)
        return [name, source ? this.get(source.getter) : fill(value)]
      })
      return Object.fromEntries(entries)
    }
    const gathered = fill(example)
    return this.spec.schemas.accepts(summary.result, gathered) ? gathered : example
  }

  #storedAs(getter: Method): Method {
    return this.spec.methods.get(SAME_SETTING[getter.name] ?? '') ?? getter
  }

  #initial(getter: Method): Json {
    return exampleResult(this.spec, this.#storedAs(getter))
  }

  #keyOf(getter: Method, context: JsonObject): string {
    return [this.#storedAs(getter).name, ...getter.params.map(({ name }) => JSON.stringify(context[name]))].join(' ')
  }
}
