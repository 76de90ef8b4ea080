import { idOf, type Check } from '../../src/engine/api.js'
import { capabilitiesOf } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import type { Draft } from '../draft-suite.js'
import { accessCheck } from './access.js'
import { changeChecks } from './changes.js'
import { interfaceChecks } from './interfaces.js'
import { namedChecks } from './named.js'
import { signalChecks } from './signal.js'
import { statusChecks } from './status.js'
import { wirelessChecks } from './wireless.js'

const METHODS = [
  'Network.connectionStatus',
  'Network.interfaces',
  'Network.ipProperties',
  'Network.wifiStatus',
  'Network.onStatusChanged',
  'Network.onInterfaceChanged',
  'Network.onIpPropertiesChanged',
  'Network.onWifiSignalStrengthChange',
] as const

export const networking: Draft = {
  name: 'networking',
  summary: 'The connection status, interfaces, addresses and wireless signal, and their events.',
  revision: '7736abef',
  generates,
  checks: (spec) =>
    withMethods(spec, METHODS, (status, interfaces, ip, wifi, onStatus, onInterface, onIp, onSignal) => {
      const network = { status, interfaces, ip, wifi, onStatus, onInterface, onIp, onSignal }
      const groups = [namedChecks, interfaceChecks, statusChecks, wirelessChecks, changeChecks, signalChecks]
      return [...groups.flatMap((checks) => checks(network)), ...[status, onStatus].map(accessCheck)]
    }),
}

function generates({ id, method }: Check): boolean {
  const isOneOf = (...names: string[]): boolean => names.some((name) => id === idOf(name, method))
  // The interval is a parameter of the subscription, and not a context that events are told apart by.
  if (isOneOf('events/context-filter', 'events/context-routing', 'events/context-omitted')) return false
  // A device need not have the examples' interfaces, so named.ts asks for those that it lists.
  if (method?.params.some(({ name }) => name === 'interfaceName'))
    return !isOneOf('methods/examples', 'methods/declared-properties')
  // One of the two capabilities must do, and not each: see access.ts.
  return !(method && capabilitiesOf(method).length > 1 && isOneOf('capabilities/permitted'))
}
