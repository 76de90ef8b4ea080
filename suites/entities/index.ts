import type { Suite } from '../../src/engine/api.js'
import { arrivalChecks, withheldChecks } from '../common/intent-checks.js'
import { descriptionChecks } from './descriptions.js'
import { KINDS, MALFORMED } from './kinds.js'

export const entities: Suite = {
  name: 'entities',
  summary: 'Each kind of entity reaches an app unchanged, and malformed ones do not reach it.',
  checks: (spec) => [
    ...KINDS.flatMap((kind) => arrivalChecks(spec, kind)),
    ...withheldChecks(spec, 'entities/malformed', MALFORMED),
    ...descriptionChecks(spec),
  ],
}
