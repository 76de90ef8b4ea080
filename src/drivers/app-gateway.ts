// RDK8's AppGateway: apps connect with a session, and the plugins in Thunder launch them and hold the settings.
import { UserError } from '../support/user-error.js'
import type { Limits } from '../wire/line.js'
import { AppManager } from './app-gateway/app-manager.js'
import { launcherActions } from './app-gateway/launcher.js'
import { preferenceAction } from './app-gateway/preferences.js'
import { Thunder, ThunderUnreachable } from './app-gateway/thunder.js'
import { DeclaredApps } from './declared-apps.js'
import { ControlFailed, type Driver } from './driver.js'
import type { Profile } from './profile.js'
import { withQuery } from './urls.js'

/** First subscriptions in quick succession crash it, and one slow call stalls the others. */
export const APP_GATEWAY_LIMITS: Partial<Limits> = { maxInFlight: 4, subscriptionSpacingMs: 1000 }

const THUNDER_PORT = 9998

export function appGatewayDriver(url: string, profile: Profile): Driver {
  const {
    thunderUrl = `http://${new URL(url).hostname}:${THUNDER_PORT}/jsonrpc`,
    token,
    app,
  } = profile.appGateway ?? {}
  const thunder = new Thunder(thunderUrl, token)
  const manager = new AppManager(thunder)
  const declared = new DeclaredApps(profile)
  const canLaunch = Object.keys(profile.apps ?? {}).length > 0
  let session = new URL(url).searchParams.get('session') ?? ''

  return {
    traits: [
      'apps',
      ...(canLaunch ? (['launcher'] as const) : []),
      ...(declared.havePermissions ? (['permissions'] as const) : []),
    ],
    actions: {
      preference: preferenceAction(thunder),
      ...(canLaunch && launcherActions(url, () => session, thunder, manager)),
    },
    limits: APP_GATEWAY_LIMITS,
    // Only one app has focus, so checks must take turns with their apps.
    sharesSession: true,

    async locate(link) {
      if (token) link.markSecret(token)
      const loaded = await manager.loaded(link).catch((error: unknown) => {
        if (error instanceof ThunderUnreachable)
          throw new UserError(`${error.message}. Forward its port, or give appGateway.thunderUrl in a profile.`)
        if (!(error instanceof ControlFailed)) throw error
        // A device without AppManager has sessions from elsewhere, and its settings can still be changed.
        if (session && !canLaunch) return []
        throw new UserError(`Cannot list the device's apps. ${error.message}.`)
      })
      session ||= loaded.find(({ appId }) => appId === app)?.session ?? ''
      if (session) return withQuery(url, { session })
      const problem = app === undefined ? 'The URL has no session' : `The app ${app} is not loaded`
      const ids = loaded.map(({ appId }) => appId).join(', ') || 'none'
      throw new UserError(`${problem}. Name a loaded app as appGateway.app in a profile. Loaded now: ${ids}.`)
    },

    // The gateway keeps listeners by connection, so a second one on the same session can be the other app.
    identify(request) {
      if (declared.isWanted(request)) return declared.choose(request)
      return Promise.resolve({ url: withQuery(url, { session }) })
    },
  }
}
