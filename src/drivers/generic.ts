// Any URL. Further identities come from the URLs in the profile.
import { ControlFailed, type Admission, type AppRequest, type Control, type Driver } from './driver.js'
import { appsWith, type Profile } from './profile.js'

export function genericDriver(url: string, profile: Profile): Driver {
  const sharesSession = new URL(url).searchParams.has('session')
  const urls = Object.values(profile.apps ?? {}).flatMap((app) => app.url ?? [])

  const admit = ({ permissions, other }: AppRequest): Admission => {
    const appId = other ? appsWith(profile, permissions).find((id) => profile.apps?.[id]?.url) : undefined
    if (appId !== undefined) return { appId, url: profile.apps?.[appId]?.url ?? url }
    if (other && sharesSession) throw new ControlFailed('no app with a url in the profile has the permissions needed')
    return { url }
  }

  return {
    controls: new Set<Control>(sharesSession && urls.length === 0 ? [] : ['apps']),
    sharesSession: sharesSession || urls.some((each) => new URL(each).searchParams.has('session')),
    admit: (request) => Promise.resolve().then(() => admit(request)),
  }
}
