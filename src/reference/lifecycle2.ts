// Firebolt 8's lifecycle, as another view of the 1.x one. Only hibernation is its own.
import type { Json, JsonObject } from '../spec/json.js'
import type { Client, Handlers } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { refused } from './rpc-error.js'

const VIEW: Record<string, string> = {
  initializing: 'initializing',
  inactive: 'paused',
  foreground: 'active',
  background: 'active',
  suspended: 'suspended',
  unloading: 'terminating',
  terminated: 'terminating',
}
const FAULTY_LAG_MS = 400

export class Lifecycle2 implements Part {
  readonly #hibernated = new Set<string>()
  readonly #unsent = new Map<string, JsonObject[]>()
  readonly #stale = new Map<string, { state: string; until: number }>()

  constructor(private readonly platform: Platform) {
    platform.happenings.on('state', (appId, state, previous) => {
      const from = this.#hibernated.delete(appId) ? 'hibernated' : VIEW[previous]
      const to = VIEW[state]
      // An app that is killed is not told.
      if (from && to && from !== to && state !== 'terminated') this.#announce(appId, from, to)
    })
  }

  readonly handlers: Handlers = {
    'Lifecycle2.state': ({ client: { appId } }) => {
      const stale = this.#stale.get(appId)
      if (stale && performance.now() < stale.until) return stale.state
      return this.#has('state2-stuck') ? 'initializing' : this.#stateOf(appId)
    },
    'Lifecycle2.close': ({ client, params }) => this.#close(client, params.type),
  }

  readonly controls: Controls = {
    lifecycle2: (params) => this.#move(textParam(params, 'appId'), textParam(params, 'state')),
  }

  #stateOf(appId: string): string {
    return this.#hibernated.has(appId) ? 'hibernated' : (VIEW[this.platform.lifecycle.stateOf(appId)] ?? 'initializing')
  }

  #move(appId: string, to: string): Json {
    const from = this.#stateOf(appId)
    if (from === to) return null
    if (from === 'suspended' && to === 'hibernated') this.#hibernated.add(appId)
    else if (from === 'hibernated' && to === 'suspended') this.#hibernated.delete(appId)
    else {
      const state = Object.keys(VIEW).find((name) => VIEW[name] === to)
      if (!state) throw refused(`An app cannot go from ${from} to ${to}`)
      return this.platform.lifecycle.move(appId, state)
    }
    this.#announce(appId, from, to)
    return null
  }

  #close({ appId, channel }: Client, type: Json | undefined): null {
    if (this.#stateOf(appId) !== 'active' || this.#has('close2-ignored')) return null
    if ((type === 'killReload' || type === 'killReactivate') && this.#has('kills-without-events')) {
      setImmediate(() => channel.close())
      return null
    }
    this.#move(appId, 'paused')
    const ends = type === 'deactivate' ? this.#has('deactivate-unloads') : !this.#has('close2-only-deactivates')
    if (ends) this.#move(appId, 'terminating')
    return null
  }

  #announce(appId: string, from: string, to: string): void {
    if (this.#has('state2-announced-early'))
      this.#stale.set(appId, { state: from, until: performance.now() + FAULTY_LAG_MS })
    if (this.#has('history-silent')) return
    const step = {
      ...(!this.#has('history-lacks-old-state') && { oldState: this.#has('history-wrong-old-state') ? to : from }),
      newState: this.#has('history-wrong-new-state') ? from : to,
    }
    const detour = [
      { ...step, newState: 'resuming' },
      { ...step, oldState: 'resuming' },
    ]
    const steps = this.#has('history-twice') ? [step, step] : this.#has('history-unknown-state') ? detour : [step]
    if (!this.#has('history-batched')) return this.#emit(appId, steps)

    this.#unsent.set(appId, [...(this.#unsent.get(appId) ?? []), ...steps])
    queueMicrotask(() => {
      const history = this.#unsent.get(appId)
      if (history) this.#emit(appId, history)
      this.#unsent.delete(appId)
    })
  }

  #emit(appId: string, history: JsonObject[]): void {
    const hears = (client: Client): boolean => client.appId === appId || this.#has('history-to-everyone')
    this.platform.events.emit('Lifecycle2.onStateChanged', history, {}, hears)
  }

  #has(name: FaultOrQuirk): boolean {
    return this.platform.behaviour.has(name)
  }
}
