// The pages of the manual that are made from the code. A test fails while one is out of date.
import { familyOf, loadCatalogue } from '#src/cli/catalogue.js'
import { GROUPS, rulesFor } from '#src/validate/catalogue.js'

const REASONS = {
  static: 'It binds a document, and `validate` decides it.',
  'app-obligation': 'It binds apps, not platforms.',
  manual: 'A person must look.',
  unobservable: 'Nothing on the wire shows it.',
}

const escaped = (text) => text.replace(/[|<>*_$\\]/g, '\\$&')
const code = (text) => `\`${text}\``
const page = (...parts) => `${parts.join('\n\n')}\n`
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

function rulesPage() {
  const sections = GROUPS.flatMap(({ title, rules }) => [
    `## ${title}`,
    table(
      ['Rule', 'Severity', 'Demands that'],
      Object.entries(rules).map(([id, { severity, summary }]) => [code(id), severity, escaped(summary)]),
    ),
  ])
  const opening =
    '`explain RULE` says why a rule matters and how to mend a breach. A [configuration](validate.md#configuration) can change its severity. `npm run docs` writes this page.'
  return page('# Rules of validate', opening, ...sections)
}

async function coveragePage() {
  const { suites, clauses, checks } = await loadCatalogue()
  const coverOf = ({ id, reason }) => {
    const families = new Set(checks.filter((check) => check.clauses.includes(id)).map(familyOf))
    const rules = rulesFor(id).map((rule) => `rule ${code(rule)}`)
    const named = [...[...families].map(code), ...rules]
    return named.length > 3
      ? `${named.slice(0, 3).join(', ')} and ${named.length - 3} more`
      : named.join(', ') || reason
  }
  const countsOf = (someClauses, someChecks) => [
    someChecks.length,
    someClauses.length,
    ...[undefined, ...Object.keys(REASONS)].map(
      (reason) => someClauses.filter((each) => each.reason === reason).length,
    ),
  ]
  const of = (all, name) => all.filter(({ suite }) => suite === name)

  return page(
    '# Suites and clause coverage',
    'Every clause has checks, or a reason why a run cannot decide it. The counts are for the 1.7 SDKs. `explain ID` gives the source and all the checks of a clause. `npm run docs` writes this page.',
    table(
      ['Reason', 'Meaning'],
      Object.entries(REASONS).map(([reason, meaning]) => [reason, meaning]),
    ),
    table(
      ['Suite', 'Checks', 'Clauses', 'checked', ...Object.keys(REASONS)],
      [
        ...suites.map(({ name, revision }) => [
          `[${name}](#${name})${revision ? ' (draft)' : ''}`,
          ...countsOf(of(clauses, name), of(checks, name)),
        ]),
        ['All', ...countsOf(clauses, checks)],
      ],
    ),
    ...suites.flatMap(({ name, summary }) => [
      `## ${name}`,
      escaped(summary),
      table(
        ['Clause', 'Level', 'Says', 'Covered by'],
        of(clauses, name).map((clause) => [code(clause.id), clause.level, escaped(clause.summary), coverOf(clause)]),
      ),
    ]),
  )
}

export const PAGES = [
  { file: new URL('../docs/rules.md', import.meta.url), render: rulesPage },
  { file: new URL('../docs/coverage.md', import.meta.url), render: coveragePage },
]
