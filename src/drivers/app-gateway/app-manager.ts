// Launches, moves and ends apps through Thunder's AppManager. Its calls return before the app has moved.
import { setTimeout as sleep } from 'node:timers/promises'
import { itemsOf, member, type Json, type JsonObject } from '../../spec/json.js'
import type { Lifecycle2State } from '../../spec/method-facts.js'
import { ControlFailed, type Errand } from '../driver.js'
import type { Thunder } from './thunder.js'

export interface LoadedApp {
  appId: string
  /** AppManager's `appInstanceId`, which is also the window manager's name for the app. */
  session: string
  /** In lower case, so that it is the Lifecycle2 state where there is one. */
  state: string
}

const POLL_MS = 50
/** Starting a container takes longer than answering a call. */
const PATIENCE = 4
/** The gateway knows a session only from `initializing` on. */
const NOT_STARTED = ['unknown', 'unloaded', 'loading']
const METHODS: Partial<Record<Lifecycle2State, string>> = {
  active: 'launchApp',
  paused: 'closeApp',
  terminating: 'terminateApp',
}

export class AppManager {
  readonly #intents = new Map<string, string>()

  constructor(private readonly thunder: Thunder) {}

  async loaded(link: Errand): Promise<LoadedApp[]> {
    const result = await this.thunder.call(link, 'AppManager', 'getLoadedApps')
    return itemsOf(result).flatMap((entry) => {
      const [appId, session, state] = ['appId', 'appInstanceId', 'lifecycleState'].map((key) => member(entry, key))
      if (typeof appId !== 'string' || typeof session !== 'string' || typeof state !== 'string') return []
      if (session === '' || state === 'APP_STATE_UNLOADED') return []
      link.markSecret(session)
      return { appId, session, state: state.replace('APP_STATE_', '').toLowerCase() }
    })
  }

  async find(link: Errand, appId: string): Promise<LoadedApp | undefined> {
    return (await this.loaded(link)).find((app) => app.appId === appId)
  }

  async require(link: Errand, appId: string): Promise<LoadedApp> {
    const app = await this.find(link, appId)
    if (!app) throw new ControlFailed(`${appId} is not loaded`)
    return app
  }

  /** Returns the session of a new instance, which will go no further than `paused` by itself. */
  async preload(link: Errand, appId: string, intent: Json): Promise<string> {
    if (await this.find(link, appId)) await this.end(link, appId)
    this.#intents.set(appId, JSON.stringify(intent))
    await this.thunder.call(link, 'AppManager', 'preloadApp', this.#launchParams(appId))
    const app = await this.#until(link, appId, 'start', (now) => now !== undefined && !NOT_STARTED.includes(now.state))
    return app?.session ?? ''
  }

  async move(link: Errand, appId: string, state: Lifecycle2State): Promise<void> {
    const method = METHODS[state]
    if (!method) throw new ControlFailed('AppManager has no call that suspends or hibernates an app')
    await this.thunder.call(link, 'AppManager', method, state === 'active' ? this.#launchParams(appId) : { appId })
    await this.reach(link, appId, state)
  }

  async reach(link: Errand, appId: string, state: Lifecycle2State): Promise<void> {
    await this.#until(link, appId, `become ${state}`, (now) => (now?.state ?? 'terminating') === state)
  }

  async end(link: Errand, appId: string): Promise<void> {
    // Two types of close bring an app back, so it is gone only when it has stayed away for a moment.
    for (let round = 0; round < 2; round++) {
      const app = await this.find(link, appId)
      if (app) {
        // It may be on its way out already, and the wait tells.
        await this.thunder.call(link, 'AppManager', 'killApp', { appId }).catch(() => {})
        await this.#until(link, appId, 'end', (now) => now?.session !== app.session)
      }
      if (round === 0) await sleep(2 * POLL_MS)
    }
  }

  // Activating an app replaces its intent, so it gets the same one again.
  #launchParams(appId: string): JsonObject {
    return { appId, intent: this.#intents.get(appId) ?? '', launchArgs: '' }
  }

  async #until(
    link: Errand,
    appId: string,
    what: string,
    holds: (app: LoadedApp | undefined) => boolean,
  ): Promise<LoadedApp | undefined> {
    const giveUpAt = performance.now() + PATIENCE * link.timeoutMs
    for (;;) {
      const app = await this.find(link, appId)
      if (holds(app)) return app
      if (performance.now() > giveUpAt) throw new ControlFailed(`AppManager did not let ${appId} ${what} in time`)
      await sleep(POLL_MS)
    }
  }
}
