// How the device is connected: finding that out from its interfaces, and changing it where the run may.
import {
  Finding,
  idOf,
  notApplicable,
  notRun,
  type CheckContext,
  type CheckOptions,
  type Frame,
} from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { eventually, resultOf } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { isUp, isWireless, read, readInterfaces, type Addresses, type Interface, type Network } from './network.js'

const CONNECTIONS = ['wired', 'wireless', 'offline', 'no-address'] as const
export type Connection = (typeof CONNECTIONS)[number]

/** The check that the interfaces follow the control, which reports it if they do not. */
export const FOLLOWS = 'networking/interfaces-follow'

/** Few labs can take an address away, so that check does not ask for it. */
export const FOLLOWED: Connection[] = ['offline', 'wired', 'wireless']

export interface Survey {
  interfaces: Interface[]
  /** The addresses of each interface that is connected. */
  addresses: Map<Interface, Addresses>
  /** The preferred interfaces that are connected and have an address. */
  routes: Interface[]
  /** The control cannot bring back the last three: another kind of link, an unknown state, and no preferred link. */
  connection: Connection | 'other' | 'unknown' | 'unrouted'
  frames: readonly Frame[]
}

export const addressesIn = ({ ipv4Addresses, ipv6Addresses }: Addresses): string[] => [
  ...ipv4Addresses,
  ...ipv6Addresses,
]

const isLinkLocal = (address: string): boolean => /^(169\.254\.|fe[89ab][\da-f]:|0\.0\.0\.0\b)/i.test(address)

export async function survey(context: CheckContext, network: Network): Promise<Survey> {
  const { value: interfaces, seen } = await readInterfaces(context, network)
  const addresses = new Map<Interface, Addresses>()
  const frames = [...seen.frames]
  for (const each of interfaces.filter(isUp)) {
    const ip = await read<Addresses>(context, network.ip, each.interfaceName)
    addresses.set(each, ip.value)
    frames.push(...ip.seen.frames)
  }
  const addressed = [...addresses].filter(([, ip]) => !addressesIn(ip).every(isLinkLocal)).map(([each]) => each)
  const routes = addressed.filter(({ preferred }) => preferred)
  return { interfaces, addresses, routes, frames, connection: connectionOf(interfaces, addressed, routes) }
}

function connectionOf(interfaces: Interface[], addressed: Interface[], [route]: Interface[]): Survey['connection'] {
  if (route) return route.type === 'ethernet' ? 'wired' : route.type === 'wifi' ? 'wireless' : 'other'
  if (interfaces.some((each) => each.preferred && each.connectionState === 'unknown')) return 'unknown'
  // A loopback or a tunnel is up without the device being on any network.
  const links = interfaces.filter((each) => isUp(each) && (each.preferred || /^(ethernet|wifi)$/.test(each.type)))
  if (links.length === 0) return 'offline'
  return links.some((each) => addressed.includes(each)) ? 'unrouted' : 'no-address'
}

/** What a check declares if it surveys or changes the connection, and also calls `methods`. */
export function surveying(
  network: Network,
  clauses: string[],
  methods: Method[] = [],
  after: string[] = [],
): CheckOptions {
  const { interfaces, ip, onStatus, onInterface, onIp, onSignal } = network
  return {
    clauses,
    calls: [interfaces, ip, ...methods],
    dependsOn: [idOf('networking/describes', ip), ...implemented(...methods), ...after],
    touches: [onStatus, onInterface, onIp, onSignal].map(({ name }) => name),
    stage: 'events',
  }
}

/** Those of the connections that the device has an interface for. */
export function possible({ interfaces }: Survey, connections: readonly Connection[]): Connection[] {
  const lacks = (type: string): boolean => !interfaces.some((each) => each.type === type)
  return connections.filter(
    (each) => !(each === 'wired' && lacks('ethernet')) && !(each === 'wireless' && lacks('wifi')),
  )
}

export function requireWireless(interfaces: Interface[]): void {
  if (!interfaces.some(isWireless)) throw notApplicable('the device has no wireless interface')
}

const isRestorable = (connection: string): connection is Connection => CONNECTIONS.some((each) => each === connection)

/** Call before changing the connection. It is put back as found when the check ends. */
export async function keepConnection(context: CheckContext, network: Network, found: Survey): Promise<void> {
  const { connection, routes } = found
  if (!isRestorable(connection)) throw notRun('the device is connected in a way that the control could not put back')
  const wifi =
    connection === 'wireless'
      ? await context.main.call(network.wifi, { interfaceName: routes[0]?.interfaceName ?? '' })
      : undefined
  const signalStrength = member(resultOf(wifi), 'signalStrength')
  context.controlAfterwards('network', { connection, ...(typeof signalStrength === 'number' && { signalStrength }) })
}

/** Changes the connection, and gives the interfaces as long as a reply may take to show it. */
export async function tryConnection(
  context: CheckContext,
  network: Network,
  connection: Connection,
  signalStrength?: number,
): Promise<Survey> {
  await context.control('network', { connection, ...(signalStrength !== undefined && { signalStrength }) })
  const ask = (): Promise<Survey> => survey(context, network)
  return eventually(context, context.timeoutMs, ask, (now) => now.connection === connection)
}

/** Changes the connection as a step towards checking something else. */
export async function connect(
  context: CheckContext,
  network: Network,
  connection: Connection,
  signalStrength?: number,
): Promise<Survey> {
  const isFollowed = FOLLOWED.includes(connection)
  const now = await tryConnection(context, network, connection, signalStrength).catch((error: unknown) => {
    if (isFollowed && error instanceof Finding && error.clause.startsWith('networking.')) return undefined
    throw error
  })
  if (now?.connection === connection) return now
  throw notRun(
    'the interfaces do not show the connection that was asked for',
    isFollowed ? `See ${FOLLOWS}.` : undefined,
  )
}

export interface Situation {
  /** What the device must be, such as "offline". */
  name: string
  /** The connections that bring it about. */
  connections: Connection[]
  /** Whether the device is in it already. */
  holds: (found: Survey) => boolean
}

/** Judges each of the situation's connections if the run can change them, and otherwise the state that it finds. */
export async function inSituation(
  context: CheckContext,
  network: Network,
  { name, connections, holds }: Situation,
  judge: (now: Survey) => Promise<void> | void,
): Promise<void> {
  const found = await survey(context, network)
  const canChange = context.can('network') && context.allows('disruptive') && isRestorable(found.connection)
  const others = canChange ? possible(found, connections).filter((each) => each !== found.connection) : []
  if (holds(found)) await judge(found)
  else if (others.length === 0)
    throw notRun(`needs a device that is ${name}, or "hooks.network" in a profile and --allow disruptive to make it so`)

  if (others.length > 0) await keepConnection(context, network, found)
  for (const connection of others) await judge(await connect(context, network, connection))
}

export const ONLINE: Situation = {
  name: 'online',
  connections: ['wired', 'wireless'],
  holds: ({ routes }) => routes.length > 0,
}
