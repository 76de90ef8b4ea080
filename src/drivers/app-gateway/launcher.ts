// The lifecycle controls. The gateway derives its 1.x states from Lifecycle2's and from focus, and so does this.
import type { AppState, Lifecycle2State } from '../../spec/method-facts.js'
import { ControlFailed, type Link, type Performers } from '../driver.js'
import { withQuery } from '../urls.js'
import type { AppManager } from './app-manager.js'
import type { Thunder } from './thunder.js'

const STATES: Record<Exclude<AppState, 'initializing'>, Lifecycle2State> = {
  inactive: 'paused',
  foreground: 'active',
  background: 'active',
  suspended: 'suspended',
  unloading: 'terminating',
}

/** `mainSession` gives the session of the run's own connection, whose app has focus when no launched one does. */
export function launcherActions(
  url: string,
  mainSession: () => string,
  thunder: Thunder,
  manager: AppManager,
): Performers {
  let focused: string | undefined

  async function giveFocus(link: Link, client: string): Promise<void> {
    await thunder.call(link, 'RDKWindowManager', 'setFocus', { client })
    focused = client
  }

  async function spareMain(link: Link, appId: string): Promise<void> {
    if ((await manager.find(link, appId))?.session === mainSession())
      throw new ControlFailed(`${appId} holds the run's own session: list other apps under "apps" in the profile`)
  }

  // The platform holds an app in `initializing` until it makes this 1.x call, whichever API it speaks otherwise.
  async function sayReady(link: Link, session: string): Promise<void> {
    const connection = await link.connect(withQuery(url, { session }), 'ready')
    try {
      await link.call('Lifecycle.ready', {}, connection)
    } finally {
      await connection.close()
    }
  }

  async function move(link: Link, appId: string, state: Lifecycle2State): Promise<void> {
    const app = await manager.require(link, appId)
    if (app.state === 'initializing' && state !== 'terminating') {
      await sayReady(link, app.session)
      await manager.reach(link, appId, 'paused')
      if (state === 'paused') return
    }
    if (app.state !== state) await manager.move(link, appId, state)
  }

  return {
    async lifecycle({ appId, state, intent = null }, link) {
      await spareMain(link, appId)
      if (state === 'initializing') return withQuery(url, { session: await manager.preload(link, appId, intent) })
      if (state === 'terminated') {
        await manager.end(link, appId)
        if (focused !== undefined && focused !== mainSession()) await giveFocus(link, mainSession())
        return
      }
      // Focus comes first, because it decides which event announces an app that becomes active.
      const { session } = await manager.require(link, appId)
      if (state === 'foreground') await giveFocus(link, session)
      if (state === 'background' && focused === session) await giveFocus(link, mainSession())
      await move(link, appId, STATES[state])
    },
    lifecycle2: ({ appId, state }, link) => move(link, appId, state),
    focus: async ({ appId }, link) => giveFocus(link, (await manager.require(link, appId)).session),
  }
}
