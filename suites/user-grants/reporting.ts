// What the Capabilities module tells an app about its grants.
import {
  check,
  evidenceFrom,
  Finding,
  notRun,
  prerequisite,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { itemsOf, member, valueAt, type Json } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { methodOf } from '../common/defined.js'
import { framesOf, listen } from '../common/listening.js'
import { resultOf } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { withdraw } from '../common/withdrawing.js'
import { findGate, LASTING, type Guardable } from './policies.js'
import { expectOutcome, grantCheck, GRANTS, startTrial, type Builder, type Trial } from './trial.js'

const ACCURATE = 'user-grants.reported'
const REQUEST = 'user-grants.app-request'
const UNSUPPORTED = 'user-grants.unsupported-not-granted'
const [GRANTED, INFO] = ['Capabilities.granted', 'Capabilities.info']

function grantedIn(infos: Response, { capability, role }: Guardable): Json | undefined {
  const info = itemsOf(resultOf(infos)).find((each) => member(each, 'capability') === capability)
  return valueAt(info, [role, 'granted'])
}

const STATES = new Map([
  [null, 'undecided'],
  [true, 'given'],
  [false, 'denied'],
])

async function expectStatus({ spec }: CheckContext, { app, gate }: Trial, expected: boolean | null): Promise<void> {
  const { capability, role } = gate
  const finding = (method: string, response: Response): Finding =>
    new Finding(ACCURATE, {
      cause: `${method} misreports a grant that is ${STATES.get(expected)}`,
      expected: `${expected}`,
      ...evidenceFrom(response),
    })
  const [granted, info] = [methodOf(spec, GRANTED), methodOf(spec, INFO)]
  const status = await app.call(granted, { capability, options: { role } })
  // Early releases have no null here, and say false instead.
  const plain = expected === null && !spec.schemas.accepts(granted.result, null) ? false : expected
  if (status.kind === 'error' || status.result !== plain) throw finding(GRANTED, status)

  const infos = await app.call(info, { capabilities: [capability] })
  // The member is optional, so leaving it out says "undecided" as well.
  if (infos.kind === 'error' || ![expected, plain].includes((grantedIn(infos, gate) ?? null) as boolean | null))
    throw finding(INFO, infos)
}

const agrees = grantCheck('granted-agrees', { clauses: [ACCURATE], uses: [GRANTED, INFO] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  await expectStatus(context, trial, null)
  await trial.decide(true)
  await expectStatus(context, trial, true)
  await trial.set('clear')
  await trial.decide(false)
  await expectStatus(context, trial, false)
  return 'Both methods said null before the prompt, true after a grant and false after a denial.'
})

const eventCheck = (name: string, event: string, stimulus: (trial: Trial) => Promise<unknown>): Builder =>
  grantCheck(name, { clauses: ['user-grants.announced'], uses: [event] }, async (context) => {
    const trial = await startTrial(context, LASTING)
    const { capability, role } = trial.gate
    const subscription = await listen(trial.app, methodOf(context.spec, event), { role, capability })
    await context.settle(subscription)
    await stimulus(trial)

    const isHeard = (): boolean =>
      subscription.events.some(({ payload }) => member(payload, 'capability') === capability)
    await subscription.wait({ until: isHeard })
    if (isHeard()) return `${event} fired for the capability.`
    throw new Finding('user-grants.announced', {
      cause: `${event} does not follow the grant`,
      expected: `an event about ${capability}`,
      actual: 'none',
      frames: framesOf(subscription),
    })
  })

// Nothing says whether to revoke is to deny or to clear, so either may fire it.
async function revokeBothWays(trial: Trial): Promise<void> {
  await trial.decide(true)
  for (const verb of ['deny', 'grant', 'clear'] as const) await trial.set(verb)
}

const request = grantCheck(
  'capabilities-request',
  { clauses: [REQUEST], uses: ['Capabilities.request'] },
  async (context) => {
    const trial = await startTrial(context, LASTING)
    const { capability, role } = trial.gate
    const method = methodOf(context.spec, 'Capabilities.request')
    for (const granted of [true, false]) {
      await trial.set('clear')
      const attempt = await trial.user.attempt(trial.app, method, { grants: [{ role, capability }] }, granted)
      expectOutcome(attempt, 'asked, served', REQUEST, 'Capabilities.request does not ask the user and report')
      if (grantedIn(attempt.response, trial.gate) !== granted) {
        const cause = "Capabilities.request does not report the user's decision"
        throw new Finding(REQUEST, { cause, expected: `granted: ${granted}`, ...evidenceFrom(attempt.response) })
      }
      if (granted) await trial.expect('served', REQUEST, 'a grant that was requested does not serve the call')
    }
    return 'The user was asked, the decision was reported, and the grant served a later call.'
  },
)

/** One that the manifest leaves out, or else one whose support the driver withdraws. */
async function unsupportedCapability(context: CheckContext): Promise<string> {
  const { spec, deviceManifest } = context
  const absent = [...spec.capabilities.keys()].find((name) => deviceManifest?.supported.has(name) === false)
  if (absent !== undefined) return absent
  if (!context.can('support'))
    throw notRun(
      'needs an unsupported capability: a "deviceManifest" that leaves one out, or "hooks.support" in a profile',
    )
  const { capability } = findGate(context, LASTING)
  await withdraw(context, 'support', capability)
  return capability
}

function unsupported(spec: Specification): Check[] {
  const [granted, supported] = [spec.methods.get(GRANTED), spec.methods.get('Capabilities.supported')]
  if (!granted || !supported) return []
  const options = { clauses: [UNSUPPORTED], calls: [granted, supported], dependsOn: implemented(granted, supported) }
  return [
    check(
      'user-grants/unsupported-not-granted',
      { ...options, touches: [GRANTS], stage: 'grants' },
      async (context) => {
        const capability = await unsupportedCapability(context)
        if (prerequisite(await context.main.call(supported, { capability }), supported.name) !== false)
          throw notRun(
            'the target claims a capability that it should not support',
            'The capabilities suite judges that.',
          )
        const response = await context.main.call(granted, { capability })
        if (response.kind === 'error' || response.result !== true)
          return `${capability} is neither supported nor granted.`
        const cause = 'an unsupported capability is reported as granted'
        throw new Finding(UNSUPPORTED, { cause, expected: 'false or null', ...evidenceFrom(response) })
      },
    ),
  ]
}

export const REPORTING = [
  agrees,
  eventCheck('on-granted', 'Capabilities.onGranted', (trial) => trial.decide(true)),
  eventCheck('on-revoked', 'Capabilities.onRevoked', revokeBothWays),
  request,
  unsupported,
]
