// Methods and events that other apps provide, as `x-provided-by` declares them.
import { isObject, member, without, type Json, type JsonObject } from '../spec/json.js'
import { answerTo, contextParamsOf, isEvent, pickParams, type Method } from '../spec/model.js'
import type { Schema } from '../spec/schema.js'
import { shapesOf } from '../spec/shapes.js'
import { askAll } from './aggregation.js'
import type { Call, Client, Handlers } from './client.js'
import { exampleResult } from './examples.js'
import type { Fault, FaultOrQuirk } from './faults/index.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'
import { everywhere } from './spoiling.js'

export class PassThrough implements Part {
  readonly handlers: Handlers = {}
  /** By the name of the method that pushes them. */
  readonly #events = new Map<string, Method[]>()
  #focused = 'nobody'

  constructor(private readonly platform: Platform) {
    const { spec, happenings } = platform
    for (const method of spec.methods.values()) {
      const source = spec.methods.get(method.providedBy ?? '')
      if (source && isEvent(method)) {
        this.#events.set(source.name, [...(this.#events.get(source.name) ?? []), method])
        this.handlers[source.name] = (call) => this.#push(call)
      } else if (source && answerTo(spec, source.name, 'result')) {
        this.handlers[method.name] = (call) =>
          method.aggregates ? this.#aggregate(call, source) : this.#relay(call, source)
      }
    }
    happenings.on('state', (appId, state) => {
      if (state === 'foreground') this.#focused = appId
    })
    happenings.on('attempt', (call, wasRefused) => {
      if (wasRefused && this.#has('relays-unpermitted-pushes', call.method)) this.#push(call)
    })
    happenings.on('invalid', (call) => {
      if (this.#has('relays-invalid-pushes', call.method)) this.#push(call)
    })
  }

  async #relay(call: Call, request: Method): Promise<Json> {
    const { spec, providers } = this.platform
    const { method } = call
    const has = (name: FaultOrQuirk): boolean => this.#has(name, request)
    const isOwn = has('own-provider') && providers.candidates.ranked(request).length === 0
    if (isOwn || has('answers-for-provider')) return exampleResult(spec, method)

    const { value, appId } = await providers.request(request, this.#parameters(call, request))
    if (has('alters-provider-answer')) return exampleResult(spec, method)
    return has('uncomposed-result')
      ? value
      : this.#composed(method.result, request, request.responseName, value, appId, {})
  }

  async #aggregate(call: Call, request: Method): Promise<Json> {
    const [item = {}] = [this.platform.spec.schemas.resolve(call.method.result).items ?? []].flat()
    const answers = await askAll(this.platform, request, this.#parameters(call, request))
    return answers.map(({ value, appId }) =>
      this.#has('uncomposed-result', request)
        ? value
        : this.#composed(item, request, request.responseName, value, appId, {}),
    )
  }

  #parameters({ client, method, params }: Call, request: Method): JsonObject {
    const example = member(exampleResult(this.platform.spec, request), 'parameters')
    const declared = this.#propertiesOf(this.#propertiesOf(request.result).parameters ?? {})
    const injects = 'appId' in declared && !method.params.some(({ name }) => name === 'appId')
    return {
      // The provider may require what the caller may leave out, such as a keyboard's message.
      ...(isObject(example) && example),
      ...(!this.#has('drops-provider-params', request) && params),
      ...(injects && !this.#has('omits-caller-id', request) && { appId: client.appId }),
    }
  }

  #push({ client, method, params }: Call): null {
    const { events } = this.platform
    const has = (fault: Fault): boolean => this.#has(fault, method)
    const last = method.params.at(-1)?.name ?? ''
    const value = withEntityFaults(has, params[last] ?? null)
    const context = pickParams(method.params.slice(0, -1), params)
    for (const event of this.#events.get(method.name) ?? []) {
      const payload = has('uncomposed-notification')
        ? value
        : this.#composed(event.result, method, last, value, client.appId, context)
      const subscriptions = events.subscriptionsTo(event)
      const only = (each: Client): boolean => !has('notifies-one-subscriber') || each === subscriptions[0]?.client
      if (has('drops-push-context')) for (const each of subscriptions) events.send(each, payload)
      else events.emit(event.name, payload, pickParams(contextParamsOf(event), context), only)
    }
    return null
  }

  /** The value as it is if the result takes it, and otherwise in an object, beside its context and its app's id. */
  #composed(
    result: Schema,
    source: Method,
    name: string | undefined,
    value: Json,
    appId: string,
    context: JsonObject,
  ): Json {
    const { schemas } = this.platform.spec
    const properties = Object.entries(this.#propertiesOf(result))
    const fitting = properties.filter(([key, schema]) => key !== 'appId' && schemas.accepts(schema, value))
    const isNamed = properties.some(([key]) => key === name) && member(value, name ?? '') === undefined
    if (!isNamed && schemas.accepts(result, value)) return value

    const holder = isNamed ? name : fitting[0]?.[0]
    const members = properties.flatMap(([key]): [string, Json][] => {
      if (key === 'appId') return [[key, this.#has('wrong-provider-id', source) ? this.#focused : appId]]
      const own = key === holder || this.#has('answer-in-every-property', source) ? value : context[key]
      return own === undefined ? [] : [[key, own]]
    })
    return Object.fromEntries(members)
  }

  #propertiesOf(schema: Schema): Record<string, Schema> {
    return shapesOf(this.platform.spec.schemas, schema)[0]?.schema.properties ?? {}
  }

  #has(name: FaultOrQuirk, source: Method): boolean {
    return this.platform.behaviour.has(name, source.name)
  }
}

function withEntityFaults(has: (fault: Fault) => boolean, value: Json): Json {
  const advised = has('drops-advisories') ? everywhere(value, (part) => without(part, 'advisories')) : value
  return has('merges-ways-to-watch') ? everywhere(advised, oneWayPerAsset) : advised
}

function oneWayPerAsset(part: JsonObject): JsonObject {
  if (!Array.isArray(part.waysToWatch)) return part
  const byAsset = new Map(part.waysToWatch.map((way) => [JSON.stringify(member(way, 'identifiers')), way]))
  return { ...part, waysToWatch: [...byAsset.values()] }
}
