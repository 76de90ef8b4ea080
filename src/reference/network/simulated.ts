// The simulated networks in fixtures/networks. Their addresses are only data.
import { readdirSync } from 'node:fs'
import type { JsonObject } from '../../spec/json.js'
import { packagePath } from '../../support/package.js'
import { readJson } from '../../support/read-json.js'
import type { Behaviour } from '../behaviour.js'
import { invalidParams } from '../rpc-error.js'

const FOLDER = 'fixtures/networks'
const OTHER_NAMES: Record<string, string> = { eth0: 'enp1s0', wifi0: 'wlan0' }

export type Interface = {
  details: JsonObject & { interfaceName: string; type: string; connectionState: string; preferred: boolean }
  ip: JsonObject & { ipv4Addresses: string[]; ipv6Addresses: string[] }
  /** Present while it is joined to a wireless network. */
  wifi?: JsonObject & { signalStrength: number }
}

const LOOPBACK: Interface = {
  details: {
    interfaceName: 'lo',
    type: 'other',
    capability: 'unknown',
    macAddress: '00:00:00:00:00:00',
    wakeOnLanEnabled: false,
    connectionState: 'connected',
    preferred: false,
  },
  ip: { ipv4Addresses: ['127.0.0.1/8'], ipv4DNSAddresses: [], ipv6Addresses: ['::1/128'], ipv6DNSAddresses: [] },
}

export function simulatedNetwork(name: string, behaviour: Behaviour): Interface[] {
  if (!readdirSync(packagePath(FOLDER)).includes(`${name}.json`)) throw invalidParams('there is no such network')
  const interfaces = readJson(packagePath(`${FOLDER}/${name}.json`), 'simulated network') as Interface[]
  for (const { details, ip } of interfaces) {
    if (behaviour.has('other-interface-names'))
      details.interfaceName = OTHER_NAMES[details.interfaceName] ?? details.interfaceName
    if (behaviour.has('link-local-addresses') && details.connectionState === 'connected')
      ip.ipv6Addresses.push('fe80::1/64')
  }
  return behaviour.has('loopback-interface') ? [...interfaces, LOOPBACK] : interfaces
}
