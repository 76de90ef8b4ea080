// Writes docs/rules.md from the rules themselves. A test fails while the page is out of date.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { GROUPS } from '#src/validate/catalogue.js'

const escaped = (text) => text.replace(/[|<>*_$\\]/g, '\\$&')

export const PAGE = new URL('../docs/rules.md', import.meta.url)

export function rulesPage() {
  const sections = GROUPS.map(({ title, rules }) => {
    const rows = Object.entries(rules).map(
      ([id, { severity, summary }]) => `| \`${id}\` | ${severity} | ${escaped(summary)} |`,
    )
    return [`## ${title}`, '', '| Rule | Severity | Demands that |', '| --- | --- | --- |', ...rows].join('\n')
  })
  const opening =
    '`explain RULE` says why a rule matters and how to mend a breach. A [configuration](validate.md#configuration) can change its severity. `npm run docs` writes this page.'
  return `${['# Rules of validate', opening, ...sections].join('\n\n')}\n`
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, rulesPage())
