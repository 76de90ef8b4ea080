// One target's run, from a user's settings to its results.
import { loadSuites } from '../../suites/index.js'
import { DRIVER_NAMES } from '../drivers/driver.js'
import type { Profile } from '../drivers/profile.js'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import { Redactor } from '../engine/redactor.js'
import type { Results } from '../engine/results.js'
import { runChecks, type RunOptions } from '../engine/run.js'
import { loadSpecification } from '../spec/load.js'
import { EVERY_HAZARD, HAZARDS } from '../spec/method-facts.js'
import type { SettingsFile } from '../support/settings-file.js'
import { UserError } from '../support/user-error.js'
import { DEFAULT_TIMEOUT_MS } from '../wire/waiting.js'
import { mistakesIn } from './check-declarations.js'
import { loadGate } from './gate.js'
import { rerunOf } from './rerun-failed.js'
import { addressOf, isForServicesAlone, withAddress } from './services.js'
import { choices, selectionOf, type RunSettings } from './settings.js'

/** What the caller brings to a run, beside the user's settings. */
export interface Surroundings extends Pick<RunOptions, 'signal' | 'commands' | 'onStart'> {
  /** Called once the settings have proved sound, before the target is touched. */
  beforeConnecting?: () => Promise<void>
}

const DEFAULT_CONCURRENCY = 64

/** Throws a `UserError`, with secrets masked, if the job cannot be done. */
export async function runTarget(settings: RunSettings, surroundings: Surroundings): Promise<Results> {
  const redactor = new Redactor()
  const stops: (() => Promise<unknown>)[] = []
  try {
    const options = await optionsFor(settings, redactor, (stop) => stops.push(stop))
    const gate = await loadGate(settings.baseline)
    await surroundings.beforeConnecting?.()
    return gate(await runChecks({ ...options, ...surroundings }))
  } catch (error) {
    if (error instanceof Error) error.message = redactor.text(error.message)
    throw error
  } finally {
    await Promise.all(stops.map((stop) => stop()))
  }
}

async function optionsFor(
  settings: RunSettings,
  redactor: Redactor,
  whenDone: (stop: () => Promise<unknown>) => void,
): Promise<Omit<RunOptions, keyof Surroundings>> {
  const selection = selectionOf(settings, await rerunOf(settings))
  const allow = choices('--allow', settings.allow, [...HAZARDS, 'all'])
  const { data: profile, refuse } = await profileOf(settings, redactor)
  const { services } = selection
  const isFirebolt = !isForServicesAlone(selection)
  const stated =
    settings.url ?? (isFirebolt || settings.profile === undefined ? profile.url : addressOf(profile, services))
  if (stated === undefined && settings.profile !== undefined) {
    throw new UserError(`${settings.profile} has no "url". Add one, or give the URL on the command line.`)
  }
  const [driverName] =
    typeof settings.driver === 'string' ? choices('--driver', [settings.driver], DRIVER_NAMES) : [settings.driver?.name]
  if (stated === undefined && driverName !== undefined && !['reference', 'generic'].includes(driverName)) {
    throw new UserError(`--driver ${driverName} needs the target's URL, or a profile.`)
  }
  if (stated !== undefined && (settings.fault ?? settings.quirk)) {
    throw new UserError('--fault and --quirk change the built-in platform. Leave the URL out, or give them to "serve".')
  }

  const dialect =
    settings.dialect ??
    profile.dialect ??
    (stated === undefined || !isFirebolt ? undefined : dialectOfUrl(checkTargetUrl(stated)))

  const spec = await loadSpecification(settings.openrpc ?? profile.openrpc, dialect)
  refuse(mistakesIn(profile, spec))

  const isBuiltIn = stated === undefined
  const { journal: folder, resume = false } = settings
  if (resume && (isBuiltIn || folder === undefined))
    throw new UserError(
      'There is no journal to resume from. Give --resume with the target and options of the unfinished run.',
    )
  const withDrafts = selection.drafts.length > 0
  const platform = { spec, drafts: withDrafts ? undefined : [], faults: settings.fault, quirks: settings.quirk }
  const target = isBuiltIn
    ? await import('./built-in.js').then(({ builtInTarget }) => builtInTarget(platform, services, whenDone))
    : {
        url: isFirebolt ? checkTargetUrl(stated) : stated,
        profile: isFirebolt || settings.url === undefined ? profile : withAddress(profile, services, settings.url),
        concurrency: DEFAULT_CONCURRENCY,
      }

  const allowsAll = allow.includes('all') || (isBuiltIn && !settings.allow)
  return {
    ...target,
    spec,
    suites: [...(await loadSuites(spec, withDrafts, services)), ...(settings.suites ?? [])],
    dialect: dialect ?? spec.dialect,
    driver: isFirebolt ? (settings.driver ?? profile.driver ?? (isBuiltIn ? 'reference' : undefined)) : undefined,
    selection,
    allow: EVERY_HAZARD.filter((hazard) => allowsAll || allow.includes(hazard)),
    timeoutMs: settings.timeout ?? profile.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    concurrency: settings.concurrency ?? target.concurrency,
    retries: settings.retries,
    journal: isBuiltIn || folder === undefined ? undefined : { folder, resume },
    redactor,
  }
}

async function profileOf({ profile }: RunSettings, redactor: Redactor): Promise<SettingsFile<Profile>> {
  if (profile === undefined) return { data: {}, refuse: () => {} }
  const { readProfileFile } = await import('../drivers/read-profile.js')
  return readProfileFile(profile, process.env, (secret) => redactor.addSecret(secret))
}
