// The 1.x lifecycle of each app. The platform is its own launcher.
import type { Json } from '../spec/json.js'
import type { Handlers } from './client.js'
import type { Events } from './events.js'
import { refused } from './rpc-error.js'

const NEXT_STATES: Record<string, string[]> = {
  initializing: ['inactive'],
  inactive: ['foreground', 'background', 'suspended', 'unloading'],
  foreground: ['background', 'inactive'],
  background: ['foreground', 'inactive'],
  suspended: ['inactive'],
  unloading: [],
}

export class Lifecycle {
  readonly #states = new Map<string, string>()

  constructor(private readonly events: Events) {}

  readonly handlers: Handlers = {
    'Lifecycle.state': ({ client }) => this.#stateOf(client.appId),
    'Lifecycle.ready': ({ client: { appId } }) => {
      if (this.#stateOf(appId) !== 'initializing') return null
      this.move(appId, 'inactive')
      return this.move(appId, 'foreground')
    },
    'Lifecycle.close': ({ client: { appId } }) =>
      NEXT_STATES[this.#stateOf(appId)]?.includes('inactive') ? this.move(appId, 'inactive') : null,
    'Lifecycle.finished': ({ client: { appId } }) => {
      if (this.#stateOf(appId) !== 'unloading') throw refused('The app is not unloading')
      this.#states.delete(appId)
      return null
    },
  }

  isLaunched(appId: string): boolean {
    return this.#states.has(appId)
  }

  launch(appId: string): void {
    this.#states.set(appId, 'initializing')
  }

  move(appId: string, state: string): Json {
    const previous = this.#stateOf(appId)
    if (!NEXT_STATES[previous]?.includes(state)) throw refused(`An app cannot go from ${previous} to ${state}`)
    this.#states.set(appId, state)
    const event = `Lifecycle.on${state.charAt(0).toUpperCase()}${state.slice(1)}`
    this.events.emit(event, { state, previous }, {}, (client) => client.appId === appId)
    return null
  }

  #stateOf(appId: string): string {
    return this.#states.get(appId) ?? 'initializing'
  }
}
