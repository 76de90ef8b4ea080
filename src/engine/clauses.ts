import { readFileSync } from 'node:fs'
import { packagePath } from '../support/package.js'
import type { Check, Suite } from './check.js'
import type { Clause } from './results.js'

/** The clauses of each suite's `clauses.yaml`, by id. The build compiles them to JSON. */
export function loadClauses(suites: readonly Suite[]): Map<string, Clause> {
  const all = JSON.parse(readFileSync(packagePath('dist/clauses.json'), 'utf8')) as Clause[]
  return new Map(
    suites.flatMap(({ name }) => all.filter(({ suite }) => suite === name)).map((clause) => [clause.id, clause]),
  )
}

/** Adds to each check the clauses of other suites that name it in `coveredBy`. */
export function withBorrowedClauses(checks: readonly Check[], clauses: readonly Clause[]): Check[] {
  const borrowers = new Map<string, Clause[]>()
  for (const clause of clauses) {
    for (const id of clause.coveredBy ?? []) borrowers.set(id, [...(borrowers.get(id) ?? []), clause])
  }
  return checks.map((check) => {
    const borrowed = borrowers.get(check.id)
    return borrowed ? { ...check, borrowed, clauses: [...check.clauses, ...borrowed.map(({ id }) => id)] } : check
  })
}
