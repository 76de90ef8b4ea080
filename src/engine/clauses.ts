import { readFileSync } from 'node:fs'
import { packagePath } from '../support/package.js'
import type { Check, Suite } from './check.js'
import type { Clause } from './results.js'

/** Those of every suite's `clauses.yaml`. The build compiles them to JSON. */
export const allClauses = (): Clause[] => JSON.parse(readFileSync(packagePath('dist/clauses.json'), 'utf8')) as Clause[]

/** The clauses of these suites, by id. */
export function loadClauses(suites: readonly Suite[]): Map<string, Clause> {
  const all = allClauses()
  return new Map(
    suites
      .flatMap(({ name, clauses }) => clauses ?? all.filter(({ suite }) => suite === name))
      .map((clause) => [clause.id, clause]),
  )
}

/** Adds to each check the clauses of other suites that name it in `coveredBy`, or restate one of its own. */
export function withBorrowedClauses(checks: readonly Check[], clauses: readonly Clause[]): Check[] {
  const borrowers = new Map<string, Clause[]>()
  for (const clause of clauses) {
    for (const id of [...(clause.coveredBy ?? []), ...(clause.restates ?? [])])
      borrowers.set(id, [...(borrowers.get(id) ?? []), clause])
  }
  return checks.map((check) => {
    if (!borrowers.has(check.id) && !check.clauses.some((id) => borrowers.has(id))) return check
    const borrowed = [...new Set([check.id, ...check.clauses].flatMap((id) => borrowers.get(id) ?? []))]
    return { ...check, borrowed, clauses: [...check.clauses, ...borrowed.map(({ id }) => id)] }
  })
}
