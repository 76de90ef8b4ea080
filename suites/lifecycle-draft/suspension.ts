// Suspension is optional, though its methods share a capability with required ones.
import { Finding, notApplicable, type Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { implemented } from '../common/state.js'
import { implementedCheck } from '../methods/implemented.js'
import { methodOf, WAITS } from './api.js'

const { suspend, resume } = WAITS
const FOLLOWING = [
  suspend.result,
  suspend.error,
  resume.request,
  resume.result,
  resume.error,
  'Lifecycle.suspend',
  'Lifecycle.unsuspend',
]

export const SUSPENSION_METHODS = [suspend.request, ...FOLLOWING]

/** In place of the generated checks: a platform without the request to suspend needs none of the others. */
export function suspensionProbes(spec: Specification): Check[] {
  const request = methodOf(spec, suspend.request)
  const usual = implementedCheck(request)
  const run: Check['run'] = (context) =>
    usual.run(context).catch((error: unknown) => {
      const isAbsent = error instanceof Finding && error.clause === 'methods.implemented'
      throw isAbsent ? notApplicable('the platform does not suspend apps', `It has no ${request.name}.`) : error
    })
  const dependsOn = implemented(request)
  return [{ ...usual, run }, ...FOLLOWING.map((name) => ({ ...implementedCheck(methodOf(spec, name)), dependsOn }))]
}
