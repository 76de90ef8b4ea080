// A call that needs a grant: the prompt, and each way in which the user can answer it.
import { errorCodeOf, Errors, evidenceFrom, Finding, notRun } from '../../src/engine/api.js'
import { member, valueAt } from '../../src/spec/json.js'
import { permission } from '../../src/spec/permissions.js'
import { methodOf } from '../common/defined.js'
import { eventually } from '../common/readings.js'
import { ACKNOWLEDGE, ANY, grantingOf, LASTING, optionsOf, PIN, withOptions, type Gate } from './policies.js'
import { expectOutcome, grantCheck, outcomeOf, startTrial, type Builder } from './trial.js'
import { CHALLENGE_EVENTS, isAvailable, requireNoProvider, User } from './user.js'

const BLOCKS = 'user-grants.blocks-and-resumes'
const EVALUATED = 'user-grants.evaluated'
const noProvider = grantCheck(
  'no-provider',
  { clauses: ['user-grants.no-provider', 'json-rpc.reply'], dependsOn: [] },
  async (context) => {
    const provide = (gate: Gate): Promise<string[]> => requireNoProvider(context, grantingOf(gate)).then(() => [])
    const trial = await startTrial(context, ANY, { provide })
    await trial.expect('refused', 'user-grants.no-provider', 'a call is served although nobody could ask the user')
    return 'With no challenge provider, the call got an error.'
  },
)

const providerAvailability = grantCheck(
  'provider-availability',
  { clauses: ['user-grants.provided'], dependsOn: [] },
  async (context) => {
    const expectAvailable = async (expected: boolean, cause: string): Promise<void> => {
      const ask = (): Promise<boolean> => isAvailable(context, ACKNOWLEDGE)
      if ((await eventually(context, context.lagMs, ask, (answer) => answer === expected)) === expected) return
      const frames = context.main.lastFramesOf(methodOf(context.spec, 'Capabilities.available'))
      throw new Finding('user-grants.provided', { cause, expected: `${expected}`, actual: `${!expected}`, frames })
    }
    await requireNoProvider(context, [ACKNOWLEDGE])
    const user = new User(context)
    await user.provide([ACKNOWLEDGE])
    await expectAvailable(true, 'a granting capability is unavailable although an app provides it')
    await user.leave()
    await expectAvailable(false, 'a granting capability stays available after its provider has gone')
    return 'The acknowledge challenge was available only while an app provided it.'
  },
)

const blocksAndResumes = grantCheck(
  'blocks-and-resumes',
  { clauses: [BLOCKS, EVALUATED, 'json-rpc.reply'], dependsOn: [] },
  async (context) => {
    const trial = await startTrial(context, ANY)
    const attempt = await trial.attempt(() => trial.app.quiet().then(() => true))
    const { response, prompts, frames } = attempt
    const late = prompts.length === 0 ? await trial.user.strayPrompts() : []

    if (late.length > 0 || prompts.some(({ wasOvertaken }) => wasOvertaken)) {
      throw new Finding(BLOCKS, {
        cause: 'a call is answered before the user has decided',
        expected: 'no answer while the prompt is open',
        actual: evidenceFrom(response).actual,
        frames: [...frames, ...late],
      })
    }
    if (outcomeOf(attempt) === 'served')
      expectOutcome(attempt, 'asked, served', EVALUATED, 'a call that needs a grant is served without one')
    expectOutcome(attempt, 'asked, served', BLOCKS, 'a call does not wait for the grant and then go on')
    return `${trial.gate.method.name} waited for the user, and then went on without being repeated.`
  },
)

