// Serves a well-formed request: finds the method, checks the call, and hands it to whichever part owns it.
import { EventEmitter } from 'node:events'
import { withDraft } from '../spec/drafts.js'
import { isObject, type Json, type JsonObject } from '../spec/json.js'
import { isEvent, type Method, type Specification } from '../spec/model.js'
import { Advertising } from './advertising.js'
import { approvalHandlers } from './approvals.js'
import { Apps } from './apps.js'
import { Authentication } from './authentication.js'
import { Behaviour } from './behaviour.js'
import { Capabilities } from './capabilities.js'
import type { Call, Client, Handlers } from './client.js'
import { DRAFT_PARTS, withAdditions } from './drafts.js'
import { Duplex } from './duplex.js'
import { Events } from './events.js'
import { exampleResult } from './examples.js'
import { admit } from './gate.js'
import { Grants } from './grants.js'
import { Hdmi } from './hdmi.js'
import { Intents } from './intents.js'
import { withWildcards } from './grants/management.js'
import { Lifecycle } from './lifecycle.js'
import { Lifecycle2 } from './lifecycle2.js'
import type { Happenings, Part } from './part.js'
import { Policies } from './policies.js'
import { PassThrough } from './pass-through.js'
import { Properties } from './properties.js'
import { Providers } from './providers.js'
import { pullHandlers } from './pulls.js'
import { invalidParams, methodNotFound, refused, RpcError, unsupported } from './rpc-error.js'
import type { ServiceRouting } from './service-routing.js'
import { withResultFaults } from './spoiling.js'
import { Storage } from './storage.js'
import { validatedParams } from './validation.js'

export class Platform {
  readonly clients = new Set<Client>()
  readonly happenings = new EventEmitter<Happenings>()
  readonly apps = new Apps()
  /** What it serves to an app that names no draft. */
  readonly spec: Specification
  readonly behaviour: Behaviour
  readonly events: Events
  readonly lifecycle: Lifecycle
  readonly properties: Properties
  readonly capabilities: Capabilities
  readonly grants: Grants
  readonly providers: Providers
  readonly duplex: Duplex
  readonly parts: Part[]
  #routing: Promise<ServiceRouting> | undefined
  readonly #handlers: Map<string, Handlers[string]>
  readonly #byLowerCaseModule: Map<string, Method>

  constructor(
    readonly released: Specification,
    readonly drafts: readonly string[],
    faults: readonly string[],
    quirks: readonly string[],
  ) {
    const spec = (this.spec = withAdditions(released, drafts))
    const behaviour = (this.behaviour = new Behaviour(spec, faults, quirks))
    this.events = new Events(this)
    this.lifecycle = new Lifecycle(this)
    this.properties = new Properties(this)
    this.capabilities = new Capabilities(this)
    this.grants = new Grants(this)
    this.providers = new Providers(this)
    this.duplex = new Duplex(this)
    this.parts = [
      this.apps,
      this.events,
      this.lifecycle,
      this.properties,
      this.capabilities,
      this.grants,
      new Storage(behaviour),
      new Hdmi(this),
      new Intents(this),
      new Policies(this),
      new Advertising(this),
      new Authentication(this),
      new Lifecycle2(this),
      this.providers,
      new PassThrough(this),
      this.duplex,
      { handlers: approvalHandlers(this) },
      { handlers: pullHandlers(this) },
    ]
    this.#handlers = new Map(this.parts.flatMap(({ handlers = {} }) => Object.entries(handlers)))
    for (const draft of drafts) {
      for (const part of DRAFT_PARTS[draft]?.(this) ?? []) {
        this.parts.push(part)
        for (const [name, handler] of Object.entries(part.handlers ?? {}))
          this.#handlers.set(`${draft} ${name}`, handler)
      }
    }
    this.#byLowerCaseModule = new Map([...spec.methods].map(([name, method]) => [lowerCaseModule(name), method]))
  }

  /** Everything that differs from a platform that has just started. */
  get state(): JsonObject {
    const entries = this.parts.flatMap(({ state = {} }) => Object.entries(state))
    return Object.fromEntries(entries.filter(([, value]) => !['{}', '[]'].includes(JSON.stringify(value))))
  }

