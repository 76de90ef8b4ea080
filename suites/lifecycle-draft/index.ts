import type { Check } from '../../src/engine/api.js'
import { INVALID_KINDS } from '../../src/spec/cases.js'
import type { Draft } from '../draft-suite.js'
import { REVISION, SUITE } from './api.js'
import { misplacedChecks } from './misplaced.js'
import { requestChecks } from './requests.js'
import { startingChecks } from './starting.js'
import { stateChecks } from './states.js'
import { SUSPENSION_METHODS, suspensionProbes } from './suspension.js'
import { transitionChecks } from './transitions.js'
import { waitChecks } from './waits.js'

/** Calls that succeed only in the right state, which is where the written checks make them. */
const IN_STATE = /^Lifecycle\.(ready|finished|loading|close|background)$/
/** The draft gives these no parameters: their correlation id is the convention of providers. */
const WITHOUT_PARAMS = /^Lifecycle\.(ready|finished)$/

function generates({ id, method }: Check): boolean {
  const kind = /\/methods-([^/]+)\//.exec(id)?.[1]
  if (!method || kind === undefined) return true
  if (kind === 'implemented') return !SUSPENSION_METHODS.includes(method.name)
  if (!IN_STATE.test(method.name)) return true
  return !WITHOUT_PARAMS.test(method.name) && INVALID_KINDS.some((each) => each === kind)
}

export const lifecycleDraft: Draft = {
  name: SUITE,
  summary:
    'The draft lifecycle: each transition with and without a provider, with prompt, slow, silent and failing apps.',
  revision: REVISION,
  generates,
  // Those that let a timeout pass come early, so that the others run meanwhile.
  checks: (spec) =>
    [
      suspensionProbes,
      transitionChecks,
      waitChecks,
      startingChecks,
      misplacedChecks,
      requestChecks,
      stateChecks,
    ].flatMap((each) => each(spec)),
}
