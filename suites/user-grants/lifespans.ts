// How long a grant lasts.
import { evidenceFrom, Finding, notRun, type CheckContext } from '../../src/engine/api.js'
import { member, type JsonObject } from '../../src/spec/json.js'
import { install, type Need } from './policies.js'
import { expectOutcome, grantCheck, outcomeOf, startTrial, type Trial } from './trial.js'

const [ONCE, FOREVER, APP_ACTIVE, POWER_ACTIVE, SECONDS, EXPIRES] = [
  'user-grants.once',
  'user-grants.forever',
  'user-grants.app-active',
  'user-grants.power-active',
  'user-grants.seconds',
  'user-grants.expires',
] as const

/** A target may keep time in whole seconds. */
export const ROUNDING_MS = 1000
const LONGEST_WAIT_SECONDS = 30
const TRIES = 3

const lifespan = (name: string): Need => ({ what: `with the lifespan ${name}`, install: { lifespan: name } })

export const isBrief = (policy: JsonObject): boolean =>
  policy.lifespan === 'seconds' && Number(policy.lifespanTtl) <= LONGEST_WAIT_SECONDS

/** Starts with a timed policy. Where the driver cuts an app's timeouts below a second, ours is cut to match. */
export async function startTimed(context: CheckContext, need: Need): Promise<{ trial: Trial; ttlMs: number }> {
  const timed = { ...need, install: { ...need.install, lifespan: 'seconds', lifespanTtl: 2 } }
  const trial = await startTrial(context, timed, { app: () => ({ impatient: true }) })
  const { gate, app } = trial
  const { providerMs = Infinity } = app.timeouts
  if (!gate.isOurs || providerMs >= ROUNDING_MS) return { trial, ttlMs: Number(gate.policy.lifespanTtl) * 1000 }
  const ttlMs = providerMs / 4
  await install(context, { ...gate, policy: { ...gate.policy, lifespanTtl: ttlMs / 1000 } })
  return { trial, ttlMs }
}

const once = grantCheck('lifespan-once', { clauses: [ONCE] }, async (context) => {
  const trial = await startTrial(context, lifespan('once'))
  await trial.decide(true)
  await trial.expect('asked, served', ONCE, 'a grant for one call serves a second')
  return 'Each of two calls needed its own grant.'
})

async function standby(context: CheckContext, trial: Trial): Promise<void> {
  context.controlAfterwards('power', { state: 'active' })
  await context.control('power', { state: 'standby' })
  await context.control('power', { state: 'active' })
  await trial.move('foreground')
}

const forever = grantCheck('lifespan-forever', { clauses: [FOREVER, 'user-grants.reused'] }, async (context) => {
  const trial = await startTrial(context, lifespan('forever'))
  await trial.decide(true)
  await trial.expect('served', 'user-grants.reused', 'a grant that the app holds is asked for again')
  await trial.move('suspended', 'foreground')
  if (context.can('power') && context.allows('disruptive')) await standby(context, trial)
  await trial.expect('served', FOREVER, 'an everlasting grant ends without being revoked')
  return 'The grant outlasted further calls and a suspension.'
})

const appActive = grantCheck('lifespan-app-active', { clauses: [APP_ACTIVE] }, async (context) => {
  const trial = await startTrial(context, lifespan('appActive'))
  await trial.decide(true)
  await trial.move('background', 'foreground')
  await trial.expect('served', APP_ACTIVE, 'a grant ends while its app is still active')
  await trial.move('inactive', 'foreground')
  expectOutcome(await trial.attemptUntilEnded(true), 'asked, served', APP_ACTIVE, 'a grant outlasts its active app')
  return 'The grant outlasted the background, and ended when the app became inactive.'
})

const powerActive = grantCheck(
  'lifespan-power-active',
  { clauses: [POWER_ACTIVE], needs: ['power'] },
  async (context) => {
    const trial = await startTrial(context, lifespan('powerActive'))
    await trial.decide(true)
    await trial.move('inactive', 'foreground')
    await trial.expect('served', POWER_ACTIVE, 'a grant ends while the device is still on')
    await standby(context, trial)
    expectOutcome(await trial.attemptUntilEnded(true), 'asked, served', POWER_ACTIVE, 'a grant outlasts standby')
    return 'The grant outlasted an inactive app, and ended with standby.'
  },
)

const seconds = grantCheck('lifespan-seconds', { clauses: [SECONDS] }, async (context) => {
  const { trial, ttlMs } = await startTimed(context, {
    what: `that lasts at most ${LONGEST_WAIT_SECONDS} seconds`,
    fits: isBrief,
  })
  // A call that is not served proves nothing if a stall has carried it past the grant's end.
  for (let tries = 0; tries < TRIES; tries++) {
    const askedAt = performance.now()
    await trial.decide(true)
    const grantedBy = performance.now()
    await context.pause(Math.max(ttlMs / 4, ttlMs - 2 * ROUNDING_MS))
    const early = await trial.attempt(null)
    if (outcomeOf(early) !== 'served' && performance.now() - askedAt >= ttlMs * 0.95) continue
    expectOutcome(early, 'served', SECONDS, 'a timed grant ends early')

    await context.pause(Math.max(0, grantedBy + ttlMs - performance.now()))
    const late = await trial.attemptUntilEnded(true, ROUNDING_MS + context.lagMs)
    expectOutcome(late, 'asked, served', SECONDS, 'a timed grant does not end')
    return `A grant for ${ttlMs} ms held at first, and had ended after ${Math.round(performance.now() - askedAt)} ms.`
  }
  throw notRun('calls take too long to tell when so short a grant ends')
})

/** How far the target's clock may be from ours. */
const SKEW_MS = 5 * 60_000

const expires = grantCheck('expires', { clauses: [EXPIRES, 'user-grants.expires-stated'] }, async (context) => {
  const trial = await startTrial(context, {
    what: 'with the lifespan seconds',
    install: { lifespan: 'seconds', lifespanTtl: 3600 },
    fits: (policy) => policy.lifespan === 'seconds',
  })
  await trial.decide(true)
  const due = Date.now() + Number(trial.gate.policy.lifespanTtl) * 1000
  const list = await trial.ledger.list(trial.app.id)
  const [entry] = trial.ledger.entriesIn(list)
  if (entry === undefined) throw notRun('the timed grant is not listed', 'It may have ended already.')

  const stated = member(entry, 'expires')
  if (typeof stated === 'string' && Math.abs(Date.parse(stated) - due) <= SKEW_MS)
    return 'The grant expires one lifetime after it was given.'
  throw new Finding(stated === undefined ? 'user-grants.expires-stated' : EXPIRES, {
    cause:
      stated === undefined
        ? 'a timed grant does not say when it expires'
        : 'expires is not the time of the grant plus its lifetime',
    expected: `about ${new Date(due).toISOString()}`,
    ...evidenceFrom(list),
  })
})

export const LIFESPANS = [once, forever, appActive, powerActive, seconds, expires]
