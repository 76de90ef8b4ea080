import { describeSuite } from '../report/wording.js'
import { RULES, rulesFor } from '../validate/catalogue.js'
import { familyRows, loadCatalogue, type Catalogue } from './catalogue.js'
import { columns, print } from './print.js'

export interface ListFlags {
  format: 'text' | 'json'
  openrpc?: string[]
}

const LIST_FORMAT_VERSION = 1

export async function listCommand({ format, openrpc }: ListFlags): Promise<void> {
  const catalogue = await loadCatalogue(openrpc)
  if (format === 'json') process.stdout.write(`${JSON.stringify(asJson(catalogue), null, 2)}\n`)
  else print(asText(catalogue))
}

function asJson({ suites, clauses, checks }: Catalogue): object {
  const draftOf = (suite: string): string | undefined => suites.find(({ name }) => name === suite)?.revision
  return {
    formatVersion: LIST_FORMAT_VERSION,
    clauses: clauses.map((clause) => ({
      ...clause,
      draft: draftOf(clause.suite),
      checks: checks.filter((check) => check.clauses.includes(clause.id)).map(({ id }) => id),
      reason: clause.reason ?? null,
      rules: rulesFor(clause.id),
    })),
    checks: checks.map(({ id, suite, clauses: covered }) => ({ id, suite, draft: draftOf(suite), clauses: covered })),
    rules: [...RULES].map(([id, { severity, summary, clauses: decided = [] }]) => ({
      id,
      severity,
      summary,
      clauses: decided,
    })),
  }
}

function asText({ suites, clauses, checks }: Catalogue): string {
  const sections = suites.map(({ name, summary, revision }) => {
    const own = checks.filter(({ suite }) => suite === name)
    const rows = clauses
      .filter(({ suite }) => suite === name)
      .map(({ id, level, summary: text }) => [`${level.padEnd(6)} ${id}`, text] as const)
    return `${describeSuite({ suite: name, draft: revision })}: ${summary}\n\n  Clauses\n${columns(rows, '    ')}\n\n  Checks (${own.length})\n${columns(familyRows(own), '    ')}\n`
  })
  const rules = columns(
    [...RULES].map(([id, { severity, summary }]) => [`${severity.padEnd(7)} ${id}`, summary] as const),
    '    ',
  )
  const total = `${suites.length} suites, ${clauses.length} clauses, ${checks.length} checks, ${RULES.size} rules.`
  return [
    ...sections,
    `Rules of validate\n\n${rules}\n`,
    `${total} "explain ID" says more, and --format json lists every id.`,
  ].join('\n')
}
