// From a URL to a first profile.
import { existsSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { parseDocument } from 'yaml'
import { controlsOf } from '../drivers/driver.js'
import { DRIVERS } from '../drivers/index.js'
import { PROFILE_FORMAT_VERSION } from '../drivers/profile.js'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import { Redactor, replaceUrlSecrets } from '../engine/redactor.js'
import { loadSpecification } from '../spec/load.js'
import { readText } from '../support/read-text.js'
import { UserError } from '../support/user-error.js'
import { DEFAULT_TIMEOUT_MS } from '../wire/waiting.js'
import { probe } from './probe.js'
import { DRIVER_OF, profileText } from './profile-text.js'
import { countUnlocks } from './unlocks.js'
import { describeProbe, describeUnlocks, warningsOf } from './wording.js'

export interface InitSettings {
  url: string
  /** Where the profile is going to be. */
  out: string
  openrpc?: string[]
  timeout?: number
}

export interface FirstProfile {
  text: string
  /** Paragraphs, as lines: what was found, and what would unlock more. */
  summary: string[][]
  /** The environment variables that stand for the URL's secrets, with the part of it that each holds. */
  variables: Map<string, string>
}

/** Throws a `UserError`, with secrets masked, if the target does not talk. */
export async function draftProfile(settings: InitSettings): Promise<FirstProfile> {
  const redactor = new Redactor()
  redactor.noteUrl(settings.url)
  try {
    return await draft(settings, redactor)
  } catch (error) {
    if (error instanceof Error) error.message = redactor.text(error.message)
    throw error
  }
}

async function draft({ url: given, out, openrpc, timeout }: InitSettings, redactor: Redactor): Promise<FirstProfile> {
  // A profile takes the scheme in lower case only.
  const url = checkTargetUrl(given).replace(/^wss?/i, (scheme) => scheme.toLowerCase())
  const spec = await loadSpecification(openrpc, dialectOfUrl(url))
  const found = await probe(url, spec, timeout ?? DEFAULT_TIMEOUT_MS, redactor)
  const driver = DRIVER_OF[found.implementation]
  const unlocks = await countUnlocks(spec, controlsOf(DRIVERS[driver ?? 'generic'](url, {})))

  const { publicUrl, variables } = withoutSecrets(url)
  const secrets = [...variables].map(
    ([name, part]) => `The URL's ${part} is a secret, so the profile has \${${name}} in its place. Set that variable.`,
  )
  const summary = [describeProbe(found, spec), warningsOf(found, spec), secrets, describeUnlocks(unlocks)]
  const keys = {
    url: publicUrl,
    driver,
    // Naming the legacy one would overrule Firebolt 8's documents, should they be loaded later.
    dialect: found.dialect === 'legacy' ? undefined : found.dialect,
    // A name that is no path is an installed package.
    openrpc: openrpc?.map((name) => (existsSync(name) ? relative(dirname(resolve(out)), name) || '.' : name)),
    timeoutMs: timeout,
  }
  const text = profileText({
    implementation: found.implementation,
    host: new URL(url).hostname,
    keys,
    comments: summary,
  })
  return { text, summary, variables }
}

function withoutSecrets(url: string): { publicUrl: string; variables: Map<string, string> } {
  const variables = new Map<string, string>()
  const publicUrl = replaceUrlSecrets(url, (part) => {
    const stem = `FIREBOLT_${part.toUpperCase().replace(/\W/g, '_')}`
    const name = variables.has(stem) ? `${stem}_${variables.size + 1}` : stem
    variables.set(name, part)
    return `\${${name}}`
  })
  return { publicUrl, variables }
}

/** Throws unless a profile may be written there. `force` covers only a profile that this release can read. */
export function requireWritable(path: string, force: boolean): void {
  if (!existsSync(path)) return
  if (!statSync(path).isFile()) throw new UserError(`${path} is not a file. Give --out the name of a file.`)
  if (!force) throw new UserError(`${path} exists already. Choose another name with --out, or replace it with --force.`)
  const text = readText(path, 'profile')
  const document = parseDocument(text)
  const version: unknown = document.errors.length === 0 ? document.get('formatVersion') : undefined
  if (version === PROFILE_FORMAT_VERSION || text.trim() === '') return
  const problem =
    typeof version === 'number' && version > PROFILE_FORMAT_VERSION
      ? `has format version ${version}, from a newer release`
      : 'is damaged, or is not a profile'
  throw new UserError(`${path} ${problem}, so it is not replaced. Move it away, or choose another name with --out.`)
}
