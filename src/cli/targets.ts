// Decides whether `run` has one target or a fleet.
import { existsSync } from 'node:fs'
import { UserError } from '../support/user-error.js'
import type { RunFlags } from './run.js'

export interface TargetFlags extends Omit<RunFlags, 'profile'> {
  profile?: string[]
}

const isAddress = (word: string): boolean => /:\/\/|:\d+(\/|$)/.test(word) && !existsSync(word)

export async function runTargets(givenUrl: string | undefined, flags: TargetFlags): Promise<number> {
  // In `--profile FILE URL`, the list of profiles has swallowed the URL.
  const words = flags.profile ?? []
  const isUrl = (word: string, index: number): boolean => index > 0 && isAddress(word)
  const profiles = words.filter((word, index) => !isUrl(word, index))
  const [url, ...moreUrls] = [...(givenUrl === undefined ? [] : [givenUrl]), ...words.filter(isUrl)]
  if (moreUrls.length > 0) throw new UserError('Give one URL. For several devices, give a --profile for each.')
  if (profiles.length <= 1) return (await import('./run.js')).runCommand(url, { ...flags, profile: profiles[0] })
  if (url !== undefined) throw new UserError('Several profiles cannot share a URL. Give each profile its own "url".')
  return (await import('./fleet.js')).fleetCommand(profiles, flags.out)
}
