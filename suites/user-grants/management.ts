// The UserGrants module, with which a settings app lists and changes grants.
import {
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  prerequisite,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { itemsOf, member, type JsonObject } from '../../src/spec/json.js'
import { methodOf } from '../common/defined.js'
import { granteeOf } from './ledger.js'
import { LASTING, type Need } from './policies.js'
import { expectOutcome, grantCheck, startTrial, type Builder, type Trial } from './trial.js'
import type { Attempt, Choice } from './user.js'

const LISTS = 'user-grants.lists'
const CHANGES = 'user-grants.changes'
const REQUEST = 'user-grants.manager-request'
const [EVERY_APP, WILDCARDS] = ['user-grants.clear-every-app', 'user-grants.clear-wildcards']
const uses = ['UserGrants.capability']

const scoped = (scope: string): Need => ({ what: `with the scope ${scope}, whose grants last`, install: { scope } })

/** The list must hold the app's grant in that state, or not at all. */
function expectListed(
  { ledger, gate, app }: Trial,
  name: string,
  list: Response,
  state?: string,
  clause = LISTS,
): void {
  const entries = ledger
    .entriesIn(list)
    .filter((entry) => gate.policy.scope === 'device' || (granteeOf(entry) ?? app.id) === app.id)
  const matches = entries.filter(
    (entry) => member(entry, 'state') === state && member(entry, 'lifespan') === gate.policy.lifespan,
  )
  if (state === undefined ? entries.length === 0 : entries.length === 1 && matches.length === 1) return
  throw new Finding(clause, {
    cause: state
      ? `UserGrants.${name} does not list a ${state} grant as it is`
      : `UserGrants.${name} lists a grant that does not belong there`,
    expected: state
      ? JSON.stringify({ state, capability: gate.capability, lifespan: gate.policy.lifespan })
      : 'no entry for it',
    ...evidenceFrom(list),
  })
}

const listCheck = (scope: string, other: string): Builder =>
  grantCheck(`list-${scope}`, { clauses: [LISTS], uses }, async (context) => {
    const trial = await startTrial(context, scoped(scope))
    const { ledger, gate, app } = trial
    const params: Record<string, JsonObject> = {
      app: { appId: app.id ?? '' },
      capability: { capability: gate.capability },
    }
    const expectIn = async (name: string, state?: string): Promise<void> =>
      expectListed(trial, name, await ledger.call(name, params[name] ?? {}), state)

    for (const granted of [true, false]) {
      await trial.set('clear')
      await trial.decide(granted)
      await expectIn(scope, granted ? 'granted' : 'denied')
      await expectIn('capability', granted ? 'granted' : 'denied')
      await expectIn(other)
    }
    return `A grant and a denial were listed for the ${scope} and the capability, and not for the ${other}.`
  })

const grant = grantCheck('manage-grant', { clauses: [CHANGES] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  await trial.set('grant')
  await trial.expect('served', CHANGES, 'UserGrants.grant gives no grant')
  return 'After UserGrants.grant the call was served without a prompt.'
})

const deny = grantCheck('manage-deny', { clauses: [CHANGES] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  await trial.decide(true)
  await trial.set('deny')
  await trial.expect('refused', CHANGES, 'UserGrants.deny does not deny')
  return 'After UserGrants.deny the call was refused without a prompt.'
})

const clear = grantCheck('manage-clear', { clauses: [CHANGES] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  await trial.decide(true)
  await trial.set('clear')
  await trial.expect('asked, refused', CHANGES, 'UserGrants.clear leaves a grant')
  await trial.set('clear')
  await trial.expect('asked, served', CHANGES, 'UserGrants.clear leaves a denial')
  return 'After UserGrants.clear the user was asked again, for a grant and for a denial.'
})

const afterClear = { dependsOn: ['user-grants/manage-clear'] }

const clearEveryApp = grantCheck('clear-every-app', { clauses: [EVERY_APP], uses, ...afterClear }, async (context) => {
  const trial = await startTrial(context, scoped('app'))
  const { ledger, gate } = trial
  ledger.restoreLater(ledger.entriesIn(await ledger.call('capability', { capability: gate.capability })))
  await trial.decide(true)
  await ledger.call('clear', ledger.paramsFor('*'))
  await trial.expect('asked, served', EVERY_APP, 'UserGrants.clear does not take * for every app')
  return "Clearing for every app ended this app's grant."
})

const clearWildcards = grantCheck('clear-wildcards', { clauses: [WILDCARDS], ...afterClear }, async (context) => {
  const { main, spec } = context
  const trial = await startTrial(context, scoped('app'))
  const { ledger, app } = trial
  const method = methodOf(spec, 'UserGrants.clear')
  ledger.restoreLater(itemsOf(prerequisite(await ledger.list(app.id), 'UserGrants.app')), app.id)
  ledger.restoreLater(itemsOf(prerequisite(await ledger.call('device', {}), 'UserGrants.device')))
  await trial.decide(true)
  for (const name of ['role', 'capability']) {
    const params = { ...ledger.paramsFor(app.id), [name]: '*' }
    await main.call(method, params, { invalid: !spec.schemas.accepts(method.paramsSchema, params) })
    await trial.expect('asked, served', WILDCARDS, `UserGrants.clear does not take * for every ${name}`)
  }
  return 'Clearing every role, and every capability, ended the grant.'
})

/** Nothing says who must be in the foreground for the prompt, so the app and then a manager are tried there. */
async function requestFor(
  context: CheckContext,
  trial: Trial,
  choice: Choice,
  more: JsonObject = {},
): Promise<Attempt> {
  const { capability, role } = trial.gate
  const method = methodOf(context.spec, 'UserGrants.request')
  const params = { appId: trial.app.id ?? '', permissions: [{ role, capability }], ...more }
  const first = await trial.user.attempt(context.main, method, params, choice)
  if (first.prompts.length > 0 || errorCodeOf(first.response) !== Errors.unpermitted) return first

  await trial.move('background')
  const manager = await context.openApp({ calls: [method], lacks: [], distinct: true, state: 'foreground' })
  const second = await trial.user.attempt(manager, method, params, choice)
  await manager.close()
  await trial.move('foreground')
  return second
}

const request = grantCheck('manage-request', { clauses: [REQUEST], uses: ['UserGrants.request'] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  const attempt = await requestFor(context, trial, true)
  expectOutcome(attempt, 'asked, served', REQUEST, 'UserGrants.request does not ask the user and report')
  expectListed(trial, 'request', attempt.response, 'granted', REQUEST)
  expectOutcome(await requestFor(context, trial, null), 'served', REQUEST, 'UserGrants.request does not reuse a grant')
  await trial.expect('served', REQUEST, 'a grant that was requested for an app does not serve it')
  return 'The user was asked once, and the grant served the app that it was requested for.'
})

const forced = grantCheck(
  'manage-request-forced',
  { clauses: [REQUEST], uses: ['UserGrants.request'], dependsOn: ['user-grants/manage-request'] },
  async (context) => {
    const trial = await startTrial(context, LASTING)
    await trial.decide(true)
    const attempt = await requestFor(context, trial, false, { options: { force: true } })
    expectOutcome(attempt, 'asked, served', REQUEST, 'a forced request does not ask the user again')
    await trial.expect('refused', REQUEST, 'the answer to a forced request does not replace the grant')
    return 'A forced request asked again, and the new answer replaced the old.'
  },
)

const forcedIfExpressible: Builder = (spec) =>
  spec.methods.get('UserGrants.request')?.params.some(({ name }) => name === 'options') ? forced(spec) : []

export const MANAGEMENT = [
  listCheck('app', 'device'),
  listCheck('device', 'app'),
  grant,
  deny,
  clear,
  clearEveryApp,
  clearWildcards,
  request,
  forcedIfExpressible,
]
