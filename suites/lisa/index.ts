import type { Suite } from '../../src/engine/api.js'
import { describingChecks, listCheck } from './describing.js'
import { downloadingChecks } from './downloading.js'
import { installingChecks } from './installing.js'
import { removingChecks } from './removing.js'

export const lisa: Suite = {
  name: 'lisa',
  summary: 'LISA downloads, installs, locks, describes and removes DAC apps.',
  checks: () => [listCheck, ...installingChecks, ...downloadingChecks, ...removingChecks, ...describingChecks],
}
