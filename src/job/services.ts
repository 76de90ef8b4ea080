// Where a run finds the services that have an address of their own.
import { SERVICES } from '../../suites/index.js'
import { serviceSettingsOf, type Profile } from '../drivers/profile.js'
import type { Selection } from '../engine/plan.js'
import type { Behaviour } from '../reference/behaviour.js'
import { STAND_INS } from '../reference/services/index.js'
import type { JsonObject } from '../spec/json.js'
import { suiteOf } from '../support/id-list.js'
import { UserError } from '../support/user-error.js'

const isStandalone = (name: string): boolean => Object.hasOwn(SERVICES, name) && SERVICES[name]?.standalone === true

/** Whether the run needs no Firebolt, so that its URL is a service's. */
export function isForServicesAlone({ suites, only, rerun }: Selection): boolean {
  return [suites, only, rerun?.failed ?? []].some((names) => names.length > 0 && names.map(suiteOf).every(isStandalone))
}

/** The address to show for a run of services alone. */
export function addressOf(profile: Profile, names: readonly string[]): string {
  return (
    names.map((name) => serviceSettingsOf(profile, name).url).find((url) => typeof url === 'string') ?? names.join(', ')
  )
}

export function withAddress(profile: Profile, names: readonly string[], url: string): Profile {
  if (!/^(ws|http)s?:\/\//i.test(url) || !URL.canParse(url))
    throw new UserError(`"${url}" is not a ws:// or http:// URL. Thunder's looks like ws://127.0.0.1:9998/jsonrpc.`)
  return {
    ...profile,
    ...Object.fromEntries(names.map((name) => [name, { ...serviceSettingsOf(profile, name), url }])),
  }
}

/** Starts the stand-ins of these suites, and returns the profile that leads to them. */
export async function startStandIns(
  names: readonly string[],
  behaviour: Behaviour,
  whenDone: (stop: () => Promise<unknown>) => void,
): Promise<Profile> {
  const parts: [string, JsonObject][] = []
  for (const [name, load] of Object.entries(STAND_INS).filter(([each]) => names.includes(each))) {
    const { settings, stop } = await (await load())(behaviour, 0)
    whenDone(stop)
    parts.push([name, settings])
  }
  return Object.fromEntries(parts)
}
