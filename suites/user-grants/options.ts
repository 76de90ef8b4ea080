// Which of a policy's options is taken, and that all of its steps are.
import { Finding } from '../../src/engine/api.js'
import { shortCapability } from '../../src/spec/capabilities.js'
import type { JsonObject } from '../../src/spec/json.js'
import { ACKNOWLEDGE, optionsOf, PIN, withOptions } from './policies.js'
import { expectOutcome, grantCheck, startTrial, type Trial } from './trial.js'
import { CHALLENGE_EVENTS, requireNoProvider } from './user.js'

const PREFERENCE = 'user-grants.best-option'
const ALL_STEPS = 'user-grants.all-steps'
const uses = Object.values(CHALLENGE_EVENTS)

// Nothing says in which order the steps come.
const named = (steps: string[] = []): string => steps.map(shortCapability).sort().join(', ') || 'no challenge'

async function expectOption(trial: Trial, index: number, clause: string, cause: string): Promise<void> {
  const attempt = await trial.attempt(true)
  const [expected, actual] = [named(optionsOf(trial.gate.policy)[index]), named(attempt.prompts.map(({ via }) => via))]
  if (actual !== expected) throw new Finding(clause, { cause, expected, actual, frames: attempt.frames })
  expectOutcome(attempt, 'asked, served', clause, 'meeting every step of an option gives no grant')
}

const preferred = grantCheck(
  'preferred-option',
  { clauses: [PREFERENCE, 'user-grants.options'], uses },
  async (context) => {
    const trial = await startTrial(context, {
      what: 'with two different options',
      install: withOptions([PIN], [ACKNOWLEDGE]),
      fits: (policy) => new Set(optionsOf(policy).map((steps) => named(steps))).size > 1,
    })
    await expectOption(trial, 0, PREFERENCE, 'the first option is passed over although it is available')
    return 'With every option available, the first was taken.'
  },
)

/** The steps of the first option that the second does without. */
function onlyInFirst(policy: JsonObject): string[] {
  const [first = [], second] = optionsOf(policy)
  return second ? first.filter((step) => !second.includes(step)) : []
}

const fallback = grantCheck('fallback-option', { clauses: [PREFERENCE], uses }, async (context) => {
  const need = {
    what: 'whose first option has a step that its second lacks',
    // The first is half available, and must not even be begun.
    install: withOptions([ACKNOWLEDGE, PIN], [ACKNOWLEDGE]),
    fits: (policy: JsonObject) => onlyInFirst(policy).length > 0,
  }
  const trial = await startTrial(context, need, {
    provide: ({ policy }) => requireNoProvider(context, onlyInFirst(policy)).then(() => optionsOf(policy)[1] ?? []),
  })
  await expectOption(trial, 1, PREFERENCE, 'an unavailable option is not skipped for the next')
  return 'With a step of the first option unavailable, the second was taken.'
})

const allSteps = grantCheck('all-steps', { clauses: [ALL_STEPS], uses }, async (context) => {
  const trial = await startTrial(context, {
    what: 'whose first option has several steps',
    install: withOptions([ACKNOWLEDGE, PIN]),
    fits: (policy) => (optionsOf(policy)[0]?.length ?? 0) > 1,
  })
  await expectOption(trial, 0, ALL_STEPS, "not all of an option's steps are carried out")
  await trial.set('clear')
  const attempt = await trial.attempt((index) => index === 0)
  expectOutcome(attempt, 'asked, refused', ALL_STEPS, 'a grant is given although the user failed a step')
  return 'Every step was put to the user, and failing one failed the call.'
})

export const OPTIONS = [preferred, fallback, allSteps]
