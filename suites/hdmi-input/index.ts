import type { Suite } from '../../src/engine/api.js'
import { withMethods } from '../common/defined.js'
import { descriptionChecks } from './descriptions.js'
import { edidChecks } from './edid.js'
import { sourceChecks } from './sources.js'
import { switchingChecks } from './switching.js'

export const hdmiInput: Suite = {
  name: 'hdmi-input',
  summary: 'HDMI ports, their EDID and low latency settings, their events, and switching to them.',
  checks: (spec) =>
    withMethods(spec, ['HDMIInput.ports'], (lister) =>
      [descriptionChecks, edidChecks, sourceChecks, switchingChecks].flatMap((checks) => checks(spec, lister)),
    ),
}
