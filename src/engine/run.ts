// A whole run: specification and profile -> plan -> checks over the wire -> results.
import { readDeviceManifest } from '../drivers/device-manifest.js'
import { controlsOf, type DriverName } from '../drivers/driver.js'
import { withHooks } from '../drivers/hooks.js'
import { DRIVERS } from '../drivers/index.js'
import type { Profile } from '../drivers/profile.js'
import { withDeclarations } from '../spec/declarations.js'
import type { Hazard } from '../spec/method-facts.js'
import type { Dialect, Specification } from '../spec/model.js'
import { PACKAGE } from '../support/package.js'
import type { Dial } from '../wire/wire.js'
import { askApiVersion, versionNotices } from './api-version.js'
import { isAudit, type Check, type Suite } from './check.js'
import { loadClauses, withBorrowedClauses } from './clauses.js'
import { execute, type Execution } from './execute.js'
import { Finding, sentence } from './findings.js'
import { HazardPolicy } from './hazards.js'
import { openSession } from './open-session.js'
import { matcher, planRun, type Plan, type Selection } from './plan.js'
import type { Redactor } from './redactor.js'
import { RESULTS_FORMAT_VERSION, type Results, type Verdict } from './results.js'
import { schedule } from './scheduler.js'
import type { Session } from './scope.js'
import { outcomeOf, ResultWriter, verdictOf } from './verdicts.js'

export interface RunOptions {
  url: string
  /** By default, a WebSocket. */
  dial?: Dial

  spec: Specification
  suites: readonly Suite[]
  dialect: Dialect
  profile: Profile
  /** Without one, the generic driver runs with the limits of whichever gateway is recognised. */
  driver?: DriverName
  selection: Selection
  allow: readonly Hazard[]
  timeoutMs: number
  concurrency: number
  redactor: Redactor
  signal: AbortSignal
  commands: { full: string[]; rerun: string[] }
  /** Called once the target has answered. Returns whom to tell as each check ends. */
  onStart?: (total: number) => { record: (ended: { verdict: Verdict }) => void }
}

export async function runChecks(options: RunOptions): Promise<Results> {
  const { url, suites, dialect, profile, selection, redactor, signal } = options
  const spec = withDeclarations(options.spec, profile)
  const startedAt = new Date()
  for (const each of [url, ...Object.values(profile.apps ?? {}).map((app) => app.url ?? '')]) redactor.noteUrl(each)

  const deviceManifest = profile.deviceManifest === undefined ? undefined : readDeviceManifest(profile.deviceManifest)
  const driver = withHooks(DRIVERS[options.driver ?? 'generic'](url, profile), profile)
  const isSkipped = matcher(selection.skip)
  const hazards = new HazardPolicy(new Set(options.allow), profile, deviceManifest, ({ name }) => isSkipped(name))
  const clauses = loadClauses(suites)
  const asked = suites.filter(({ name, revision }) => revision === undefined || selection.drafts?.includes(name))
  const checks = withBorrowedClauses(
    suites.flatMap((suite) => suite.checks(spec, controlsOf(driver))),
    [...clauses.values()].filter(({ suite }) => asked.some(({ name }) => name === suite)),
  )
  const plan = planRun(checks, selection, hazards)

  const recognise = options.driver === undefined
  const { session, implementation } = await openSession({
    ...options,
    spec,
    deviceManifest,
    driver,
    hazards,
    recognise,
  })

  // Not awaited yet: a target that never answers it must not hold the checks up.
  const apiVersion = askApiVersion(session)
  const progress = options.onStart?.(plan.selected.size)
  const executions = await executePlan(session, plan, options.concurrency, (execution) => {
    if (plan.selected.has(execution.check)) progress?.record({ verdict: verdictOf(execution, clauses) })
  })

  const otherVersion = versionNotices(await apiVersion, spec)

  // A bad frame is reported whichever checks were selected.
  const isReported = ({ check, ending }: Execution): boolean =>
    plan.selected.has(check) || (isAudit(check) && ending instanceof Finding)
  const transcripts = [session.target.transcript, ...[...executions.values()].map(({ transcript }) => transcript)]
  const writer = new ResultWriter(redactor, clauses, transcripts)
  const results = checks
    .flatMap(({ id }) => executions.get(id) ?? [])
    .filter(isReported)
    .map((execution) => writer.result(execution))

  const named = new Set(results.flatMap((result) => result.clauses))
  const mask = (text: string): string => redactor.text(text)
  const unrestored = session.settings.unrestored.map(
    (call) => `A setting was not put back. To restore it, call ${call}.`,
  )
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    outcome: outcomeOf(results, clauses),
    run: {
      tool: { name: PACKAGE.name, version: PACKAGE.version },
      startedAt: startedAt.toISOString(),
      durationMs: Date.now() - startedAt.getTime(),
      command: options.commands.full.map(mask),
      rerunCommand: options.commands.rerun.map(mask),
      target: { url: mask(url), driver: options.driver ?? 'generic', dialect, implementation },
      specification: { version: spec.version, documents: spec.documents },
      allowed: options.allow.filter((hazard) => hazard !== 'unclassified'),
      interrupted: signal.aborted,
      notices: [
        ...unrestored,
        ...(session.oneConnection ? [sentence(session.oneConnection)] : []),
        ...otherVersion,
        ...spec.notices,
      ].map(mask),
      clauses: [...clauses.values()].filter(({ id }) => named.has(id)),
      exchange: writer.exchange(session.target.transcript),
      latency: session.latencies.summary,
    },
    checks: results,
  }
}

async function executePlan(
  session: Session,
  plan: Plan,
  concurrency: number,
  onEnd: (execution: Execution) => void,
): Promise<Map<string, Execution>> {
  const executions = new Map<string, Execution>()
  const run = async (check: Check): Promise<void> => {
    const execution = await execute(session, check, executions)
    executions.set(check.id, execution)
    onEnd(execution)
  }
  const { target, settings, hazards } = session
  try {
    for (const [stage, checks] of plan.stages) {
      // Settings go back before anything that might take the target away.
      if (stage === 'disconnects') await settings.restoreAll()
      target.excusesDrops = stage === 'disconnects' && (hazards.allows('disruptive') || hazards.allows('lifecycle'))
      await schedule(checks, stage === 'hostile' ? 1 : concurrency, run)
    }
  } finally {
    await target.disconnectAll()
  }
  return executions
}
