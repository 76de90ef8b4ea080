import type { Suite } from '../../src/engine/api.js'
import { declares } from '../common/defined.js'
import { arrivalChecks, withheldChecks } from '../common/intent-checks.js'
import { AGE_POLICY, KINDS, MALFORMED } from './kinds.js'

export const intents: Suite = {
  name: 'intents',
  summary: 'Each kind of navigation intent reaches its app unchanged, at launch and while it runs.',
  checks(spec) {
    const event = spec.methods.get('Discovery.onNavigateTo')
    const hasAgePolicy = event !== undefined && declares(spec, event.result, ['context', 'agePolicy'])
    return [
      ...[...KINDS, ...(hasAgePolicy ? [AGE_POLICY] : [])].flatMap((kind) => arrivalChecks(spec, kind)),
      ...withheldChecks(spec, 'intents/malformed', MALFORMED),
    ]
  },
}
