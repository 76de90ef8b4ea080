// What the platform supports, and what is available now.
import { capability } from '../spec/capabilities.js'
import type { Json, JsonObject } from '../spec/json.js'
import { capabilitiesOf, eventsOf, isProviderSide, type Method, type Specification } from '../spec/model.js'
import type { Behaviour } from './behaviour.js'
import type { Handlers } from './client.js'
import type { Events } from './events.js'
import { RpcError, unsupported } from './rpc-error.js'

export class Capabilities {
  /** The events through which apps provide capabilities that the platform has no provider of its own for. */
  readonly #challenges: Method[]
  readonly #provided = new Set<string>()

  constructor(
    private readonly spec: Specification,
    private readonly behaviour: Behaviour,
    private readonly events: Events,
  ) {
    const isChallenge = (event: Method): boolean => capabilitiesOf(event).some((name) => name.includes(':usergrant:'))
    this.#challenges = eventsOf(spec).filter((event) => isProviderSide(event) && isChallenge(event))
    events.onProvidersChanged = () => this.#reviewProviders()
  }

  readonly handlers: Handlers = {
    'Capabilities.supported': ({ params }) => this.#isSupported(params.capability),
    'Capabilities.available': ({ params }) => this.#isAvailable(params.capability),
    'Capabilities.permitted': ({ params }) => this.#isSupported(params.capability),
    'Capabilities.granted': ({ params }) => this.#isGranted(params.capability),
    'Capabilities.info': ({ params }) => [params.capabilities].flat().map((name) => this.#info(name)),
  }

  /** Throws if the method's capabilities rule the call out. */
  admit(method: Method): void {
    for (const name of capabilitiesOf(method)) {
      if (this.spec.capabilities.has(name) && !this.#isSupported(name)) throw unsupported(name)
      if (isProviderSide(method)) continue
      if (!this.#isAvailable(name) && name.includes(':token:')) throw new RpcError(32001, `${name} is not available`)
      if (this.#isGranted(name) === false) throw new RpcError(-40300, `The user denied access to ${name}`)
    }
  }

  awaitsGrant(method: Method): boolean {
    return capabilitiesOf(method).some((name) => this.#isGranted(name) === null)
  }

  #isSupported(name: Json | undefined): boolean {
    const level = this.spec.capabilities.get(name as string)?.level
    return level === 'must' || (level !== undefined && !this.behaviour.has('required-capabilities-only'))
  }

  #isAvailable(name: Json | undefined): boolean {
    if (typeof name !== 'string' || !this.#isSupported(name)) return false
    if (name.includes(':token:')) return !this.behaviour.has('odd-unavailable-code')
    return !name.includes(':usergrant:') || this.#provided.has(name)
  }

  #isGranted(name: Json | undefined): boolean | null {
    if (!this.behaviour.has('grant-gated')) return true
    return name === capability('device:sku') ? null : name !== capability('device:make')
  }

  #info(name: Json | undefined): JsonObject {
    const supported = this.#isSupported(name)
    const role = { permitted: supported, granted: this.#isGranted(name) }
    return {
      capability: name ?? '',
      supported,
      available: this.#isAvailable(name),
      use: role,
      manage: role,
      provide: role,
    }
  }

  #reviewProviders(): void {
    for (const event of this.#challenges) {
      const [name = ''] = capabilitiesOf(event)
      const isProvided = this.events.subscriptionsTo(event).length > 0
      if (isProvided === this.#provided.has(name)) continue
      if (isProvided) this.#provided.add(name)
      else this.#provided.delete(name)
      this.events.emit(`Capabilities.on${isProvided ? 'Available' : 'Unavailable'}`, this.#info(name), {
        capability: name,
      })
    }
  }
}
