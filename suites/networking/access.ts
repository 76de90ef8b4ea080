// The draft's prose and its OpenRPC put the connection status under different capabilities.
import {
  check,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  prerequisite,
  type Check,
  type CheckOptions,
  type Response,
} from '../../src/engine/api.js'
import { shortCapability } from '../../src/spec/capabilities.js'
import { capabilitiesOf, type Method } from '../../src/spec/model.js'
import { gatingOptions } from '../capabilities/gating.js'

const ACCESS = 'networking.status-access'

export function accessCheck(method: Method): Check {
  const capabilities = capabilitiesOf(method)
  const options: CheckOptions = { ...gatingOptions(method, [ACCESS]), needs: ['permissions'] }
  return check('networking/either-capability', options, async ({ findApp }) => {
    const refusals: Response[] = []
    for (const capability of capabilities) {
      const app = await findApp({ holds: [capability], lacks: [] })
      const response = await app?.call(method, method.calls[0])
      if (response?.kind === 'result') return `An app with ${shortCapability(capability)} got through.`
      if (response) refusals.push(response)
    }
    for (const response of refusals)
      if (errorCodeOf(response) !== Errors.unpermitted) prerequisite(response, method.name)

    const last = refusals[capabilities.length - 1]
    if (!last) {
      const wanted = `It needs one that holds ${capabilities.join(' and ')}.`
      throw notRun('no app under "apps" in the profile has suitable permissions', wanted)
    }
    throw new Finding(ACCESS, {
      cause: 'neither capability lets an app through',
      expected: 'the call is served',
      ...evidenceFrom(last),
      frames: refusals.flatMap(({ frames }) => frames),
    })
  })
}
