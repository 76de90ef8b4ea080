// Any URL. Further identities come from the profile.
import type { Trait } from './controls.js'
import { DeclaredApps } from './declared-apps.js'
import type { Driver } from './driver.js'
import type { Profile } from './profile.js'

const hasSession = (url: string): boolean => URL.canParse(url) && new URL(url).searchParams.has('session')

/** `urlOf` says how a declared app without a `url` of its own connects, if it can. */
export function genericDriver(url: string, profile: Profile, urlOf?: (appId: string) => string | undefined): Driver {
  const declared = new DeclaredApps(profile, urlOf)
  const urls = Object.values(profile.apps ?? {}).flatMap((app) => app.url ?? [])
  const traits: Trait[] = []
  if (!hasSession(url) || urls.length > 0) traits.push('apps')
  if (declared.havePermissions) traits.push('permissions')

  return {
    traits,
    actions: {},
    sharesSession: [url, ...urls].some(hasSession),
    identify(request) {
      if (declared.isWanted(request) || (request.other && hasSession(url))) return declared.choose(request)
      return Promise.resolve({ url })
    },
  }
}
