// Ripple: apps connect by id on the internal socket, or with a session on the secure one. The tool plays the launcher.
import { member, type Json } from '../spec/json.js'
import { ControlFailed, type Driver, type Link, type Performers } from './driver.js'
import { genericDriver } from './generic.js'
import type { Profile } from './profile.js'
import { withQuery } from './urls.js'

export function rippleDriver(url: string, profile: Profile): Driver {
  const isInternal = new URL(url).searchParams.has('appId')
  const generic = genericDriver(url, profile, (appId) => (isInternal ? withQuery(url, { appId }) : undefined))
  const secureUrl = profile.ripple?.secureUrl
  const canLaunch = secureUrl !== undefined && Object.keys(profile.apps ?? {}).length > 0
  return { ...generic, actions: canLaunch ? launcherActions(secureUrl) : {} }
}

function launcherActions(secureUrl: string): Performers {
  // For an app that is running already, this hands it the intent.
  async function openSession(link: Link, appId: string, intent: Json): Promise<string> {
    const session = member(
      await link.call('lifecyclemanagement.session', { session: { app: { id: appId }, launch: { intent } } }),
      'sessionId',
    )
    if (typeof session !== 'string') throw new ControlFailed('Ripple gave no session id')
    link.markSecret(session)
    return session
  }

  return {
    async lifecycle({ appId, state, intent = null }, link) {
      if (state === 'initializing') return withQuery(secureUrl, { session: await openSession(link, appId, intent) })
      // Ripple ends a session when its app has finished unloading, or has not in time.
      if (state !== 'terminated') await link.call('lifecyclemanagement.setState', { appId, state })
    },
    intent: async ({ appId, intent }, link) => void (await openSession(link, appId, intent)),
  }
}
