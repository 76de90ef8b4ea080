// What the platform supports, what is available now and what each app is permitted; and the methods that say so.
import { member, type Json, type JsonObject } from '../spec/json.js'
import { capabilitiesOf, eventsOf, isProviderSide, ROLES, type Method, type Role } from '../spec/model.js'
import { isOpenToAll, permission } from '../spec/permissions.js'
import type { Call, Handlers } from './client.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'

export class Capabilities implements Part {
  readonly #known: Set<string>
  readonly #unsupported = new Set<string>()
  readonly #disabled = new Set<string>()
  /** The events through which apps provide capabilities that the platform has no provider of its own for. */
  readonly #challenges = new Map<string, Method>()
  readonly #provided = new Set<string>()

  constructor(private readonly platform: Platform) {
    const { spec, happenings } = platform
    this.#known = new Set([...spec.capabilities.keys(), ...[...spec.methods.values()].flatMap(capabilitiesOf)])
    for (const event of eventsOf(spec).filter(isProviderSide)) {
      for (const name of capabilitiesOf(event)) if (name.includes(':usergrant:')) this.#challenges.set(name, event)
    }
    happenings.on('providers', () => this.#reviewProviders())
  }

  readonly handlers: Handlers = {
    'Capabilities.supported': ({ params }) => this.isSupported(params.capability as string),
    'Capabilities.available': ({ params }) => this.isAvailable(params.capability as string),
    'Capabilities.permitted': (call) => this.isPermitted(...subjectOf(call)),
    'Capabilities.granted': (call) => this.platform.grants.statusOf(...subjectOf(call)),
    'Capabilities.info': ({ client, params }) =>
      [params.capabilities].flat().map((name) => this.info(client.appId, name as string)),
  }

  readonly controls: Controls = {
    support: (params) => toggle(this.#unsupported, textParam(params, 'capability'), params.supported === false),
    availability: (params) => {
      const name = textParam(params, 'capability')
      this.#changing(name, () => toggle(this.#disabled, name, params.available === false))
    },
  }

  get state(): JsonObject {
    return { unsupported: [...this.#unsupported], unavailable: [...this.#disabled] }
  }

  get supported(): string[] {
    return [...this.#known].filter((name) => this.isSupported(name))
  }

  isSupported(name: string): boolean {
    const { spec, behaviour } = this.platform
    const isOptional = spec.capabilities.get(name)?.level !== 'must'
    return (
      this.#known.has(name) &&
      !this.#unsupported.has(name) &&
      !(isOptional && behaviour.has('required-capabilities-only'))
    )
  }

  isAvailable(name: string): boolean {
    if (!this.isSupported(name) || this.#disabled.has(name)) return false
    if (name.includes(':token:')) return !this.platform.behaviour.has('odd-unavailable-code')
    return !this.#challenges.has(name) || this.#provided.has(name)
  }

  isPermitted(appId: string, name: string, role: Role): boolean {
    const { spec, apps } = this.platform
    const wanted = permission(name, role)
    if (spec.capabilities.get(name)?.roles[role].public === false && !this.#isNeeded(wanted)) return false
    return this.#known.has(name) && (isOpenToAll(spec, wanted) || (apps.get(appId).permissions?.has(wanted) ?? true))
  }

  info(appId: string, name: string): JsonObject {
    const roles = ROLES.map((role): [Role, Json] => [
      role,
      { permitted: this.isPermitted(appId, name, role), granted: this.platform.grants.statusOf(appId, name, role) },
    ])
    return {
      capability: name,
      supported: this.isSupported(name),
      available: this.isAvailable(name),
      ...Object.fromEntries(roles),
    }
  }

  // Another release's methods may need a role that the built-in levels call private.
  #isNeeded(wanted: string): boolean {
    this.#needed ??= new Set(
      [...this.platform.spec.methods.values()].flatMap(({ requirements }) =>
        requirements.flatMap(({ role, capabilities }) => capabilities.map((name) => permission(name, role))),
      ),
    )
    return this.#needed.has(wanted)
  }

  #needed: Set<string> | undefined

  #reviewProviders(): void {
    for (const [name, event] of this.#challenges) {
      if (this.#provided.has(name) && this.platform.behaviour.has('challenge-stays-available')) continue
      this.#changing(name, () => toggle(this.#provided, name, this.platform.events.subscriptionsTo(event).length > 0))
    }
  }

  /** Makes a change, and announces it if it changed the capability's availability. */
  #changing(name: string, change: () => void): void {
    const before = this.isAvailable(name)
    change()
    if (before === this.isAvailable(name)) return
    this.platform.events.emit(
      `Capabilities.on${before ? 'Unavailable' : 'Available'}`,
      ({ appId }) => this.info(appId, name),
      { capability: name },
    )
  }
}

function subjectOf({ client, params }: Call): [appId: string, capability: string, role: Role] {
  return [client.appId, params.capability as string, (member(params.options, 'role') ?? 'use') as Role]
}

function toggle(set: Set<string>, name: string, isIn: boolean): void {
  if (isIn) set.add(name)
  else set.delete(name)
}
