// Suspension is optional, though its methods share a capability with required ones.
import { notApplicable, type Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { methodOf } from '../common/defined.js'
import { excusing } from '../common/skips.js'
import { implemented } from '../common/state.js'
import { implementedCheck } from '../methods/implemented.js'
import { WAITS } from './api.js'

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
  const probe = excusing(implementedCheck(request), ({ clause }) =>
    clause === 'methods.implemented'
      ? notApplicable('the platform does not suspend apps', `It has no ${request.name}.`)
      : undefined,
  )
  const dependsOn = implemented(request)
  return [probe, ...FOLLOWING.map((name) => ({ ...implementedCheck(methodOf(spec, name)), dependsOn }))]
}
