import { join } from 'node:path'
import { SUITES } from '../../suites/index.js'
import type { DriverName } from '../drivers/driver.js'
import type { Profile } from '../drivers/profile.js'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import { Redactor } from '../engine/redactor.js'
import type { Results } from '../engine/results.js'
import { runChecks } from '../engine/run.js'
import { startPlatformThread } from '../reference/worker.js'
import { warmUpMochawesome } from '../report/mochawesome-thread.js'
import { startProgress, type Progress } from '../report/progress.js'
import { renderSummary, wantsColor } from '../report/terminal.js'
import { prepareReportFolder, writeReports } from '../report/write.js'
import { loadSpecification } from '../spec/load.js'
import { HAZARDS, type Hazard } from '../spec/method-facts.js'
import type { Dialect } from '../spec/model.js'
import { didYouMean } from '../support/nearest.js'
import { UserError } from '../support/user-error.js'
import { commandsOf } from './commands.js'
import { EXIT } from './exit-codes.js'
import { print, printNote } from './print.js'

export interface RunFlags {
  profile?: string
  driver?: DriverName
  openrpc?: string[]
  dialect?: Dialect
  suite?: string[]
  only?: string[]
  skip?: string[]
  allow?: string[]
  strict?: boolean
  timeout?: number
  concurrency?: number
  out: string
  fault?: string[]
  quirk?: string[]
}

const DEFAULT_TIMEOUT_MS = 5000
const DEFAULT_CONCURRENCY = 64
// The limits for real gateways would only be idle time here: with no quirk, it drops nothing and sends nothing late.
const BUILT_IN_PROFILE: Profile = { limits: { graceMs: 10, maxInFlight: 256 } }
const BUILT_IN_CONCURRENCY = 200
const EVERYTHING: Hazard[] = [...HAZARDS, 'unclassified']

export async function runCommand(url: string | undefined, flags: RunFlags): Promise<number> {
  const redactor = new Redactor()
  const interruption = watchForInterruption()
  try {
    const results = await run(url, flags, redactor, interruption)
    process.stdout.write(`${renderSummary(results, { color: wantsColor(process.stdout) }).trimEnd()}\n`)
    await writeReports(results, flags.out)
    print(`\nReport: ${join(flags.out, 'report.html')} (beside it: results.json, junit.xml, mochawesome.html)`)
    return exitCodeOf(results, flags.strict ?? false)
  } catch (error) {
    if (error instanceof Error) error.message = redactor.text(error.message)
    if (!interruption.aborted || !(error instanceof UserError)) throw error
    printNote(`error: ${error.message}`)
    return EXIT.interrupted
  }
}

async function run(
  given: string | undefined,
  flags: RunFlags,
  redactor: Redactor,
  signal: AbortSignal,
): Promise<Results> {
  const suites = choices(
    '--suite',
    flags.suite,
    SUITES.map(({ name }) => name),
  )
  const allow = choices('--allow', flags.allow, [...HAZARDS, 'all'])
  const profile = await profileOf(given, flags, redactor)
  const stated = given ?? profile.url
  if (stated === undefined && flags.profile !== undefined) {
    throw new UserError(`${flags.profile} has no "url". Add one, or give the URL on the command line.`)
  }
  if (stated === undefined && flags.driver !== undefined && !['reference', 'generic'].includes(flags.driver)) {
    throw new UserError(`--driver ${flags.driver} needs the target's URL, or a profile.`)
  }
  if (stated !== undefined && (flags.fault ?? flags.quirk)) {
    throw new UserError('--fault and --quirk change the built-in platform. Leave the URL out, or give them to "serve".')
  }

  const dialect =
    flags.dialect ?? profile.dialect ?? (stated === undefined ? undefined : dialectOfUrl(checkTargetUrl(stated)))
  const openrpc = flags.openrpc ?? profile.openrpc
  const builtIn =
    stated === undefined
      ? startPlatformThread({ openrpc, dialect, faults: flags.fault, quirks: flags.quirk })
      : undefined
  let progress: Progress | undefined
  try {
    const spec = await loadSpecification(openrpc, dialect)
    await prepareReportFolder(flags.out)
    warmUpMochawesome()
    const allowsAll = allow.includes('all') || (builtIn !== undefined && !flags.allow)
    return await runChecks({
      url: checkTargetUrl(stated ?? (await builtIn?.url) ?? ''),
      spec,
      suites: SUITES,
      dialect: dialect ?? spec.dialect,
      profile,
      driver: flags.driver ?? profile.driver ?? (builtIn && 'reference'),
      selection: { suites, only: flags.only ?? [], skip: flags.skip ?? [] },
      allow: EVERYTHING.filter((hazard) => allowsAll || allow.includes(hazard)),
      timeoutMs: flags.timeout ?? profile.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      concurrency: flags.concurrency ?? (profile === BUILT_IN_PROFILE ? BUILT_IN_CONCURRENCY : DEFAULT_CONCURRENCY),
      redactor,
      signal,
      commands: commandsOf(process.argv.slice(2)),
      onStart: (total) => (progress = startProgress(total, process.stdout)),
    })
  } finally {
    progress?.stop()
    await builtIn?.stop()
  }
}

async function profileOf(url: string | undefined, { profile, quirk }: RunFlags, redactor: Redactor): Promise<Profile> {
  if (profile === undefined) return url === undefined && !quirk ? BUILT_IN_PROFILE : {}
  const { readProfile } = await import('../drivers/read-profile.js')
  return readProfile(profile, process.env, (secret) => redactor.addSecret(secret))
}

/** The values of an option, which may also be joined with commas. */
function choices(option: string, values: readonly string[] = [], known: readonly string[]): string[] {
  const names = values.flatMap((value) => value.split(',')).filter(Boolean)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return names
  const hint = unknown.includes('://') ? ' Put the URL before this option.' : didYouMean(unknown, known)
  throw new UserError(`${option} takes ${known.join(', ')}, not "${unknown}".${hint}`)
}

// npm passes a terminal's Ctrl-C on, so one key press can arrive twice.
const REPEATED_SIGNAL_MS = 500

function watchForInterruption(): AbortSignal {
  const controller = new AbortController()
  let firstAt: number | undefined
  const interrupt = (): void => {
    if (firstAt !== undefined && Date.now() - firstAt > REPEATED_SIGNAL_MS) process.exit(EXIT.interrupted)
    if (firstAt === undefined)
      printNote('\nStopping: putting settings back and writing the reports. Press Ctrl-C again to quit at once.')
    firstAt ??= Date.now()
    controller.abort()
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt)
  return controller.signal
}

function exitCodeOf({ outcome, run: { interrupted }, checks }: Results, strict: boolean): number {
  const verdicts = new Set(checks.map(({ verdict }) => verdict))
  if (interrupted) return EXIT.interrupted
  if (verdicts.has('error')) return EXIT.trouble
  if (verdicts.has('fail')) return EXIT.findings
  if (verdicts.size === 1 && verdicts.has('not-run')) {
    printNote('error: None of the selected checks could run. The reasons are above.')
    return EXIT.trouble
  }
  return strict && outcome !== 'conformant' ? EXIT.findings : EXIT.ok
}
