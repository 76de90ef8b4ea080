// Whom a grant serves: which apps, and in which role.
import { notRun } from '../../src/engine/api.js'
import { ROLES } from '../../src/spec/model.js'
import { Ledger } from './ledger.js'
import { devicePolicyOf, install, LASTING, policyWith } from './policies.js'
import { grantCheck, startTrial } from './trial.js'

const SCOPE = 'user-grants.scope'
const REUSED = 'user-grants.reused'

const appScope = grantCheck('scope-app', { clauses: [SCOPE] }, async (context) => {
  const first = await startTrial(context, { what: 'for one app, whose grants last', install: { scope: 'app' } })
  // Launched first: making its grant undecided must not be what keeps it from the other's.
  const second = await first.withOtherApp()
  await second.decide(true)
  await second.move('background')
  await first.move('foreground')
  await first.expect('asked, served', SCOPE, "one app's grant serves another")
  return 'A second app had to ask for its own grant.'
})

const deviceScope = grantCheck('scope-device', { clauses: [SCOPE] }, async (context) => {
  const first = await startTrial(context, { what: 'for the device, whose grants last', install: { scope: 'device' } })
  await first.decide(true)
  const second = await first.withOtherApp()
  await second.expect('served', SCOPE, 'a grant for the device does not serve a second app')
  return "A second app was served on the first one's grant."
})

const roles = grantCheck('per-role', { clauses: [REUSED], needs: ['grant-policy'] }, async (context) => {
  const trial = await startTrial(context, LASTING)
  const { capability, policy } = trial.gate
  const role = ROLES.find((each) => each !== trial.gate.role && !devicePolicyOf(context, { capability, role: each }))
  if (!role) throw notRun('the capability has no role that is free for a second policy')
  const other = { capability, role, policy: policyWith({ scope: policy.scope ?? 'app' }) }
  await install(context, other)

  await new Ledger(context, other).set('grant', trial.app.id)
  await trial.expect('asked, served', REUSED, 'a grant for one role serves another')
  await trial.expect('served', REUSED, 'a grant that the app holds is asked for again')
  return 'A grant counted for its own role only.'
})

export const REACH = [appScope, deviceScope, roles]
