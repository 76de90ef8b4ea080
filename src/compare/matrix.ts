// Each clause against each run.
import type { CheckResult, Clause, Verdict } from '../engine/results.js'
import { tally } from '../report/groups.js'
import { groupBy } from '../support/group-by.js'
import { isFinished, type NamedRun } from './runs.js'

export interface Cell {
  tone: Verdict | 'none'
  text: string
}

export interface MatrixRow {
  clause: Clause
  cells: Cell[]
  /** Whether a run has a finding here, or the runs disagree. */
  isNotable: boolean
}

const FINDINGS = ['fail', 'error', 'warn'] as const

function cellOf(checks: CheckResult[] = []): Cell {
  if (checks.length === 0) return { tone: 'none', text: '-' }
  const counts = tally(checks)
  const worst = FINDINGS.find((verdict) => counts[verdict] > 0)
  if (worst) return { tone: worst, text: `${worst} ${counts[worst]}/${checks.length}` }
  if (counts['not-run'] === 0) {
    return counts.pass > 0 ? { tone: 'pass', text: 'pass' } : { tone: 'not-applicable', text: 'not-applicable' }
  }
  return { tone: 'not-run', text: counts.pass > 0 ? `partial ${counts.pass}/${checks.length}` : 'not-run' }
}

function checksByClause(checks: CheckResult[]): (clause: string) => CheckResult[] | undefined {
  const pairs = checks.flatMap((check) => check.clauses.map((clause) => ({ clause, check })))
  const groups = groupBy(pairs, ({ clause }) => clause)
  return (clause) => groups.get(clause)?.map(({ check }) => check)
}

/** Failures first, and among them those on which the runs disagree. */
export function matrixOf(runs: readonly NamedRun[]): MatrixRow[] {
  const columns = runs.map((run) => (isFinished(run) ? checksByClause(run.results.checks) : undefined))
  const clauses = runs.filter(isFinished).flatMap(({ results }) => results.run.clauses)
  return [...groupBy(clauses, ({ id }) => id).values()]
    .map(([clause]) => {
      const cells = columns.map((checksOf): Cell =>
        checksOf ? cellOf(checksOf(clause.id)) : { tone: 'error', text: 'no results' },
      )
      const judged = cells.filter((_cell, index) => columns[index])
      const differs = new Set(judged.map(({ text }) => text)).size > 1
      const worst = FINDINGS.findIndex((verdict) => judged.some(({ tone }) => tone === verdict))
      const rank = 2 * (worst < 0 ? FINDINGS.length : worst) + (differs ? 0 : 1)
      return { rank, row: { clause, cells, isNotable: worst >= 0 || differs } }
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row)
}

/** The rows to show at once, and those to fold away. With nothing notable, all are shown. */
export function foldMatrix(matrix: MatrixRow[]): { shown: MatrixRow[]; folded: MatrixRow[] } {
  const notable = matrix.filter(({ isNotable }) => isNotable)
  if (notable.length === 0) return { shown: matrix, folded: [] }
  return { shown: notable, folded: matrix.filter(({ isNotable }) => !isNotable) }
}
