// The 1.x lifecycle of each app. The platform is its own launcher.
import type { Json } from '../spec/json.js'
import type { Handlers } from './client.js'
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

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'Lifecycle.state': ({ client }) => this.stateOf(client.appId),
    'Lifecycle.ready': ({ client: { appId } }) => {
      if (this.stateOf(appId) !== 'initializing') return null
      this.move(appId, 'inactive')
      // An app that simply connected has no launcher's plans to wait for.
      return this.isLaunched(appId) ? null : this.move(appId, 'foreground')
    },
    'Lifecycle.close': ({ client: { appId } }) =>
      NEXT_STATES[this.stateOf(appId)]?.includes('inactive') ? this.move(appId, 'inactive') : null,
    'Lifecycle.finished': ({ client: { appId } }) => {
      if (this.stateOf(appId) !== 'unloading') throw refused('The app is not unloading')
      return this.#terminate(appId)
    },
  }

  readonly controls: Controls = {
    lifecycle: (params) => {
      const [appId, state] = [textParam(params, 'appId'), textParam(params, 'state')]
      if (state === 'terminated') return this.#terminate(appId)
      if (state !== 'initializing') return this.move(appId, state)
      this.#states.delete(appId)
      this.#launched.add(appId)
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
    const { events, apps, happenings } = this.platform
    const previous = this.stateOf(appId)
    if (!NEXT_STATES[previous]?.includes(state)) throw refused(`An app cannot go from ${previous} to ${state}`)
    this.#states.set(appId, state)
    if (state === 'foreground') apps.focus(appId)
    events.emit(
      `Lifecycle.on${state.charAt(0).toUpperCase()}${state.slice(1)}`,
      { state, previous },
      {},
      (client) => client.appId === appId,
    )
    happenings.emit('state', appId, state, previous)
    return null
  }

  #terminate(appId: string): null {
    this.platform.happenings.emit('state', appId, 'terminated', this.stateOf(appId))
    this.#states.delete(appId)
    this.#launched.delete(appId)
    return null
  }
}
