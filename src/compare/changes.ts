// What became of each check since the reference run, grouped so that one defect is one row.
import { isJudged, type CheckResult, type Clause } from '../engine/results.js'
import { causeOf, clauseOf } from '../report/groups.js'
import { groupBy } from '../support/group-by.js'
import type { FinishedRun } from './runs.js'

/** In the order in which a reader needs them. */
export const CHANGE_KINDS = ['regressed', 'fixed', 'uncovered', 'warned', 'changed', 'lost', 'gained'] as const
export type ChangeKind = (typeof CHANGE_KINDS)[number]

export interface Change {
  kind: ChangeKind
  run: string
  /** Either is missing if that run does not have the check. */
  before?: CheckResult
  after?: CheckResult
  /** The side that explains the change: the old finding for a fix, and otherwise the new result if there is one. */
  subject: CheckResult
  clause?: Clause
  cause: string
}

export interface ChangeGroup {
  kind: ChangeKind
  example: Change
  changes: Change[]
}

const ABSENT = 'the check is not in the run'

const wasJudged = (check: CheckResult | undefined): check is CheckResult => check !== undefined && isJudged(check)

function kindOf(before: CheckResult | undefined, after: CheckResult | undefined): ChangeKind | undefined {
  // A failure that is no longer looked for is not a fix.
  if (!wasJudged(after)) return wasJudged(before) ? 'lost' : undefined
  if (after.verdict === 'pass') {
    if (!wasJudged(before)) return 'gained'
    return before.verdict === 'pass' ? undefined : 'fixed'
  }
  if (!wasJudged(before)) return after.verdict === 'fail' ? 'uncovered' : 'warned'
  if (before.verdict === 'pass') return after.verdict === 'fail' ? 'regressed' : 'warned'
  // Not the message, which holds particulars that differ from run to run.
  const isSameDefect = before.clauses[0] === after.clauses[0] && before.cause === after.cause
  if (isSameDefect) return before.verdict === after.verdict ? undefined : 'changed'
  return before.verdict === 'warn' && after.verdict === 'fail' ? 'regressed' : 'changed'
}

function changesOf(reference: FinishedRun, run: FinishedRun): Change[] {
  const byId = ({ results }: FinishedRun): Map<string, CheckResult> =>
    new Map(results.checks.map((check) => [check.id, check]))
  const [old, now] = [byId(reference), byId(run)]
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((id): Change[] => {
    const [before, after] = [old.get(id), now.get(id)]
    const kind = kindOf(before, after)
    const subject = kind === 'fixed' ? before : (after ?? before)
    if (!kind || !subject) return []
    const change = { kind, run: run.name, before, after, subject }
    // One reason for not running spans many clauses.
    if (kind === 'lost') return [{ ...change, cause: after ? causeOf(after) : ABSENT }]
    if (kind === 'gained') return [{ ...change, cause: before ? causeOf(before) : ABSENT }]
    const { results } = subject === before ? reference : run
    return [{ ...change, clause: clauseOf(subject, results), cause: causeOf(subject) }]
  })
}

/** Largest first, but with the causes of one clause together. */
export function groupChanges(reference: FinishedRun, others: readonly FinishedRun[]): ChangeGroup[] {
  const groups = groupBy(
    others.flatMap((run) => changesOf(reference, run)),
    ({ kind, clause, cause, before }) => JSON.stringify([kind, clause?.id, cause, kind === 'changed' && before?.cause]),
  )
  const bySize = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((changes) => ({ kind: changes[0].kind, example: changes[0], changes }))
  return [...groupBy(bySize, ({ kind, example }) => `${kind} ${example.clause?.id}`).values()].flat()
}
