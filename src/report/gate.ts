// What the reports say about a baseline's gate. It may hold text from devices and users, which each report escapes.
import { nothingRan, type CheckResult, type GateFinding, type Results } from '../engine/results.js'
import { groupBy } from '../support/group-by.js'
import { shellCommand } from './shell.js'
import { countOf } from './text.js'

const KINDS: Record<GateFinding['kind'], { heading: string; one: string; many: string }> = {
  new: { heading: 'New failures', one: 'new failure', many: 'new failures' },
  lost: { heading: 'No longer run', one: 'check no longer runs', many: 'checks no longer run' },
  expired: { heading: 'Expired entries', one: 'expired entry', many: 'expired entries' },
  fixed: { heading: 'Entries that now pass', one: 'entry now passes', many: 'entries now pass' },
  unknown: { heading: 'Entries that name no check', one: 'entry names no check', many: 'entries name no check' },
}

export interface GateSection {
  heading: string
  count: number
  groups: { text: string; ids: string[] }[]
}

export interface GateView {
  isGreen: boolean
  verdict: string
  /** What turned the gate red. */
  red: GateSection[]
  /** What the baseline excuses. */
  excused: GateSection[]
  update: string
}

export function describeWaiver({ waiver }: CheckResult): string {
  return `${waiver?.reason ?? 'no reason given'}${waiver?.expires ? ` (until ${waiver.expires})` : ''}`
}

function section(heading: string, members: { check: string; message: string }[]): GateSection[] {
  const groups = [...groupBy(members, ({ message }) => message)]
    .map(([text, each]) => ({ text, ids: each.map(({ check }) => check) }))
    .sort((a, b) => b.ids.length - a.ids.length)
  return members.length > 0 ? [{ heading, count: members.length, groups }] : []
}

export function gateOf(results: Results): GateView | undefined {
  const { run, checks } = results
  if (!run.baseline) return undefined
  const { file, findings, unverified, resultsFile = 'results.json' } = run.baseline
  const kinds = Object.entries(KINDS)
    .map(([kind, words]) => ({ ...words, members: findings.filter((finding) => finding.kind === kind) }))
    .filter(({ members }) => members.length > 0)
  const errors = checks.filter(({ verdict }) => verdict === 'error').length
  const causes = [
    ...(run.interrupted ? ['the run was interrupted'] : []),
    ...(nothingRan(results) ? ['no check could run'] : []),
    ...(errors > 0 ? [countOf(errors, 'tool error')] : []),
    ...kinds.map(({ members: { length }, one, many }) => `${length} ${length === 1 ? one : many}`),
  ]
  const waived = checks.filter(({ waiver }) => waiver)
  const isGreen = causes.length === 0
  return {
    isGreen,
    verdict: `Gate ${isGreen ? 'green: no new failure' : `red: ${causes.join(', ')}`}; ${countOf(waived.length, 'failure')} waived by ${file}.`,
    red: kinds.flatMap(({ heading, members }) => section(heading, members)),
    excused: [
      ...section(
        'Waived failures',
        waived.map((check) => ({ check: check.id, message: `${check.clauses[0]}: ${describeWaiver(check)}` })),
      ),
      ...section(
        'Entries not verified',
        unverified.map((check) => ({ check, message: 'did not run, now or when the baseline was written' })),
      ),
    ],
    update: shellCommand([run.tool.name, 'report', resultsFile, '--write-baseline', file]),
  }
}

/** For CI test views: one failed test for each finding of the gate that is not a failed check already. */
export function withGateTests(results: Results): Results {
  const tests = (results.run.baseline?.findings ?? [])
    .filter(({ kind }) => kind !== 'new')
    .map(({ kind, check, clause, message }): CheckResult => ({
      id: check,
      suite: 'baseline',
      clauses: clause === undefined ? [] : [clause],
      verdict: 'fail',
      message: `Baseline, ${KINDS[kind].one}: ${message}`,
      durationMs: 0,
      exchange: [],
    }))
  return { ...results, checks: [...tests, ...results.checks] }
}

/** Tells the command that updates the baseline where these results are saved. */
export function savedAs(results: Results, resultsFile: string): Results {
  const { run } = results
  return run.baseline ? { ...results, run: { ...run, baseline: { ...run.baseline, resultsFile } } } : results
}
