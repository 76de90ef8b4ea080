// The user's consent to an app's use of a capability.
import { capability as urn } from '../spec/capabilities.js'
import { isObject, type JsonObject } from '../spec/json.js'
import { capabilitiesOf, ROLES, type Role } from '../spec/model.js'
import { permission } from '../spec/permissions.js'
import type { Call, Handlers } from './client.js'
import { Challenges } from './grants/challenges.js'
import { Decisions } from './grants/decisions.js'
import { Management } from './grants/management.js'
import { readPolicy, type Policy } from './grants/policy.js'
import { PrivacyLinks } from './grants/privacy.js'
import { choiceParam, textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, refused, RpcError } from './rpc-error.js'

export class Grants implements Part {
  readonly handlers: Handlers
  readonly decisions: Decisions
  readonly #policies = new Map<string, Policy>()
  readonly #challenges: Challenges
  readonly #privacy: PrivacyLinks
  #power = 'active'

  constructor(private readonly platform: Platform) {
    const { happenings, behaviour } = platform
    this.#challenges = new Challenges(platform)
    this.#privacy = new PrivacyLinks(platform)
    this.decisions = new Decisions(platform, ({ policy, granted }) => {
      if (granted && !behaviour.has('expiry-keeps-setting')) this.#privacy.follow(policy, false)
    })
    this.handlers = { ...this.#challenges.handlers, ...new Management(platform).handlers }
    happenings.on('setting', (property, value) => {
      this.decisions.remove((decision) => this.#privacy.revokes(decision, property, value))
    })
  }

  readonly controls: Controls = {
    'grant-policy': (params) => this.#setPolicy(params),
    power: (params) => {
      this.#power = choiceParam(['active', 'standby'], params, 'state')
      this.platform.happenings.emit('power', this.#power)
    },
  }

  get state(): JsonObject {
    return {
      grantPolicies: [...this.#policies.keys()],
      grants: this.decisions.all.map(({ policy }) => permission(policy.capability, policy.role)),
      ...(this.#power !== 'active' && { power: this.#power }),
    }
  }

  policyOf(capability: string, role: Role): Policy | undefined {
    return this.#policies.get(permission(capability, role))
  }

  guards(capability: string, role: Role): boolean {
    return this.policyOf(capability, role) !== undefined || this.platform.behaviour.has('grant-gated')
  }

  /** True also where no grant is needed, and null while the user has not decided. */
  statusOf(appId: string, capability: string, role: Role): boolean | null {
    const { capabilities, behaviour } = this.platform
    if (!capabilities.isSupported(capability)) return behaviour.has('unsupported-is-granted')
    const status = this.#standing(appId, capability, role)
    if (status === false && behaviour.has('granted-fails-on-denial')) throw refused('The grant was denied')
    return status ?? (behaviour.has('undecided-reads-false') ? false : null)
  }

  /** Resolves once the call may use the capability, asking the user if need be. Throws if it may not. */
  async obtain(call: Call, capability: string, role: Role): Promise<void> {
    if (this.#isWaved(call, capability)) return
    const { behaviour } = this.platform
    const { appId } = call.client
    const policy = this.policyOf(capability, role)
    let status = this.#standing(appId, capability, role)
    if (status === null) {
      // Only the grant-gated quirk has no policy: its prompt is on a screen that nobody looks at.
      const asking = policy ? this.ask(policy, appId) : new Promise<null>(() => {})
      if (behaviour.has('serves-while-asking')) return void asking.catch(() => {})
      status = await asking
      if (status && behaviour.has('grant-needs-second-call')) status = null
    }
    const decision = policy && this.decisions.find(policy, appId)
    if (decision) this.decisions.spend(decision)
    if (status === null) throw new RpcError(-40300, `The user did not decide on ${capability}`)
    if (!status)
      throw new RpcError(
        behaviour.has('wrong-denial-code') ? -32001 : -40300,
        `The user denied access to ${capability}`,
      )
  }

  /** Prompts the user, and stores the answer. */
  async ask(policy: Policy, appId: string): Promise<boolean | null> {
    const { behaviour } = this.platform
    const answer = await this.#challenges.ask(policy, appId)
    const granted = answer ?? (behaviour.has('undecided-is-denied') ? false : null)
    const isCurrent = this.policyOf(policy.capability, policy.role) === policy
    if (granted !== null && isCurrent && (granted || !behaviour.has('forgets-denials')))
      this.decide(policy, appId, granted)
    return granted
  }

  decide(policy: Policy, appId: string | undefined, granted: boolean): void {
    this.decisions.record(policy, appId, granted)
    this.#privacy.follow(policy, granted)
  }

  #standing(appId: string, capability: string, role: Role): boolean | null {
    const policy = this.policyOf(capability, role)
    if (policy) return this.decisions.find(policy, appId)?.granted ?? this.#privacy.verdictOn(policy) ?? null
    if (role !== 'use' || !this.platform.behaviour.has('grant-gated')) return true
    return capability === urn('device:sku') ? null : capability !== urn('device:make')
  }

  #isWaved({ client, method }: Call, capability: string): boolean {
    const { behaviour, apps } = this.platform
    return (
      behaviour.has('ignores-grants', method.name) ||
      (behaviour.has('grants-first-capability-only') && capabilitiesOf(method)[0] !== capability) ||
      (behaviour.has('exempt-skips-grants') && !apps.get(client.appId).permissions)
    )
  }

  #setPolicy(params: JsonObject): void {
    const [capability, role] = [textParam(params, 'capability'), choiceParam(ROLES, params, 'role')]
    const policy = isObject(params.policy) ? readPolicy(capability, role, params.policy) : undefined
    if (policy?.privacy && !this.platform.spec.properties.has(policy.privacy.property))
      throw invalidParams('the privacy setting names no property')
    const old = this.policyOf(capability, role)
    this.decisions.remove((decision) => decision.policy === old)
    if (policy) this.#policies.set(permission(capability, role), policy)
    else this.#policies.delete(permission(capability, role))
  }
}
