// One target's run, from a user's settings to its results.
import { loadSuites } from '../../suites/index.js'
import type { Profile } from '../drivers/profile.js'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import { Redactor } from '../engine/redactor.js'
import type { Results } from '../engine/results.js'
import { runChecks, type RunOptions } from '../engine/run.js'
import { loadSpecification } from '../spec/load.js'
import { HAZARDS, type Hazard } from '../spec/method-facts.js'
import type { SettingsFile } from '../support/settings-file.js'
import { UserError } from '../support/user-error.js'
import { mistakesIn } from './check-declarations.js'
import { choices, selectionOf, type RunSettings } from './settings.js'

/** What the caller brings to a run, beside the user's settings. */
export interface Surroundings extends Pick<RunOptions, 'signal' | 'commands' | 'onStart'> {
  /** Called once the settings have proved sound, before the target is touched. */
  beforeConnecting?: () => Promise<void>
}

const DEFAULT_TIMEOUT_MS = 5000
const DEFAULT_CONCURRENCY = 64
const EVERYTHING: Hazard[] = [...HAZARDS, 'unclassified']

/** Throws a `UserError`, with secrets masked, if the job cannot be done. */
export async function runTarget(settings: RunSettings, surroundings: Surroundings): Promise<Results> {
  const redactor = new Redactor()
  try {
    const options = await optionsFor(settings, redactor)
    await surroundings.beforeConnecting?.()
    return await runChecks({ ...options, ...surroundings })
  } catch (error) {
    if (error instanceof Error) error.message = redactor.text(error.message)
    throw error
  }
}

async function optionsFor(settings: RunSettings, redactor: Redactor): Promise<Omit<RunOptions, keyof Surroundings>> {
  const selection = selectionOf(settings)
  const allow = choices('--allow', settings.allow, [...HAZARDS, 'all'])
  const { data: profile, refuse } = await profileOf(settings, redactor)
  const stated = settings.url ?? profile.url
  if (stated === undefined && settings.profile !== undefined) {
    throw new UserError(`${settings.profile} has no "url". Add one, or give the URL on the command line.`)
  }
  if (stated === undefined && settings.driver !== undefined && !['reference', 'generic'].includes(settings.driver)) {
    throw new UserError(`--driver ${settings.driver} needs the target's URL, or a profile.`)
  }
  if (stated !== undefined && (settings.fault ?? settings.quirk)) {
    throw new UserError('--fault and --quirk change the built-in platform. Leave the URL out, or give them to "serve".')
  }

  const dialect =
    settings.dialect ?? profile.dialect ?? (stated === undefined ? undefined : dialectOfUrl(checkTargetUrl(stated)))

  const spec = await loadSpecification(settings.openrpc ?? profile.openrpc, dialect)
  refuse(mistakesIn(profile, spec))

  const isBuiltIn = stated === undefined
  const withDrafts = selection.drafts.length > 0
  const target = isBuiltIn
    ? (await import('./built-in.js')).builtInTarget({
        spec,
        drafts: withDrafts ? undefined : [],
        faults: settings.fault,
        quirks: settings.quirk,
      })
    : { url: checkTargetUrl(stated), profile, concurrency: DEFAULT_CONCURRENCY }

  const allowsAll = allow.includes('all') || (isBuiltIn && !settings.allow)
  return {
    ...target,
    spec,
    suites: await loadSuites(spec, withDrafts),
    dialect: dialect ?? spec.dialect,
    driver: settings.driver ?? profile.driver ?? (isBuiltIn ? 'reference' : undefined),
    selection,
    allow: EVERYTHING.filter((hazard) => allowsAll || allow.includes(hazard)),
    timeoutMs: settings.timeout ?? profile.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    concurrency: settings.concurrency ?? target.concurrency,
    redactor,
  }
}

async function profileOf({ profile }: RunSettings, redactor: Redactor): Promise<SettingsFile<Profile>> {
  if (profile === undefined) return { data: {}, refuse: () => {} }
  const { readProfileFile } = await import('../drivers/read-profile.js')
  return readProfileFile(profile, process.env, (secret) => redactor.addSecret(secret))
}
