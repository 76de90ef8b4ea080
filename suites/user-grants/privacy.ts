// Policies that are linked to a privacy setting.
import { evidenceFrom, Finding, notRun, setupFailed, type Check, type CheckContext } from '../../src/engine/api.js'
import { member, type JsonObject } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { eventually, resultOf } from '../common/readings.js'
import { settingsOf, write, type Setting } from '../common/settings.js'
import { isBrief, ROUNDING_MS, startTimed } from './lifespans.js'
import { findGate, lasts, type Gate, type Need } from './policies.js'
import { expectOutcome, grantCheck, outcomeOf, startTrial, Trial, type Builder, type Outcome } from './trial.js'

const AUTO_APPLY = 'user-grants.auto-apply'
const REVOKES = 'user-grants.revoke-on-disallow'
const ON_GRANT = 'user-grants.update-on-grant'
const ON_REFUSAL = 'user-grants.update-on-refusal'
const REFUSAL_REVOKES = 'user-grants.refusal-revokes'

const privacySettings = (spec: Specification): Setting[] =>
  settingsOf(spec).filter(({ getter }) => getter.allowValue !== undefined && getter.params.length === 0)

/** The requirements name the property by its getter in one place, and by its setter in another. */
function settingOf(spec: Specification, policy: JsonObject): Setting | undefined {
  const name = member(policy.privacySetting, 'property')
  return privacySettings(spec).find(({ getter, setter }) =>
    [getter, setter].some((method) => typeof name === 'string' && method.name.toLowerCase() === name.toLowerCase()),
  )
}

/** A device's policy fits if it has what `wanted` says. A setting without context serves only the device scope. */
function linked({ spec }: CheckContext, wanted: JsonObject, suits = lasts, setting = privacySettings(spec)[0]): Need {
  const usual = { autoApplyPolicy: 'never', revokeGrantsOnDisallow: false, updateProperty: false }
  return {
    what: `whose privacySetting has ${JSON.stringify(wanted)}`,
    install: { scope: 'device', privacySetting: { property: setting?.getter.name ?? '', ...usual, ...wanted } },
    fits: (policy) =>
      suits(policy) &&
      settingOf(spec, policy) !== undefined &&
      Object.entries(wanted).every(([key, value]) => (member(policy.privacySetting, key) ?? false) === value),
  }
}

class Consent {
  readonly setting: Setting

  constructor(
    private readonly context: CheckContext,
    { policy }: Gate,
  ) {
    const setting = settingOf(context.spec, policy)
    if (!setting) throw notRun('the policy names no privacy setting that can be set')
    this.setting = setting
  }

  async set(allows: boolean): Promise<void> {
    await write(this.context.main, this.setting, {}, this.#value(allows))
    if (await this.#mismatch(allows, this.context.lagMs)) throw notRun('the privacy setting does not keep its value')
  }

  async expect(allows: boolean, clause: string, cause: string, withinMs = this.context.lagMs): Promise<void> {
    const evidence = await this.#mismatch(allows, withinMs)
    const expected = `${this.setting.getter.name} is ${this.#value(allows)}`
    if (evidence) throw new Finding(clause, { cause, expected, ...evidence })
  }

  async #mismatch(allows: boolean, withinMs: number): Promise<ReturnType<typeof evidenceFrom> | undefined> {
    const ask = async (): Promise<ReturnType<typeof evidenceFrom> | undefined> => {
      const response = await this.context.main.call(this.setting.getter)
      return resultOf(response) === this.#value(allows) ? undefined : evidenceFrom(response)
    }
    return eventually(this.context, withinMs, ask, (mismatch) => !mismatch)
  }

  #value(allows: boolean): boolean {
    return allows === this.setting.getter.allowValue
  }
}

function privacyCheck(name: string, clauses: string[], body: Check['run']): Builder {
  const build = grantCheck(`privacy-${name}`, { clauses, hazards: ['settings'] }, body)
  return (spec) => (privacySettings(spec).length > 0 ? build(spec) : [])
}

const autoApply = (autoApplyPolicy: string, ifAllowed: Outcome, ifDisallowed: Outcome): Builder =>
  privacyCheck(autoApplyPolicy, [AUTO_APPLY, 'user-grants.privacy-setting'], async (context) => {
    const trial = await startTrial(
      context,
      linked(context, { autoApplyPolicy }, () => true),
    )
    const consent = new Consent(context, trial.gate)
    for (const allows of [true, false]) {
      await consent.set(allows)
      await trial.set('clear')
      const cause = `autoApplyPolicy "${autoApplyPolicy}" is not followed when the setting ${allows ? 'allows' : 'disallows'}`
      await trial.expect(allows ? ifAllowed : ifDisallowed, AUTO_APPLY, cause)
    }
    return 'Both values of the setting had the effect that the policy gives them.'
  })