const challengeCheck = (name: string, via: string): Builder =>
  grantCheck(name, { clauses: ['user-grants.challenge'], uses: [CHALLENGE_EVENTS[via] ?? ''] }, async (context) => {
    const { gate, app, user } = await startTrial(context, {
      what: `whose first option has the step ${via}`,
      install: withOptions([via]),
      fits: (policy) => optionsOf(policy)[0]?.includes(via) === true,
    })
    const attempt = await user.attempt(app, gate.method, {}, true)
    expectOutcome(attempt, 'asked, served', 'user-grants.challenge', 'a challenge that is met gives no grant')

    for (const { payload, frame } of attempt.prompts.filter((prompt) => prompt.via === via)) {
      const parameters = member(payload, 'parameters')
      // Only a PIN challenge may leave the capability out.
      const capability = member(parameters, 'capability') ?? (via === PIN ? gate.capability : undefined)
      const namesApp = valueAt(parameters, ['requestor', 'id']) === app.id
      if (namesApp && capability === gate.capability) continue
      throw new Finding('user-grants.challenge', {
        cause: `a challenge does not name the ${namesApp ? 'capability that is asked for' : 'app that asks'}`,
        expected: JSON.stringify({ capability: gate.capability, requestor: { id: app.id } }),
        actual: { value: payload },
        frames: [frame],
      })
    }
    return 'The challenge named the capability and the app.'
  })

const denied = grantCheck('denied', { clauses: ['user-grants.denied'] }, async (context) => {
  const trial = await startTrial(context, ANY)
  const { response, frames } = await trial.expect('asked, refused', 'user-grants.denied', 'a denied call is served')
  if (errorCodeOf(response) === Errors.unpermitted) return 'The user refused, and the call got -40300.'
  const cause = 'a denied call gets another error than -40300'
  throw new Finding('user-grants.denied', { cause, expected: 'error -40300', ...evidenceFrom(response), frames })
})

const denialRemembered = grantCheck('denial-remembered', { clauses: ['user-grants.denial-lasts'] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  await trial.decide(false)
  await trial.expect('refused', 'user-grants.denial-lasts', 'a denial is not remembered')
  return 'After a denial, the next call was refused without a prompt.'
})

const undecided = grantCheck(
  'undecided',
  { clauses: ['user-grants.denied', 'user-grants.undecided'] },
  async (context) => {
    const trial = await startTrial(context, LASTING)
    expectOutcome(
      await trial.attempt(null),
      'asked, refused',
      'user-grants.denied',
      'a dismissed prompt counts as consent',
    )
    await trial.expect('asked, served', 'user-grants.undecided', 'a dismissed prompt counts as a decision')
    return 'A dismissed prompt failed the call, and the next call asked again.'
  },
)

const NO_PERMISSION = 'user-grants.no-permission-needed'

const noPermissionNeeded = grantCheck(
  'no-permission-needed',
  { clauses: [NO_PERMISSION], dependsOn: [] },
  async (context) => {
    const lacks = (gate: Gate): string[] => grantingOf(gate).flatMap((name) => [name, permission(name, 'provide')])
    const trial = await startTrial(context, ANY, { app: (gate) => ({ lacks: lacks(gate) }) })
    const attempt = await trial.attempt(true)
    if (outcomeOf(attempt) !== 'asked, served') {
      // The permission is the cause only if an app that has it fares better.
      await trial.set('clear')
      await (await trial.withOtherApp({ holds: grantingOf(trial.gate) })).decide(true)
    }
    expectOutcome(attempt, 'asked, served', NO_PERMISSION, 'the caller needs a permission for the granting capability')
    return 'An app with no permission for the challenge got its grant.'
  },
)

const privilegedApp = grantCheck(
  'privileged-app',
  { clauses: [EVALUATED], uses: ['Capabilities.granted'] },
  async (context) => {
    const { main, spec } = context
    const { gate, user } = await startTrial(context, ANY)
    const { capability, role } = gate
    const status = await main.call(methodOf(spec, 'Capabilities.granted'), { capability, options: { role } })
    if (!gate.isOurs && (status.kind === 'error' || status.result === true))
      throw notRun('the privileged app may hold the grant already', `Clear its grant for ${capability}.`)

    const { response, isServed, frames } = await user.attempt(main, gate.method, {}, null)
    if (!isServed) return 'The privileged app was not served without a grant.'
    const cause = 'the privileged app is served without a grant'
    throw new Finding(EVALUATED, { cause, expected: 'an error', ...evidenceFrom(response), frames })
  },
)

// Those that need no provider come first: some targets never forget one.
export const PROMPTING = [
  noProvider,
  providerAvailability,
  blocksAndResumes,
  challengeCheck('acknowledge-challenge', ACKNOWLEDGE),
  challengeCheck('pin-challenge', PIN),
  denied,
  denialRemembered,
  undecided,
  noPermissionNeeded,
  privilegedApp,
]
