import { API_CHANGES } from '../diff/api-changes.js'
import { CONTROLS } from '../drivers/controls.js'
import type { Check } from '../engine/check.js'
import { HazardPolicy } from '../engine/hazards.js'
import type { Clause } from '../engine/results.js'
import { shellCommand } from '../report/shell.js'
import { describeSource, describeSuite } from '../report/wording.js'
import { didYouMean } from '../support/nearest.js'
import { PACKAGE } from '../support/package.js'
import { UserError } from '../support/user-error.js'
import { RULES, rulesFor } from '../validate/catalogue.js'
import type { Rule } from '../validate/rule.js'
import { familyOf, familyRows, loadCatalogue } from './catalogue.js'
import { columns, print } from './print.js'

export async function explainCommand(id: string, openrpc: string[] | undefined): Promise<void> {
  const ruleId = /^monitor[./]([\w-]+)/.exec(id)?.[1] ?? id
  const rule = RULES.get(ruleId)
  if (rule) return print(describeRule(ruleId, rule))

  const changes = { ...API_CHANGES, ...(await import('../diff/requirements.js')).REQUIREMENT_CHANGES }
  if (Object.hasOwn(changes, id)) return print(`${id} (a kind of change that diff reports)\n  ${changes[id]}`)

  const { suites, clauses, checks } = await loadCatalogue(openrpc)
  const clausesOf = (some: Check[]): string[] =>
    clauses.filter((clause) => some.some((check) => check.clauses.includes(clause.id))).map(describeClause)
  const listed = (some: Check[]): string => `Checks\n${columns(familyRows(some), '  ')}`

  const clause = clauses.find((each) => each.id === id)
  if (clause) {
    const covering = checks.filter((check) => check.clauses.includes(id))
    return print([describeClause(clause), covering.length > 0 ? listed(covering) : describeReason(clause)].join('\n\n'))
  }
  const check = checks.find((each) => each.id === id)
  if (check) return print([describeCheck(check), ...clausesOf([check])].join('\n\n'))

  const group = checks.filter((each) => [each.suite, familyOf(each), `${familyOf(each)}/*`].includes(id))
  const suite = suites.find(({ name }) => name === id)
  if (group.length > 0)
    return print(
      [
        suite ? `${describeSuite({ suite: id, draft: suite.revision })}: ${suite.summary}` : id,
        listed(group),
        ...clausesOf(group),
      ].join('\n\n'),
    )

  const ofMethod = checks.filter(({ method }) => method?.name === id).map((each) => each.id)
  if (ofMethod.length > 0) return print(block(`Checks of ${id}`, ofMethod))

  const known = [
    ...RULES.keys(),
    ...Object.keys(changes),
    ...clauses.map((each) => each.id),
    ...checks.flatMap((each) => [each.id, each.method?.name ?? each.suite]),
  ]
  throw new UserError(
    `There is no check, clause, rule or suite "${id}".${didYouMean(id, new Set(known))} "list" shows them all.`,
  )
}

function describeReason({ id, reason }: Clause): string {
  const rules = rulesFor(id)
  return rules.length > 0 ? block('Rules of validate', rules) : `No check covers it: ${reason}.`
}

const block = (heading: string, lines: readonly string[]): string => [heading, ...lines].join('\n  ')

function describeRule(id: string, { severity, summary, advice, clauses = [] }: Rule): string {
  const lines = [summary, advice, ...(clauses.length > 0 ? [`Clauses: ${clauses.join(', ')}`] : [])]
  return block(`${id} (a rule of validate; ${severity})`, lines)
}

function describeClause(clause: Clause): string {
  const { id, level, summary, note } = clause
  const lines = [summary, ...(note ? [`Note: ${note}`] : []), `Source: ${describeSource(clause)}`]
  return block(`${id} (${level})`, lines)
}

function describeCheck(check: Check): string {
  const hazards = new HazardPolicy(new Set())
    .ofCheck(check)
    .map((hazard) => (hazard === 'unclassified' ? 'all' : hazard))
  const command = [
    PACKAGE.name,
    'run',
    'URL',
    '--only',
    check.id,
    ...(hazards.length > 0 ? ['--allow', ...hazards] : []),
  ]
  const rows: [string, string][] = [
    ['Suite', describeSuite({ suite: check.suite, draft: check.draft?.revision })],
    ['Hazards', hazards.join(', ') || 'none: it runs by default'],
    ['Needs', (check.needs ?? []).map((control) => CONTROLS[control]).join('; ')],
    ['Runs after', (check.dependsOn ?? []).join(', ')],
    ['Run it with', shellCommand(command)],
  ]
  return `${check.id}\n${columns(
    rows.filter(([, text]) => text !== ''),
    '  ',
  )}`
}
