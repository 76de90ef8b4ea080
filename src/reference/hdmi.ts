// Two HDMI inputs: what is plugged into them, which is switched to, and the events that follow from both.
import { sameJson, without, type Json, type JsonObject } from '../spec/json.js'
import type { Handlers } from './client.js'
import type { Fault } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, refused } from './rpc-error.js'

/** What each port's source does at the start. */
const SOURCES: Record<string, JsonObject> = {
  HDMI1: { connected: true, signal: 'stable', autoLowLatencyModeSignalled: false },
  HDMI2: { connected: false, signal: 'stable', autoLowLatencyModeSignalled: false },
}
const PORTS = Object.keys(SOURCES)

const EVENTS = {
  connected: 'HDMIInput.onConnectionChanged',
  signal: 'HDMIInput.onSignalChanged',
  autoLowLatencyModeSignalled: 'HDMIInput.onAutoLowLatencyModeSignalChanged',
}

export class Hdmi implements Part {
  readonly #sources = new Map(Object.entries(SOURCES))
  #active: string | undefined

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'HDMIInput.ports': () => PORTS.map((port) => this.#describe(this.#has('duplicate-ports') ? 'HDMI1' : port)),
    'HDMIInput.port': ({ params: { portId } }) => {
      const port = this.#describe(this.#has('always-first-port') ? 'HDMI1' : known(portId))
      return portId === 'HDMI2' && this.#has('incomplete-second-port') ? without(port, 'arcCapable') : port
    },
    'HDMIInput.open': ({ params }) => {
      if (this.#has('open-wants-other-name')) throw invalidParams('port is missing')
      const port = this.#has('opens-any-port') ? textParam(params, 'portId') : known(params.portId)
      return this.#has('open-does-not-switch') ? null : this.#changing(() => (this.#active = port))
    },
    'HDMIInput.close': () => {
      if (this.#active === undefined && this.#has('close-needs-open-port')) throw refused('No port is open')
      return this.#changing(() => (this.#active = undefined))
    },
  }

  readonly controls: Controls = {
    hdmi: (params) => {
      const port = known(params.port)
      this.#changing(() => this.#sources.set(port, { ...this.#sources.get(port), ...without(params, 'port') }))
    },
  }

  get state(): JsonObject {
    const changed = [...this.#sources].filter(([port, source]) => !sameJson(source, SOURCES[port]))
    return { hdmi: { ...Object.fromEntries(changed), ...(this.#active !== undefined && { open: this.#active }) } }
  }

  #describe(port: string): JsonObject {
    const setting = (name: string, of: string): Json | undefined =>
      this.#has('stale-port-settings') ? undefined : this.platform.properties.named(`HDMIInput.${name}`, { port: of })
    const edidVersion = setting('edidVersion', this.#has('one-edid-for-all-ports') ? 'HDMI1' : port) ?? '2.0'
    const status = this.#status(port, this.#has('stale-port-status') ? SOURCES[port] : this.#sources.get(port))
    // Auto low latency mode exists from EDID 2.0 on.
    const hasAllm = (despite: Fault): boolean => edidVersion === '2.0' || this.#has(despite)
    return {
      port,
      ...status,
      arcCapable: port === 'HDMI1',
      arcConnected: status.connected ?? false,
      edidVersion,
      autoLowLatencyModeCapable:
        hasAllm('allm-capable-with-old-edid') && (setting('autoLowLatencyModeCapable', port) ?? true),
      autoLowLatencyModeSignalled:
        hasAllm('allm-signalled-with-old-edid') && status.autoLowLatencyModeSignalled === true,
    }
  }

  /** What the device can tell of a source. It sees a signal only on the port that it is switched to. */
  #status(
    port: string,
    { connected = false, signal = 'none', autoLowLatencyModeSignalled }: JsonObject = {},
  ): JsonObject {
    return {
      connected,
      signal: port !== this.#active ? 'unknown' : connected ? signal : 'none',
      autoLowLatencyModeSignalled: connected === true && autoLowLatencyModeSignalled === true,
    }
  }

  /** Makes a change, and announces whatever it did to the ports. */
  #changing(change: () => unknown): null {
    const statusOf = (port: string): JsonObject => this.#status(port, this.#sources.get(port))
    const before = new Map(PORTS.map((port) => [port, statusOf(port)]))
    change()
    for (const port of PORTS) {
      for (const [name, event] of Object.entries(EVENTS)) {
        const value = statusOf(port)[name] ?? null
        if (value !== before.get(port)?.[name]) this.#announce(event, port, name, value)
      }
    }
    return null
  }

  #announce(event: string, port: string, name: string, value: Json): void {
    const { behaviour, events } = this.platform
    if (behaviour.has('silent-ports', event)) return
    if (value === 'stable' && behaviour.has('unsteady-signal')) events.emit(event, { port, signal: 'unstable' })
    const key = behaviour.has('allm-named-as-in-prose') ? name.replace(/Signalled$/, '') : name
    events.emit(event, {
      port: behaviour.has('announces-wrong-port', event) ? 'HDMI9' : port,
      ...(!behaviour.has('announces-port-only', event) && { [key]: value }),
    })
  }

  #has(fault: Fault): boolean {
    return this.platform.behaviour.has(fault)
  }
}

function known(port: Json | undefined): string {
  if (typeof port !== 'string' || !PORTS.includes(port)) throw refused('There is no such port')
  return port
}
