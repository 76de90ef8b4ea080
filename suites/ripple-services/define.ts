import { check, type Check } from '../../src/engine/api.js'
import { Stage } from './playing.js'

/** Every check plays the same service, so they take turns. `after` names the check that must pass first. */
export function serviceCheck(
  name: string,
  { after, also = [] }: { after?: string; also?: string[] },
  run: (stage: Stage) => Promise<string>,
): Check {
  return check(
    `ripple-services/${name}`,
    {
      clauses: [`ripple-services.${name}`, ...also],
      hazards: ['providers'],
      touches: ['ripple-services'],
      dependsOn: after === undefined ? [] : [`ripple-services/${after}`],
    },
    (context) => run(new Stage(context)),
  )
}
