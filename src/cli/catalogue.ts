import { loadSuites, SERVICES } from '../../suites/index.js'
import type { Check, Suite } from '../engine/check.js'
import { loadClauses, withBorrowedClauses } from '../engine/clauses.js'
import type { Clause } from '../engine/results.js'
import { countOf } from '../report/text.js'
import { loadSpecification } from '../spec/load.js'

export interface Catalogue {
  suites: Suite[]
  clauses: Clause[]
  checks: Check[]
}

/** Every clause and check for a specification, as they stand for a target without controls. */
export async function loadCatalogue(openrpc: string[] | undefined): Promise<Catalogue> {
  const spec = await loadSpecification(openrpc)
  const suites = await loadSuites(spec, true, Object.keys(SERVICES))
  const clauses = [...loadClauses(suites).values()]
  const checks = suites.flatMap((suite) => suite.checks(spec, new Set()))
  return { suites, clauses, checks: withBorrowedClauses(checks, clauses) }
}

/** A check's id without its method. */
export function familyOf({ id }: Check): string {
  return id.split('/').slice(0, 2).join('/')
}

/** One row for each family of checks, with its size if it is generated. */
export function familyRows(checks: readonly Check[]): [string, string][] {
  return [...new Set(checks.map(familyOf))].map((family) => {
    const generated = checks.filter((check) => check.method && familyOf(check) === family).length
    return generated > 0 ? [`${family}/*`, countOf(generated, 'method')] : [family, '']
  })
}
