// The networking draft's Network module, over one simulated network at a time.
import { capability } from '../spec/capabilities.js'
import { sameJson, type Json, type JsonObject } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import type { Fault, FaultOrQuirk } from './faults/index.js'
import { reportedStrength, watchSignal } from './network/signal.js'
import { simulatedNetwork, type Interface } from './network/simulated.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, RpcError } from './rpc-error.js'

const USUAL = 'wired'
const STATUS_CHANGED = 'Network.onStatusChanged'

const isUp = ({ details }: Interface): boolean => details.connectionState === 'connected'
const hasAddress = ({ ip }: Interface): boolean =>
  [...ip.ipv4Addresses, ...ip.ipv6Addresses].some((address) => !address.startsWith('fe80:'))

export class Network implements Part {
  #connection = USUAL
  #interfaces: Interface[]
  readonly #first: Interface[]

  constructor(private readonly platform: Platform) {
    this.#first = this.#interfaces = simulatedNetwork(USUAL, platform.behaviour)
    platform.happenings.on('subscribed', (subscription) => {
      if (subscription.event.name === 'Network.onWifiSignalStrengthChange')
        watchSignal(platform, subscription, () => this.#interfaces.find(({ wifi }) => wifi))
    })
  }

  readonly handlers: Handlers = {
    'Network.connectionStatus': (call) => {
      this.#requireOneCapability(call)
      return this.#status()
    },
    'Network.interfaces': () =>
      (this.#has('stale-interfaces') ? this.#first : this.#interfaces).map((each) => this.#details(each)),
    'Network.ipProperties': (call) => {
      const found = this.#named(call, this.#interfaces, 'Interface not found')
      const described = (this.#has('always-first-interface') && this.#interfaces[0]) || found
      return { ...this.#ip(described), ...this.#extras(call) }
    },
    'Network.wifiStatus': (call) => {
      const wireless = this.#interfaces.filter(
        ({ details }) => details.type === 'wifi' || this.#has('wifi-status-of-wired'),
      )
      return { ...this.#wifi(this.#named(call, wireless, 'Wireless interface not found')), ...this.#extras(call) }
    },
  }

  readonly controls: Controls = {
    network: (params) => {
      const connection = textParam(params, 'connection')
      const interfaces = simulatedNetwork(connection, this.platform.behaviour)
      const { signalStrength } = params
      if (signalStrength !== undefined) {
        const wifi = interfaces.find((each) => each.wifi)?.wifi
        if (!wifi || typeof signalStrength !== 'number' || !Number.isInteger(signalStrength))
          throw invalidParams('signalStrength must be an integer, on a wireless network')
        wifi.signalStrength = signalStrength
      }
      const before = this.#announceable()
      this.#connection = connection
      this.#interfaces = interfaces
      for (const [event, values] of Object.entries(this.#announceable())) this.#announce(event, before[event], values)
    },
  }

  get state(): JsonObject {
    const wifi = this.#interfaces.find((each) => each.wifi)?.wifi
    return this.#connection === USUAL
      ? {}
      : { network: { connection: this.#connection, ...(wifi && { signalStrength: wifi.signalStrength }) } }
  }

  #status(): JsonObject {
    const preferred = this.#interfaces.find((each) => each.details.preferred && isUp(each))
    if (!preferred && this.#has('status-always-connected')) return { connected: true, type: 'ethernet' }
    if (!preferred && this.#has('type-while-offline')) return { connected: false, type: 'unknown' }
    if (!preferred || this.#has('status-never-connected')) return { connected: false }
    if (!hasAddress(preferred) && !this.#has('status-ignores-address')) return { connected: false }
    if (this.#has('status-without-type')) return { connected: true }
    return { connected: true, type: this.#has('status-always-ethernet') ? 'ethernet' : preferred.details.type }
  }

  #details({ details }: Interface): JsonObject {
    const isOffline = this.#connection === 'offline'
    const isWired = details.type === 'ethernet'
    return {
      ...details,
      ...(isOffline && isWired && this.#has('preferred-while-down') && { preferred: true }),
      ...(isOffline && this.#has('odd-connection-state') && { connectionState: 'down' }),
      ...(isWired && this.#has('corrected-ethernet-name') && { capability: 'Gigabit Ethernet' }),
    }
  }

  #ip({ details: { interfaceName }, ip }: Interface): JsonObject {
    const written = (addresses: string[], fault: Fault): string[] =>
      this.#has(fault) ? addresses.map((address) => address.replace(/\/\d+$/, '')) : addresses
    return {
      interfaceName,
      ...ip,
      ipv4Addresses: written(ip.ipv4Addresses, 'bare-ipv4-addresses'),
      ipv6Addresses: written(ip.ipv6Addresses, 'bare-ipv6-addresses'),
    }
  }

  #wifi({ details: { interfaceName }, wifi }: Interface): JsonObject {
    if (!wifi || this.#has('wifi-never-connected')) {
      const connectionState = this.#has('wifi-always-connected') ? 'connected' : 'disconnected'
      return { interfaceName, connectionState, ...(this.#has('wifi-details-linger') && { ssid: '' }) }
    }
    const signalStrength = reportedStrength(this.platform.behaviour, 'Network.wifiStatus', wifi.signalStrength)
    return {
      interfaceName,
      connectionState: 'connected',
      ...(!this.#has('terse-wifi-status') && { ...wifi, signalStrength }),
      ...(this.#has('odd-wireless-mode') && { mode: '802.11g' }),
    }
  }

  #extras({ method }: Call): JsonObject {
    return this.platform.behaviour.has('misspelt-interface-member', method.name) ? { signal_strength: 0 } : {}
  }

  #named({ method, params }: Call, candidates: Interface[], problem: string): Interface {
    const has = (fault: Fault): boolean => this.platform.behaviour.has(fault, method.name)
    const found = candidates.find(({ details }) => details.interfaceName === params.interfaceName)
    if (found && (isUp(found) || !has('down-interface-not-found'))) return found
    if (candidates[0] && has('any-interface-name')) return candidates[0]
    throw new RpcError(has('odd-not-found-code') ? -32602 : -40404, problem)
  }

  /** By event, everything that it reports on. */
  #announceable(): Record<string, JsonObject[]> {
    return {
      [STATUS_CHANGED]: [this.#status()],
      'Network.onInterfaceChanged': this.#interfaces.map((each) => this.#details(each)),
      'Network.onIpPropertiesChanged': this.#interfaces.map((each) => this.#ip(each)),
    }
  }

  #announce(event: string, before: JsonObject[] = [], after: JsonObject[]): void {
    const has = (fault: Fault): boolean => this.platform.behaviour.has(fault, event)
    if (has('silent-network')) return
    if (event === STATUS_CHANGED && has('silent-change-of-type') && before[0]?.connected === after[0]?.connected) return
    const payloads = after.flatMap((value, index): Json[] => {
      const old = before[index] ?? null
      return sameJson(old, value) ? [] : [has('announces-old-network') ? old : value]
    })
    for (const payload of payloads.slice(0, has('announces-one-interface') ? 1 : undefined))
      this.platform.events.emit(event, payload)
  }

  // The gate takes either capability. A device follows the draft's prose or its OpenRPC.
  #requireOneCapability({ client }: Call): void {
    const only =
      (this.#has('status-capability-of-prose') && 'network:connectionstatus') ||
      (this.#has('status-capability-of-openrpc') && 'network:status')
    if (only && !this.platform.capabilities.isPermitted(client.appId, capability(only), 'use'))
      throw new RpcError(-40300, `${capability(only)} is not permitted`)
  }

  #has(name: FaultOrQuirk): boolean {
    return this.platform.behaviour.has(name)
  }
}
