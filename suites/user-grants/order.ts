// Grants come last among the reasons to refuse a call, and availability is looked at again after them.
import { errorCodeOf, Errors, evidenceFrom, Finding, notRun, setupFailed } from '../../src/engine/api.js'
import { permission } from '../../src/spec/permissions.js'
import { withdraw, type CapabilityControl } from '../common/withdrawing.js'
import { ANY } from './policies.js'
import { grantCheck, startTrial, type Builder, type Trial } from './trial.js'

const NO_PROMPT = 'user-grants.no-prompt-when-refused'
const RECHECKED = 'user-grants.availability-rechecked'

async function expectNoPrompt(trial: Trial, why: string): Promise<string> {
  const { isServed, prompts, frames } = await trial.attempt(null)
  const late = await trial.user.strayPrompts()
  if (prompts.length + late.length > 0) {
    throw new Finding(NO_PROMPT, {
      cause: `the user is asked although the capability is ${why}`,
      expected: 'an error, and no challenge',
      actual: 'a challenge',
      frames: [...frames, ...late],
    })
  }
  if (isServed) throw notRun('the call was not refused', 'The capabilities suite judges that.')
  return `The ${why} call was refused without a prompt.`
}

const unpermitted = grantCheck('no-prompt-when-refused', { clauses: [NO_PROMPT] }, async (context) => {
  const trial = await startTrial(context, ANY, {
    app: ({ capability, role }) => ({ calls: [], lacks: [permission(capability, role)] }),
  })
  if (context.deviceManifest?.exempts(trial.app.id, trial.gate.method.name))
    throw notRun('the device manifest exempts the call from permissions')
  return expectNoPrompt(trial, 'unpermitted')
})

const withdrawn = (why: string, what: CapabilityControl): Builder =>
  grantCheck(`no-prompt-when-${why}`, { clauses: [NO_PROMPT], needs: [what] }, async (context) => {
    const trial = await startTrial(context, ANY)
    await withdraw(context, what, trial.gate.capability)
    return expectNoPrompt(trial, why)
  })

const rechecked = grantCheck(
  'availability-rechecked',
  { clauses: [RECHECKED], needs: ['availability'] },
  async (context) => {
    const trial = await startTrial(context, ANY)
    const { response, isServed, prompts, frames } = await trial.attempt(async () => {
      await withdraw(context, 'availability', trial.gate.capability)
      return true
    })
    if (prompts.length === 0) throw setupFailed('The user was not asked.')
    // Which code means "unavailable" is for the capabilities suite.
    if (!isServed && errorCodeOf(response) !== Errors.unpermitted)
      return 'The capability became unavailable during the prompt, and the call was refused.'
    const cause = 'a capability that became unavailable during the prompt is not reported so'
    throw new Finding(RECHECKED, { cause, expected: 'error -50300', ...evidenceFrom(response), frames })
  },
)

export const ORDER = [
  unpermitted,
  withdrawn('unavailable', 'availability'),
  withdrawn('unsupported', 'support'),
  rechecked,
]
