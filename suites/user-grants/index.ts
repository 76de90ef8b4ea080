import type { Suite } from '../../src/engine/api.js'
import { LIFESPANS } from './lifespans.js'
import { MANAGEMENT } from './management.js'
import { OPTIONS } from './options.js'
import { ORDER } from './order.js'
import { PRIVACY } from './privacy.js'
import { PROMPTING } from './prompting.js'
import { REACH } from './reach.js'
import { REPORTING } from './reporting.js'
import { ungrantedChecks } from './ungranted.js'

const BUILDERS = [PROMPTING, ORDER, OPTIONS, REACH, LIFESPANS, PRIVACY, REPORTING, MANAGEMENT, ungrantedChecks].flat()

export const userGrants: Suite = {
  name: 'user-grants',
  summary: "A guarded call waits for the user's decision, which holds as far and as long as its policy says.",
  checks: (spec) => BUILDERS.flatMap((build) => build(spec)),
}
