// Decides what a run may send.
import { ACTION_HAZARDS, isAction } from '../drivers/controls.js'
import type { DeviceManifest } from '../drivers/device-manifest.js'
import type { Profile } from '../drivers/profile.js'
import { factsOf, type Hazard } from '../spec/method-facts.js'
import type { Method } from '../spec/model.js'
import { remembering } from '../spec/remembering.js'
import type { Check } from './check.js'
import { notRun } from './findings.js'

export class HazardPolicy {
  constructor(
    private readonly allowed: ReadonlySet<Hazard>,
    private readonly profile: Profile = {},
    private readonly manifest?: DeviceManifest,
    /** Whether the user has asked us to leave a method alone. */
    readonly avoids: (method: Method) => boolean = () => false,
  ) {}

  allows(hazard: Hazard): boolean {
    return this.allowed.has(hazard)
  }

  /** The harm in the method itself. */
  inherent(method: Method): readonly Hazard[] {
    return this.profile.methods?.[method.name]?.hazards ?? factsOf(method).hazards
  }

  /** Adds `prompts` where this device asks the user before it serves the method. */
  readonly of = remembering((method: Method): readonly Hazard[] => {
    const asksUser = method.requirements.some(({ role, capabilities }) =>
      capabilities.some((name) =>
        this.manifest?.grantPolicies.some((policy) => policy.capability === name && policy.role === role),
      ),
    )
    return asksUser ? [...this.inherent(method), 'prompts'] : this.inherent(method)
  })

  ofCheck(check: Check, hazardsOf = this.of): Hazard[] {
    const all = new Set(check.hazards)
    for (const name of check.needs ?? []) if (isAction(name)) for (const each of ACTION_HAZARDS[name]) all.add(each)
    for (const method of callsOf(check)) for (const each of hazardsOf(method)) all.add(each)
    return [...all]
  }

  mayCall(method: Method): boolean {
    return !this.avoids(method) && this.of(method).every((hazard) => this.allows(hazard))
  }

  /** Throws a `Skip` that names what to allow. */
  require(hazards: readonly Hazard[]): void {
    if (hazards.every((hazard) => this.allows(hazard))) return
    const missing = [...new Set(hazards)].filter((hazard) => !this.allows(hazard)).sort()
    if (missing.includes('unclassified')) {
      throw notRun(
        'the method may have side effects: list its hazards under "methods" in a profile, or use --allow all',
      )
    }
    throw notRun(`needs --allow ${missing.join(' ')}`)
  }
}

export function callsOf(check: Check): Method[] {
  return check.calls ?? (check.method ? [check.method] : [])
}
