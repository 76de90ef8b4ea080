import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { packagePath } from '../support/package.js'
import type { Suite } from './check.js'
import type { Clause } from './results.js'

/** The clauses of each suite's `clauses.yaml`, by id. */
export function loadClauses(suites: readonly Suite[]): Map<string, Clause> {
  const clauses = suites.flatMap(({ name }) => {
    const rows = parse(readFileSync(packagePath(`suites/${name}/clauses.yaml`), 'utf8'), { merge: true }) as Omit<
      Clause,
      'suite'
    >[]
    return rows.map(({ id, ...row }) => ({ id, suite: name, ...row }))
  })
  return new Map(clauses.map((clause) => [clause.id, clause]))
}
