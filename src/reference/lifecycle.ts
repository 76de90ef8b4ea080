// The 1.x lifecycle of each app. The platform is its own launcher.
import type { Json } from '../spec/json.js'
import type { Client, Handlers } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { refused } from './rpc-error.js'

const NEXT_STATES: Record<string, string[]> = {
  initializing: ['inactive'],
  inactive: ['foreground', 'background', 'suspended', 'unloading'],
  foreground: ['background', 'inactive'],
  background: ['foreground', 'inactive'],
  suspended: ['inactive'],
  unloading: [],
}

export class Lifecycle implements Part {
  readonly #states = new Map<string, string>()
  readonly #launched = new Set<string>()
  readonly #timers = new Map<string, NodeJS.Timeout>()

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'Lifecycle.state': ({ client: { appId } }) => {
      const state = this.stateOf(appId)
      if (state === 'terminated') throw refused('The app has ended')
      if (state === 'initializing' && this.#has('ready-not-awaited')) this.move(appId, 'inactive')
      return this.#has('state-always-foreground') ? 'foreground' : state
    },
    'Lifecycle.ready': ({ client: { appId } }) => {
      if (this.stateOf(appId) !== 'initializing' || this.#has('ignores-ready')) return null
      this.move(appId, 'inactive')
      // An app that simply connected has no launcher's plans to wait for.
      return this.isLaunched(appId) && !this.#has('foreground-when-ready') ? null : this.move(appId, 'foreground')
    },
    'Lifecycle.close': ({ client: { appId } }) => {
      const canClose = NEXT_STATES[this.stateOf(appId)]?.includes('inactive') && !this.#has('ignores-close')
      return canClose ? this.move(appId, 'inactive') : null
    },
    'Lifecycle.finished': ({ client: { appId } }) => {
      if (this.stateOf(appId) !== 'unloading' && !this.#has('finished-any-time'))
        throw refused('The app is not unloading')
      return this.#has('ignores-finished') ? null : this.#terminate(appId)
    },
  }

  readonly controls: Controls = {
    lifecycle: (params) => {
      const [appId, state] = [textParam(params, 'appId'), textParam(params, 'state')]
      if (state === 'terminated') return this.#terminate(appId)
      if (state !== 'initializing') return this.move(appId, state)
      this.#launched.add(appId)
      this.#enter(appId, state)
      return { session: this.platform.apps.launch(appId, params.intent) }
    },
  }

  isLaunched(appId: string): boolean {
    return this.#launched.has(appId)
  }

  stateOf(appId: string): string {
    return this.#states.get(appId) ?? 'initializing'
  }

  move(appId: string, state: string): Json {
    const previous = this.stateOf(appId)
    if (!NEXT_STATES[previous]?.includes(state) && !this.#has('any-transition'))
      throw refused(`An app cannot go from ${previous} to ${state}`)
    this.#enter(appId, state)
    if (state === 'foreground') this.platform.apps.focus(appId)
    this.#announce(appId, state, previous)
    this.platform.happenings.emit('state', appId, state, previous)
    return null
  }

  #announce(appId: string, state: string, previous: string): void {
    const event = `Lifecycle.on${state.charAt(0).toUpperCase()}${state.slice(1)}`
    const payload = {
      state: state === 'background' && this.#has('background-says-foreground') ? 'foreground' : state,
      previous: this.#has('wrong-previous') ? state : previous,
    }
    const hears = (client: Client): boolean => client.appId === appId || this.#has('lifecycle-to-everyone')
    const times = this.#has('silent-transitions') ? 0 : this.#has('double-transitions') ? 2 : 1
    for (let time = 0; time < times; time++) this.platform.events.emit(event, payload, {}, hears)
  }

  #enter(appId: string, state: string): void {
    this.#states.set(appId, state)
    clearTimeout(this.#timers.get(appId))
    const { appReadyMs, appFinishedMs } = this.platform.apps.get(appId).timeouts
    const limitMs = { initializing: appReadyMs, unloading: appFinishedMs }[state]
    if (limitMs === undefined || this.#has('no-timeouts')) return
    this.#timers.set(
      appId,
      setTimeout(() => this.#terminate(appId), this.#has('early-timeouts') ? limitMs / 4 : limitMs).unref(),
    )
  }

  #terminate(appId: string): null {
    const { happenings, clients } = this.platform
    const previous = this.stateOf(appId)
    this.#enter(appId, 'terminated')
    this.#launched.delete(appId)
    happenings.emit('state', appId, 'terminated', previous)
    const leaving = this.#has('closes-ended-apps') ? [...clients].filter((client) => client.appId === appId) : []
    for (const { channel } of leaving) setImmediate(() => channel.close())
    return null
  }

  #has(name: FaultOrQuirk): boolean {
    return this.platform.behaviour.has(name)
  }
}
