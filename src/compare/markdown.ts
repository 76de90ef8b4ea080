// comparison.md, which is also a CI job's summary.
import { markdownNotice, markdownTable, markdownText } from '../report/markdown.js'
import { clip } from '../report/text.js'
import { describeFolded, describeRun, MATRIX_LEGEND, type Comparison, type Section } from './comparison.js'
import { foldMatrix, type MatrixRow } from './matrix.js'

const MAX_AFFECTED_LENGTH = 120

export function renderComparisonMarkdown(comparison: Comparison): string {
  const { isFleet, headline, against, sections, notices, runs } = comparison
  const differences = against ? [`Compares ${markdownText(against)}.`, ...sections.flatMap(sectionBlocks)] : []
  const described = runs.map((run) => {
    const { outcome, totals, target } = describeRun(run)
    return [run.name, outcome, totals, target]
  })
  const overview = [
    '### Runs',
    markdownTable(['Run', 'Outcome', 'Checks', 'Target'], described),
    ...notices.map(markdownNotice),
    ...matrixBlocks(comparison),
  ]
  const blocks = isFleet ? [...overview, ...differences] : [...differences, ...overview]
  return `${[`## Firebolt conformance: ${headline}`, ...blocks].join('\n\n')}\n`
}

function sectionBlocks({ title, size, hint, rows }: Section): string[] {
  const hasClauses = rows.some(({ example }) => example.clause)
  const cells = rows.map(({ example, extent, affected, transition }) => [
    example.cause,
    ...(hasClauses ? [example.clause?.id ?? ''] : []),
    extent,
    clip(affected, MAX_AFFECTED_LENGTH),
    transition,
  ])
  const headings = ['Cause', ...(hasClauses ? ['Clause'] : []), 'Extent', 'Affects', 'Verdict']
  return [`### ${title} (${size})`, hint, markdownTable(headings, cells)]
}

function matrixBlocks({ runs, matrix }: Comparison): string[] {
  const table = (rows: MatrixRow[]): string =>
    markdownTable(
      ['Clause', 'Level', ...runs.map(({ name }) => name)],
      rows.map(({ clause, cells }) => [clause.id, clause.level, ...cells.map(({ text }) => text)]),
    )
  const { shown, folded } = foldMatrix(matrix)
  const rest = [`<details><summary>${describeFolded(folded)}</summary>`, table(folded), '</details>']
  return ['### Clauses by device', MATRIX_LEGEND, table(shown), ...(folded.length > 0 ? rest : [])]
}
