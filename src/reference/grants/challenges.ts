// Asks the user, through the apps that provide the granting capabilities. It keeps its own open requests: a challenge
// has no timeout, and the faults of pass-through providers must not reach it.
import { randomUUID } from 'node:crypto'
import { member, valueAt } from '../../spec/json.js'
import { capabilitiesOf, eventsOf, isProviderSide, type Method } from '../../spec/model.js'
import type { Call, Handlers, Subscription } from '../client.js'
import type { Platform } from '../platform.js'
import { RpcError } from '../rpc-error.js'
import type { Policy, Step } from './policy.js'

export class Challenges {
  readonly handlers: Handlers
  readonly #events: Method[]
  readonly #open = new Map<string, { provider: Subscription; settle: (granted: boolean | null) => void }>()

  constructor(private readonly platform: Platform) {
    const { spec, happenings } = platform
    this.#events = eventsOf(spec).filter(
      (event) => isProviderSide(event) && capabilitiesOf(event).some((name) => name.includes(':usergrant:')),
    )
    const answers = [...spec.methods.values()].filter(({ answers }) =>
      this.#events.some(({ name }) => name === answers?.event),
    )
    this.handlers = Object.fromEntries(answers.map(({ name }) => [name, (call: Call) => this.#answer(call)]))
    // A person may take any time, so only the provider's leaving ends a challenge early.
    happenings.on('providers', () => {
      for (const { provider, settle } of this.#open.values())
        if (!provider.client.subscriptions.has(provider)) settle(null)
    })
  }

  /** Null if the user does not decide. Throws if there is no way to ask. */
  async ask(policy: Policy, appId: string): Promise<boolean | null> {
    const { behaviour, lifecycle } = this.platform
    const steps = this.#choose(policy, appId)
    if (!steps && behaviour.has('waits-for-challenge-provider')) return new Promise(() => {})
    if (!steps) throw new RpcError(-50300, `No provider is available to grant ${policy.capability}`)
    if (steps.length > 0 && behaviour.has('grants-need-foreground') && lifecycle.stateOf(appId) !== 'foreground')
      throw new RpcError(-40300, 'Only the foreground app may ask for a grant')

    for (const step of behaviour.has('first-step-only') ? steps.slice(0, 1) : steps) {
      const granted = await this.#challenge(step, policy, appId)
      if (granted !== true) return granted
    }
    return true
  }

  #choose({ options }: Policy, appId: string): Step[] | undefined {
    const { behaviour, capabilities, apps } = this.platform
    const isUsable = ({ capability }: Step): boolean =>
      capabilities.isAvailable(capability) &&
      !(behaviour.has('needs-granting-permission') && apps.get(appId).permissions?.has(capability) === false)
    const ranked = behaviour.has('last-option-first') ? options.toReversed() : options
    return ranked.slice(0, behaviour.has('first-option-only') ? 1 : undefined).find((steps) => steps.every(isUsable))
  }

  async #challenge(step: Step, policy: Policy, appId: string): Promise<boolean | null> {
    const { events, behaviour } = this.platform
    const event = this.#events.find((each) => capabilitiesOf(each).includes(step.capability))
    const provider = event && events.subscriptionsTo(event).at(-1)
    if (!provider) return null

    const correlationId = randomUUID()
    const id = behaviour.has('challenge-names-provider') ? provider.client.appId : appId
    const { capability } = behaviour.has('challenge-names-itself') ? step : policy
    const parameters = { ...step.configuration, capability, requestor: { id, name: id } }
    const granted = await new Promise<boolean | null>((settle) => {
      this.#open.set(correlationId, { provider, settle })
      events.send(provider, { correlationId, parameters })
    })
    this.#open.delete(correlationId)
    return granted
  }

  #answer({ method, params }: Call): null {
    // The first releases wrap the answer in one parameter.
    const answer = params.response ?? params
    const challenge = this.#open.get(member(answer, 'correlationId') as string)
    const granted = valueAt(answer, ['result', 'granted'])
    if (method.answers?.with !== 'focus') challenge?.settle(typeof granted === 'boolean' ? granted : null)
    return null
  }
}
