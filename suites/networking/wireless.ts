// The wireless status, on a network and off it.
import { check, Finding, idOf, notRun, type Check, type CheckContext, type CheckOptions } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import { eventually } from '../common/readings.js'
import { inSituation, surveying, type Situation } from './connections.js'
import {
  DBM,
  ENUMS,
  expectDbm,
  isDown,
  isUp,
  isWireless,
  read,
  type Interface,
  type Network,
  type Read,
} from './network.js'

const DESCRIBED = 'networking.wifi-method'
const DISCONNECTED = 'networking.wifi-disconnected'
const NO_DETAILS = 'networking.wifi-no-details'
const DETAILS = ['mode', 'signalStrength', 'ssid']

const isJoined = (each: Interface): boolean => isWireless(each) && isUp(each)
const isIdle = (each: Interface): boolean => isWireless(each) && isDown(each)

const JOINED: Situation = {
  name: 'on a wireless network',
  connections: ['wireless'],
  holds: ({ interfaces }) => interfaces.some(isJoined),
}
const IDLE: Situation = {
  name: 'on no wireless network',
  connections: ['offline'],
  holds: ({ interfaces }) => interfaces.some(isIdle),
}

export function wirelessChecks(network: Network): Check[] {
  const options = (...clauses: string[]): CheckOptions =>
    surveying(network, clauses, [network.wifi], [idOf('networking/describes', network.wifi)])
  const settled = (
    context: CheckContext,
    { interfaceName }: Interface,
    test: (status: JsonObject) => boolean,
  ): Promise<Read<JsonObject>> =>
    eventually(
      context,
      context.timeoutMs,
      () => read(context, network.wifi, interfaceName),
      ({ value }) => test(value),
    )

  const connected = check('networking/wifi-connected', options(DESCRIBED, ENUMS.wireless, DBM), async (context) => {
    await inSituation(context, network, JOINED, async ({ interfaces }) => {
      for (const each of interfaces.filter(isJoined)) {
        const { value, seen } = await settled(context, each, (status) => status.connectionState !== 'disconnected')
        expectDbm([value.signalStrength], seen)
        if (value.connectionState !== 'disconnected') continue
        const cause = 'the wireless status is disconnected while its interface is connected'
        throw new Finding(DESCRIBED, { ...seen, cause, expected: 'connectionState: connected' })
      }
    })
    return 'The wireless status agreed with its connected interface.'
  })

  const disconnected = check('networking/wifi-disconnected', options(DISCONNECTED, NO_DETAILS), async (context) => {
    const isBare = (status: JsonObject): boolean => !DETAILS.some((name) => name in status)
    await inSituation(context, network, IDLE, async ({ interfaces }) => {
      if (!interfaces.some(isIdle)) throw notRun('the device lists no wireless interface as disconnected, even offline')
      for (const each of interfaces.filter(isIdle)) {
        const { value, seen } = await settled(
          context,
          each,
          (status) => status.connectionState === 'disconnected' && isBare(status),
        )
        if (value.connectionState !== 'disconnected') {
          const cause = 'the wireless status is not disconnected while its interface is'
          throw new Finding(DISCONNECTED, { ...seen, cause, expected: 'connectionState: disconnected' })
        }
        if (isBare(value)) continue
        const cause = 'the wireless status has the details of a network while it is on none'
        throw new Finding(NO_DETAILS, { ...seen, cause, expected: `none of ${DETAILS.join(', ')}` })
      }
    })
    return 'Off the network, the wireless status was disconnected and had no details.'
  })
  return [connected, disconnected]
}
