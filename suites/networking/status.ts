// The connection status agrees with the preferred interface.
import { check, Finding, notRun, type Check, type CheckContext } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import { wellFormed } from '../common/defined.js'
import { eventually } from '../common/readings.js'
import { addressesIn, inSituation, ONLINE, surveying, type Situation, type Survey } from './connections.js'
import { ENUMS, read, type Network, type Read } from './network.js'

const CONNECTED = 'networking.status-connected'
const PREFERRED = 'networking.status-of-preferred'
const TYPE = 'networking.status-type'
const NO_TYPE = 'networking.status-no-type'

export const STATUS_ONLINE = 'networking/status-online'
export const STATUS_OFFLINE = 'networking/status-offline'

type Flaw = [clause: string, cause: string, expected: string]
type Rule = (status: JsonObject, now: Survey) => Flaw | undefined

const OFFLINE: Situation = {
  name: 'offline',
  connections: ['offline'],
  holds: ({ connection }) => connection === 'offline' || connection === 'unrouted',
}
const UNADDRESSED: Situation = {
  name: 'linked without an address',
  connections: ['no-address'],
  holds: ({ connection }) => connection === 'no-address',
}

const online: Rule = ({ connected, type }, { routes }) => {
  if (connected !== true) return [CONNECTED, 'the status is not connected while the device is', 'connected: true']
  if (type === undefined || type === 'unknown')
    return [TYPE, 'a connection has no known type', 'ethernet, wifi or other']
  if (routes.some((route) => route.type === type || route.type === 'unknown')) return undefined
  return [
    PREFERRED,
    "the status has another type than the preferred interface's",
    'the type of the preferred interface',
  ]
}

const offline: Rule = ({ connected, type }) => {
  if (connected === true)
    return [CONNECTED, 'the status is connected without a preferred link that works', 'connected: false']
  return type === undefined ? undefined : [NO_TYPE, 'the status has a type without a connection', 'no type']
}

const unaddressed: Rule = (status, now) => {
  const isLinkLocal = [...now.addresses].some(([{ preferred }, ip]) => preferred && addressesIn(ip).length > 0)
  if (status.connected === true && isLinkLocal)
    throw notRun('the draft does not say whether a link-local address is a valid configuration')
  return offline(status, now)
}

export function statusChecks(network: Network): Check[] {
  const statusCheck = (id: string, clauses: string[], situation: Situation, rule: Rule): Check =>
    check(id, surveying(network, clauses, [network.status], wellFormed(network.status)), async (context) => {
      await inSituation(context, network, situation, (now) => expectStatus(context, network, now, rule))
      return `The status was right while the device was ${situation.name}.`
    })
  return [
    statusCheck(STATUS_ONLINE, [CONNECTED, PREFERRED, TYPE, ENUMS.type], ONLINE, online),
    statusCheck(STATUS_OFFLINE, [CONNECTED, NO_TYPE], OFFLINE, offline),
    statusCheck('networking/status-no-address', [CONNECTED, NO_TYPE], UNADDRESSED, unaddressed),
  ]
}

async function expectStatus(context: CheckContext, network: Network, now: Survey, rule: Rule): Promise<void> {
  const ask = (): Promise<Read<JsonObject>> => read(context, network.status)
  const { value, seen } = await eventually(context, context.timeoutMs, ask, (status) => !rule(status.value, now))
  const flaw = rule(value, now)
  if (!flaw) return
  const [clause, cause, expected] = flaw
  throw new Finding(clause, { cause, expected, actual: seen.actual, frames: [...now.frames, ...seen.frames] })
}
