// The link between a grant policy and a boolean setting.
import type { Json } from '../../spec/json.js'
import type { Platform } from '../platform.js'
import type { Decision } from './decisions.js'
import type { Policy } from './policy.js'

export class PrivacyLinks {
  #isFollowing = false

  constructor(private readonly platform: Platform) {}

  /** What the setting decides without asking the user, if anything. */
  verdictOn({ privacy }: Policy): boolean | undefined {
    const { spec, properties, behaviour } = this.platform
    const getter = spec.methods.get(privacy?.property ?? '')
    if (!privacy || !getter || behaviour.has('ignores-privacy-setting')) return undefined
    const allows = properties.get(getter) === this.#allowValue(getter.name)
    const applies = ['always', allows ? 'allowed' : 'disallowed'].includes(privacy.autoApply)
    return applies || behaviour.has('privacy-always-applies') ? allows : undefined
  }

  /** Brings the setting into line with a grant that was given, refused or has expired. */
  follow({ privacy }: Policy, granted: boolean): void {
    const { properties, behaviour } = this.platform
    if (!privacy?.updates || behaviour.has('ignores-privacy-setting')) return
    this.#isFollowing = true
    properties.assign(privacy.property, granted === this.#allowValue(privacy.property))
    this.#isFollowing = false
  }

  /** Whether the property's new value ends the decision. */
  revokes({ policy: { privacy }, granted }: Decision, property: string, value: Json): boolean {
    const { behaviour } = this.platform
    if (behaviour.has('ignores-privacy-setting')) return false
    if (this.#isFollowing && behaviour.has('refusal-revokes-nothing')) return false
    const isDisallowed = privacy?.property === property && value !== this.#allowValue(property)
    return granted && isDisallowed && (privacy.revokes || behaviour.has('privacy-always-applies'))
  }

  #allowValue(property: string): boolean {
    return this.platform.spec.methods.get(property)?.allowValue ?? true
  }
}
