// Ripple: apps connect by id on the internal socket, or with a session on the secure one.
import { member } from '../spec/json.js'
import { Changes } from '../wire/waiting.js'
import { ControlFailed, PATH_TO_STATE, type Admission, type AppRequest, type Driver, type Link } from './driver.js'
import { genericDriver } from './generic.js'
import { appsWith, type Profile } from './profile.js'
import { withQuery } from './urls.js'

const HOME_INTENT = { action: 'home', context: { source: 'device' } }
const LONGEST_LEASE_MS = 120_000

export function rippleDriver(url: string, profile: Profile): Driver {
  const generic = genericDriver(url, profile)
  const isInternal = new URL(url).searchParams.has('appId')
  const secureUrl = profile.ripple?.secureUrl
  const launched = new Set<string>()
  const releases = new Changes()

  // An app has one session at a time, so checks take turns with each identity.
  async function lease(permissions: string[]): Promise<string> {
    const candidates = appsWith(profile, permissions)
    if (candidates.length === 0) throw new ControlFailed('no app in the profile has the permissions needed')
    const free = (): string | undefined => candidates.find((id) => !launched.has(id))
    for (let waited = 0; free() === undefined && waited < LONGEST_LEASE_MS; waited += 1000) {
      await releases.until(() => free() !== undefined, 1000)
    }
    const appId = free()
    if (appId === undefined) throw new ControlFailed('every suitable app in the profile stayed in use')
    launched.add(appId)
    return appId
  }

  async function launch(
    { permissions, state = 'foreground' }: AppRequest,
    link: Link,
    base: string,
  ): Promise<Admission> {
    const appId = await lease(permissions)
    const release = (): void => {
      launched.delete(appId)
      releases.notify()
    }
    const setState = (next: string): Promise<unknown> =>
      link.call('lifecyclemanagement.setState', { appId, state: next })
    try {
      const request = { session: { app: { id: appId }, launch: { intent: HOME_INTENT } } }
      const session = member(await link.call('lifecyclemanagement.session', request), 'sessionId')
      if (typeof session !== 'string') throw new ControlFailed('Ripple gave no session id')
      link.markSecret(session)
      return {
        url: withQuery(base, { session }),
        appId,
        release,
        async prepare() {
          for (const next of PATH_TO_STATE[state]) await setState(next)
        },
        // The check may have moved or ended the app, so any of these steps can be refused.
        async dismiss(callAsApp) {
          if (state !== 'unloading') for (const next of PATH_TO_STATE.unloading) await setState(next).catch(() => {})
          await callAsApp('lifecycle.finished', {}).catch(() => {})
        },
      }
    } catch (error) {
      release()
      throw error
    }
  }

  const canLaunch = secureUrl !== undefined && Object.keys(profile.apps ?? {}).length > 0
  return {
    ...generic,
    controls: new Set([...generic.controls, ...(canLaunch ? (['lifecycle'] as const) : [])]),
    admit(request, link) {
      if (request.state !== undefined && secureUrl !== undefined) return launch(request, link, secureUrl)
      const appId = request.other && isInternal ? appsWith(profile, request.permissions)[0] : undefined
      if (appId === undefined) return generic.admit(request, link)
      return Promise.resolve({ url: profile.apps?.[appId]?.url ?? withQuery(url, { appId }), appId })
    },
  }
}
