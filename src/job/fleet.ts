// The devices of a fleet: what each is called, and where its reports go.
import { join, resolve } from 'node:path'
import { nameRuns, numberRepeats } from '../compare/runs.js'
import type { Profile } from '../drivers/profile.js'
import { readProfile } from '../drivers/read-profile.js'
import { Redactor } from '../engine/redactor.js'
import { UserError } from '../support/user-error.js'

export interface Device {
  name: string
  profile: string
  out: string
}

const MAX_FOLDER_LENGTH = 60

export function planFleet(profiles: readonly string[], out: string): { devices: Device[]; notices: string[] } {
  const twice = profiles.find((path, index) => profiles.findIndex((other) => resolve(other) === resolve(path)) < index)
  if (twice !== undefined) throw new UserError(`--profile names ${twice} twice. Two runs would disturb each other.`)

  const described = profiles.map((path) => ({ path, ...peek(path) }))
  const names = nameRuns(described.map(({ path, name }) => ({ path, stated: name })))
  const folders = numberRepeats(names.map(folderName), (name, count) => `${name}-${count}`)
  return {
    devices: profiles.map((profile, index) => ({
      name: names[index] ?? profile,
      profile,
      out: join(out, folders[index] ?? ''),
    })),
    notices: described.flatMap(({ path, url }, index) => {
      const twin = described.slice(0, index).find((other) => url !== undefined && other.url === url)
      return twin ? [`${twin.path} and ${path} have the same URL. Runs that share a device can fail each other.`] : []
    }),
  }
}

/** A bad profile costs only its own device, whose run says what is wrong with it. */
function peek(path: string): Pick<Profile, 'name' | 'url'> {
  const redactor = new Redactor()
  try {
    const { name, url } = readProfile(path, process.env, (secret) => redactor.addSecret(secret))
    if (url !== undefined) redactor.noteUrl(url)
    return { name: name && redactor.text(name), url }
  } catch (error) {
    if (error instanceof UserError) return {}
    throw error
  }
}

function folderName(name: string): string {
  const words = [...name.replace(/[^\p{L}\p{N}._]+/gu, '-')].slice(0, MAX_FOLDER_LENGTH).join('')
  return words.replace(/^[.-]+|[.-]+$/g, '') || 'device'
}
