// The list of interfaces, and their addresses.
import { isIPv4, isIPv6 } from 'node:net'
import { check, Finding, notRun, type Check } from '../../src/engine/api.js'
import { wellFormed } from '../common/defined.js'
import {
  addressesIn,
  FOLLOWED,
  FOLLOWS,
  inSituation,
  keepConnection,
  ONLINE,
  possible,
  survey,
  surveying,
  tryConnection,
  type Situation,
} from './connections.js'
import { ENUMS, isDown, readInterfaces, type Network } from './network.js'

const LISTED = 'networking.interfaces-method'
const NOT_PREFERRED = 'networking.disconnected-not-preferred'
const CIDR = 'networking.ip-cidr'
const SPELLING = 'networking.ethernet-spelling'

export function interfaceChecks(network: Network): Check[] {
  return [followCheck, notPreferredCheck, cidrCheck, spellingCheck].map((build) => build(network))
}

function followCheck(network: Network): Check {
  const options = surveying(network, [LISTED, ...Object.values(ENUMS)])
  return check(FOLLOWS, { ...options, needs: ['network'] }, async (context) => {
    const found = await survey(context, network)
    await keepConnection(context, network, found)
    for (const connection of possible(found, FOLLOWED)) {
      const now = await tryConnection(context, network, connection)
      if (now.connection === connection) continue
      throw new Finding(LISTED, {
        cause: 'the interfaces do not follow the connection',
        expected: `the interfaces and addresses of a device that is ${connection}`,
        actual: { value: now.interfaces },
        frames: now.frames,
      })
    }
    return 'The interfaces showed each change of the connection.'
  })
}

function notPreferredCheck(network: Network): Check {
  const situation: Situation = {
    name: 'disconnected on some interface',
    connections: ['offline'],
    holds: ({ interfaces }) => interfaces.some(isDown),
  }
  const options = surveying(network, [NOT_PREFERRED, ENUMS.state])
  return check('networking/disconnected-not-preferred', options, async (context) => {
    await inSituation(context, network, situation, ({ interfaces, frames }) => {
      if (!interfaces.some(isDown)) throw notRun('the device lists no interface as disconnected, even offline')
      const value = interfaces.find((each) => isDown(each) && each.preferred)
      if (!value) return
      const cause = 'a disconnected interface is preferred'
      throw new Finding(NOT_PREFERRED, { cause, expected: 'preferred: false', actual: { value }, frames })
    })
    return 'No disconnected interface was preferred.'
  })
}

function isCidr(text: string, isAddress: (address: string) => boolean, bits: number): boolean {
  const [, address = '', length] = /^(.+)\/(\d{1,3})$/.exec(text) ?? []
  return isAddress(address) && Number(length) <= bits
}

function cidrCheck(network: Network): Check {
  const situation: Situation = {
    ...ONLINE,
    holds: ({ addresses }) => [...addresses.values()].flatMap(addressesIn).length > 0,
  }
  return check('networking/cidr', surveying(network, [CIDR]), async (context) => {
    await inSituation(context, network, situation, ({ addresses, frames }) => {
      const value = [...addresses.values()].flatMap(({ ipv4Addresses, ipv6Addresses }) => [
        ...ipv4Addresses.filter((each) => !isCidr(each, isIPv4, 32)),
        ...ipv6Addresses.filter((each) => !isCidr(each, isIPv6, 128)),
      ])
      if (value.length === 0) return
      const expected = "an address of the list's family, a slash and a prefix length"
      throw new Finding(CIDR, { cause: 'an address is not in CIDR notation', expected, actual: { value }, frames })
    })
    return 'Every address was in CIDR notation.'
  })
}

function spellingCheck(network: Network): Check {
  const options = {
    calls: [network.interfaces],
    clauses: [SPELLING, ...Object.values(ENUMS)],
    dependsOn: wellFormed(network.interfaces),
  }
  return check('networking/standards', options, async (context) => {
    const { value, seen } = await readInterfaces(context, network)
    if (!value.some(({ capability }) => capability === 'Gigabit Ethernet'))
      return "The interfaces' states, types and standards are as the draft writes them."
    throw new Finding(SPELLING, {
      ...seen,
      cause: 'a standard is spelt correctly, and so not as in the draft',
      expected: 'Gibabit Ethernet',
    })
  })
}
