import type { Suite } from '../../src/engine/api.js'
import { subjectsOf } from '../../src/spec/model.js'
import { availabilityChecks } from './availability.js'
import { conditionChecks } from './conditions.js'
import { permissionChecks } from './permissions.js'
import { permittedChecks } from './permitted.js'
import { supportChecks } from './support.js'

export const capabilities: Suite = {
  name: 'capabilities',
  summary:
    'Permissions, roles, support and availability gate every method, and the Capabilities module tells the truth.',
  checks(spec, controls) {
    const gated = subjectsOf(spec).filter(({ requirements, defect }) => requirements.length > 0 && !defect)
    return [
      ...supportChecks(spec),
      ...permittedChecks(spec),
      ...availabilityChecks(spec, controls),
      ...gated.flatMap((method) => [...permissionChecks(spec, method), ...conditionChecks(spec, method, controls)]),
    ]
  },
}
