import { VERDICTS, type CheckResult, type Clause, type Results, type Verdict } from '../engine/results.js'
import { groupBy, type NonEmpty } from '../support/group-by.js'

export type Tally = Record<Verdict, number>

/** Results with one verdict and one cause. */
export interface CauseGroup {
  verdict: Verdict
  cause: string
  /** The clause at stake. Skipped checks are grouped across clauses and have none. */
  clause?: Clause
  checks: CheckResult[]
  /** The check that stands for the group. */
  example: CheckResult
}

const FINDING_VERDICTS: Verdict[] = ['fail', 'error', 'warn']

export function isSkipped(verdict: Verdict): boolean {
  return verdict === 'not-run' || verdict === 'not-applicable'
}

export function tally(checks: Pick<CheckResult, 'verdict'>[]): Tally {
  const counts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Tally
  for (const { verdict } of checks) counts[verdict]++
  return counts
}

export function bySuite(checks: CheckResult[]): Map<string, NonEmpty<CheckResult>> {
  return groupBy(checks, (check) => check.suite)
}

export function clauseOf(check: CheckResult, results: Results): Clause | undefined {
  return results.run.clauses.find((clause) => clause.id === check.clauses[0])
}

export function causeOf(check: CheckResult): string {
  return check.cause ?? check.message
}

/** The groups of one verdict, largest first. Waived failures are shown apart. */
export function causeGroups(results: Results, verdict: Verdict): CauseGroup[] {
  const skipped = isSkipped(verdict)
  const groups = groupBy(
    results.checks.filter((check) => check.verdict === verdict && !check.waiver),
    (check) => JSON.stringify([skipped ? '' : [check.clauses[0], check.draft && check.suite], causeOf(check)]),
  )
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((checks) => {
      const example = checks.find((check) => check.exchange.length > 0) ?? checks[0]
      const clause = skipped ? undefined : clauseOf(example, results)
      return { verdict, cause: causeOf(example), clause, checks, example }
    })
}

/** Failures, then errors, then warnings. */
export function findings(results: Results): CauseGroup[] {
  return FINDING_VERDICTS.flatMap((verdict) => causeGroups(results, verdict))
}

/** The group's methods, one entry for each module: `Device.{id, name}`. */
export function affectedMethods(group: Pick<CauseGroup, 'checks'>): string[] {
  const methods = [...new Set(group.checks.flatMap((check) => check.method ?? []))].sort()
  const modules = groupBy(methods, (method) => method.slice(0, method.indexOf('.') + 1))
  return [...modules].flatMap(([prefix, members]) =>
    prefix && members.length > 1
      ? `${prefix}{${members.map((method) => method.slice(prefix.length)).join(', ')}}`
      : members,
  )
}
