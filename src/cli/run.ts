import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { DRAFTS, loadSuites, SUITES } from '../../suites/index.js'
import type { DriverName } from '../drivers/driver.js'
import type { Profile } from '../drivers/profile.js'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import type { Selection } from '../engine/plan.js'
import { Redactor } from '../engine/redactor.js'
import type { Results } from '../engine/results.js'
import { runChecks } from '../engine/run.js'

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
  drafts?: boolean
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
const EVERYTHING: Hazard[] = [...HAZARDS, 'unclassified']

export async function runCommand(url: string | undefined, flags: RunFlags): Promise<number> {
  // A run is over before inlining pays: without it, the whole process needs a fifth less processor time.
  setFlagsFromString('--no-turbo-inlining')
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
  const selection = selectionOf(flags)
  const allow = choices('--allow', flags.allow, [...HAZARDS, 'all'])
  const profile = await profileOf(flags, redactor)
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
  warmUpMochawesome()
  const spec = await loadSpecification(flags.openrpc ?? profile.openrpc, dialect)
  await prepareReportFolder(flags.out)
  const isBuiltIn = stated === undefined
  const withDrafts = selection.drafts.length > 0
  const target = isBuiltIn
    ? (await import('./built-in.js')).builtInTarget({
        spec,
        drafts: withDrafts ? undefined : [],
        faults: flags.fault,
        quirks: flags.quirk,
      })
    : { url: checkTargetUrl(stated), profile, concurrency: DEFAULT_CONCURRENCY }

  let progress: Progress | undefined
  try {
    const allowsAll = allow.includes('all') || (isBuiltIn && !flags.allow)
    return await runChecks({
      ...target,
      spec,
      suites: await loadSuites(spec, withDrafts),
      dialect: dialect ?? spec.dialect,
      driver: flags.driver ?? profile.driver ?? (isBuiltIn ? 'reference' : undefined),
      selection,
      allow: EVERYTHING.filter((hazard) => allowsAll || allow.includes(hazard)),
      timeoutMs: flags.timeout ?? profile.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      concurrency: flags.concurrency ?? target.concurrency,
      redactor,
      signal,
      commands: commandsOf(process.argv.slice(2)),
      onStart: (total) => (progress = startProgress(total, process.stdout)),
    })
  } finally {
    progress?.stop()
  }
}

function selectionOf({ suite, drafts: wantsAll, only = [], skip = [] }: RunFlags): Required<Selection> {
  const all = Object.keys(DRAFTS)
  const named = choices('--suite', suite, [...SUITES.map(({ name }) => name), ...all])
  const suiteOf = (pattern: string): string => pattern.split('/')[0] ?? ''
  // A report's command to rerun a check has only its id.
  const drafts = all.filter((name) => wantsAll || named.includes(name) || only.map(suiteOf).includes(name))
  return {
    suites: wantsAll && named.length > 0 ? [...named, ...all] : named,
    only,
    skip,
    drafts,
  }
}

async function profileOf({ profile }: RunFlags, redactor: Redactor): Promise<Profile> {
  if (profile === undefined) return {}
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