/** Gets a grant with the setting on, whether or not that takes a prompt. */
async function grantedWithConsent(context: CheckContext, trial: Trial): Promise<Consent> {
  const consent = new Consent(context, trial.gate)
  await consent.set(true)
  if (!(await trial.attempt(true)).isServed) throw setupFailed('The user could not give the grant.')
  return consent
}

async function expectRevoked(trial: Trial, clause: string, cause: string): Promise<void> {
  const attempt = await trial.attemptUntilEnded(null)
  if (attempt.isServed) expectOutcome(attempt, 'asked, refused', clause, cause)
}

const revokes = privacyCheck('revokes', [REVOKES], async (context) => {
  const trial = await startTrial(context, linked(context, { revokeGrantsOnDisallow: true }))
  await (await grantedWithConsent(context, trial)).set(false)
  await expectRevoked(trial, REVOKES, 'a grant outlasts its privacy setting')
  return 'Turning the setting off ended the grant.'
})

const keeps = privacyCheck('keeps', [REVOKES], async (context) => {
  const trial = await startTrial(context, linked(context, { autoApplyPolicy: 'never', revokeGrantsOnDisallow: false }))
  await (await grantedWithConsent(context, trial)).set(false)
  await trial.expect('served', REVOKES, 'a privacy setting ends a grant although the policy does not say so')
  return 'Turning the setting off left the grant in force.'
})

const UPDATING = { autoApplyPolicy: 'never', updateProperty: true }

const updates = privacyCheck('updates', [ON_GRANT, ON_REFUSAL], async (context) => {
  const trial = await startTrial(context, linked(context, UPDATING))
  const consent = new Consent(context, trial.gate)
  for (const granted of [true, false]) {
    await trial.set('clear')
    await consent.set(!granted)
    await trial.decide(granted)
    const cause = `the privacy setting does not follow a ${granted ? 'grant' : 'refusal'}`
    await consent.expect(granted, granted ? ON_GRANT : ON_REFUSAL, cause)
  }
  return 'A grant turned the setting on, and a refusal turned it off.'
})

const expiry = privacyCheck('expiry', [ON_REFUSAL], async (context) => {
  const { trial, ttlMs } = await startTimed(context, linked(context, UPDATING, isBrief))
  const consent = await grantedWithConsent(context, trial)
  await context.pause(ttlMs)
  // A target may notice the expiry only when the grant is next wanted.
  const attempt = await trial.attemptUntilEnded(null, ROUNDING_MS + context.lagMs)
  if (outcomeOf(attempt) === 'served') throw notRun('the grant did not expire', 'See user-grants/lifespan-seconds.')
  await consent.expect(false, ON_REFUSAL, 'the privacy setting does not follow an expiry')
  return 'The expiry of the grant turned the setting off.'
})

const refusalRevokes = privacyCheck('refusal-revokes', [REFUSAL_REVOKES, ON_REFUSAL], async (context) => {
  const holder = await startTrial(context, linked(context, { revokeGrantsOnDisallow: true }))
  const consent = await grantedWithConsent(context, holder)
  const sharesSetting = (policy: JsonObject): boolean =>
    settingOf(context.spec, policy)?.getter === consent.setting.getter
  const gate = findGate(context, linked(context, UPDATING, sharesSetting, consent.setting), holder.gate.capability)

  await holder.move('background')
  const refuser = await Trial.at(context, gate, holder.user)
  await refuser.decide(false)
  await consent.expect(false, ON_REFUSAL, 'the privacy setting does not follow a refusal')
  await refuser.move('background')
  await holder.move('foreground')
  await expectRevoked(holder, REFUSAL_REVOKES, 'a grant outlasts a refusal that turned its setting off')
  return "A refusal under one policy turned the setting off, which ended another policy's grant."
})

export const PRIVACY = [
  autoApply('always', 'served', 'refused'),
  autoApply('allowed', 'served', 'asked, served'),
  autoApply('disallowed', 'asked, served', 'refused'),
  autoApply('never', 'asked, served', 'asked, served'),
  revokes,
  keeps,
  updates,
  expiry,
  refusalRevokes,
]