  /** Loaded on first use, since few runs bring a service. */
  get routing(): Promise<ServiceRouting> {
    return (this.#routing ??= import('./service-routing.js').then(
      (loaded) => new loaded.ServiceRouting(this.behaviour),
    ))
  }

  /** The method that an app means by `name`, which depends on the draft that it has named. */
  find(name: string, draft?: string): Method | undefined {
    const usual = this.#underOtherName(name, this.spec.methods.get(name) ?? this.#inAnyCase(name))
    const isServed = draft !== undefined && this.drafts.includes(draft)
    const own = usual && isServed ? withDraft(this.released, draft).methods.get(usual.name) : undefined
    return own ?? (usual?.redefines ? undefined : usual)
  }

  #inAnyCase(name: string): Method | undefined {
    return this.behaviour.has('case-sensitive-modules') ? undefined : this.#byLowerCaseModule.get(lowerCaseModule(name))
  }

  #underOtherName(name: string, found: Method | undefined): Method | undefined {
    if (!this.behaviour.has('other-draft-names') || (found && found.otherName === undefined)) return found
    return [...this.spec.methods.values()].find(({ otherName }) => otherName === name)
  }

  leave(client: Client): void {
    const provides = [...client.subscriptions].some(({ event }) => event.name.includes('.onRequest'))
    if (provides && this.behaviour.has('providers-outlive-sockets')) return
    client.subscriptions.clear()
    this.clients.delete(client)
    if (provides) this.happenings.emit('providers')
  }

  async serve(client: Client, name: string, given: Json | undefined, id: Json): Promise<Json> {
    const { spec, behaviour } = this
    const method = this.find(name, client.draft)
    if (!method && /^[Ll]ab\.ping$/.test(name)) return (await this.routing).call(client.appId, name, given)
    if (!method && /\.on[A-Z]/.test(name) && behaviour.has('acknowledges-unknown-events'))
      return { event: name, listening: true }
    const getter = method ? name : name.replace(/\.set(\w)/, (_, first: string) => `.${first.toLowerCase()}`)
    if (getter !== name && behaviour.has('undeclared-setter', getter)) return null
    if (!method || behaviour.has('missing-method', method.name)) {
      throw behaviour.has('unknown-is-unsupported') ? new RpcError(-50100, 'NotSupported') : methodNotFound()
    }

    const call = this.#validated(client, method, this.duplex.vet(client, name, method, given), id)
    this.duplex.refuseId(call)
    try {
      const granting = admit(this, call)
      if (granting) await granting
    } catch (error) {
      this.happenings.emit('attempt', call, true)
      throw error
    }
    this.happenings.emit('attempt', call, false)
    if (isEvent(method) && method.providedBy !== undefined && behaviour.has('subscription-needs-provider', method.name))
      throw new RpcError(-50300, 'No app provides that')
    if (isEvent(method)) return this.events.listen(call)

    this.#refuseForCircumstances(call)
    if (behaviour.has('internal-error', method.name)) throw new RpcError(-32603, 'Internal error')
    return withResultFaults(spec, behaviour, method, await this.#handle(call))
  }

  #validated(client: Client, method: Method, given: Json | undefined, id: Json): Call {
    try {
      const params = withWildcards(method, given, (each) => validatedParams(this.spec, this.behaviour, method, each))
      return { client, method, params, id }
    } catch (error) {
      if (isObject(given)) this.happenings.emit('invalid', { client, method, params: given, id })
      throw error
    }
  }

  #handle(call: Call): Json | Promise<Json> {
    const { method } = call
    const own = method.draft === undefined ? undefined : this.#handlers.get(`${method.draft} ${method.name}`)
    if (own) return own(call)
    const handler = method.redefines ? undefined : this.#handlers.get(method.name)
    // Another part may put requests of its own to the same provider, and handle the answers to those.
    if (method.answers && (!handler || this.providers.isOpen(call.params.correlationId)))
      return this.providers.answer(call)
    if (handler) return handler(call)
    if (method.tags.has('setter')) return this.properties.set(call)
    return this.properties.handles(method) ? this.properties.read(call) : exampleResult(this.spec, method)
  }

  // The quirks of a device that does not have what the examples name.
  #refuseForCircumstances({ client, method, params }: Call): void {
    const { behaviour, lifecycle } = this
    if (behaviour.has('unsupported-values') && method.name === 'Authentication.token' && params.type !== 'device') {
      throw unsupported('That token type')
    }
    if (
      behaviour.has('unsupported-value-as-failure') &&
      method.name === 'Authentication.token' &&
      params.type === 'distributor'
    )
      throw new RpcError(-32603, 'Internal error')
    const needsLaunch = ['Lifecycle.state', 'Parameters.initialization'].includes(method.name)
    if (behaviour.has('needs-launch') && needsLaunch && !lifecycle.isLaunched(client.appId))
      throw refused('There is no session')
    if (!behaviour.has('unknown-names-refused')) return
    if (method.answers && !this.providers.isOpen(params.correlationId)) throw invalidParams('there is no such request')
    if (/^UserGrants\.(grant|deny|clear)$/.test(method.name)) throw refused('There is no grant policy for that')
    if (typeof params.appId === 'string' && !lifecycle.isLaunched(params.appId))
      throw invalidParams('there is no such app')
  }
}

function lowerCaseModule(name: string): string {
  return name.replace(/^.*\./, (module) => module.toLowerCase())
}
