// The advertising identifier: who may know it, and resetting it.
import {
  check,
  Finding,
  notApplicable,
  notRun,
  prerequisite,
  type Check,
  type CheckOptions,
} from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { permissionsFor } from '../../src/spec/permissions.js'
import { withMethods } from '../common/defined.js'
import { readOnce, readUntil } from '../common/readings.js'
import { implemented, touchedBy } from '../common/state.js'

const WITHHELD = 'relations.identifier-withheld'
const RESET = 'relations.identifier-reset'
const ZEROED = /^[0-]*$/

export function advertisingChecks(spec: Specification): Check[] {
  return [
    ...withMethods(spec, ['Advertising.advertisingId', 'Advertising.config'], withheldCheck),
    ...withMethods(spec, ['Advertising.advertisingId', 'Advertising.resetIdentifier'], resetCheck),
  ]
}

function withheldCheck(identifier: Method, config: Method): Check {
  const options: CheckOptions = {
    calls: [config],
    clauses: [WITHHELD],
    needs: ['permissions'],
    dependsOn: implemented(config),
  }
  return check('relations/identifier-withheld', options, async (context) => {
    const app = await context.openApp({ calls: [config], lacks: permissionsFor(identifier) })
    if (context.deviceManifest?.exempts(app.id, identifier.name))
      throw notRun('the device manifest exempts the app from permissions')
    const { value, evidence } = await readUntil(context, { app, method: config, params: config.calls[0] }, () => true)

    const given = member(value, 'ifaValue')
    if (typeof given !== 'string') throw notApplicable('the configuration holds no ifaValue')
    if (ZEROED.test(given)) return 'An app without the permission got a zeroed identifier.'
    throw new Finding(WITHHELD, {
      ...evidence,
      cause: 'an app without the permission gets the advertising identifier',
      expected: 'an ifaValue of zeros',
      actual: 'another ifaValue',
    })
  })
}

function resetCheck(identifier: Method, reset: Method): Check {
  const options = {
    calls: [identifier, reset],
    clauses: [RESET],
    dependsOn: implemented(identifier, reset),
    touches: touchedBy(reset),
  }
  return check('relations/identifier-reset', options, async (context) => {
    const before = member((await readOnce(context, identifier)).value, 'ifa')
    if (typeof before !== 'string' || ZEROED.test(before))
      throw notRun('the device gives no advertising identifier: allow ad targeting')
    const response = await context.main.call(reset)
    prerequisite(response, reset.name)

    const source = { app: context.main, method: identifier, withinMs: context.timeoutMs }
    const { holds, evidence } = await readUntil(context, source, (now) => member(now, 'ifa') !== before)
    if (holds) return 'The identifier changed.'
    throw new Finding(RESET, {
      cause: 'the advertising identifier outlives its reset',
      expected: 'a new ifa',
      actual: 'the same ifa',
      frames: [...response.frames, ...evidence.frames],
    })
  })
}
