// The digest of a comparison. The files hold what its limits cut.
import type { ChalkInstance } from 'chalk'
import { createPaint, VERDICT_COLORS } from '../report/color.js'
import { clip, countOf, printable } from '../report/text.js'
import { describeRun, type Comparison, type Section } from './comparison.js'
import { foldMatrix, type Cell } from './matrix.js'

const MAX_ROWS = 3
const MAX_MATRIX_ROWS = 40
const MAX_TEXT_LENGTH = 160
const MAX_DETAIL_LENGTH = 96

export function renderComparisonDigest(comparison: Comparison, options: { color: boolean }): string {
  const { isFleet, headline, tone, against = '', sections, notices } = comparison
  const paint = createPaint(options.color)
  const heading = paint[VERDICT_COLORS[tone]].bold(headline)
  const overview = [
    runLines(comparison, paint),
    notices.map((notice) => `${paint.yellow.bold('NOTICE')} ${printable(notice)}`),
  ]
  const paragraphs = isFleet
    ? [[heading], ...overview, matrixLines(comparison, paint)]
    : [[heading, printable(against)], ...sections.map((section) => sectionLines(section, paint)), ...overview]
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

const shorten = (text: string): string => clip(printable(text), MAX_TEXT_LENGTH)

function sectionLines({ kind, title, tone, size, rows }: Section, paint: ChalkInstance): string[] {
  // No regression is ever left out.
  const shown = kind === 'regressed' ? rows : rows.slice(0, MAX_ROWS)
  return [
    `${paint[VERDICT_COLORS[tone]].bold(title.toUpperCase())} ${paint.dim(`(${size})`)}`,
    ...shown.flatMap(({ example: { cause, clause }, extent, affected, transition }) => [
      `  ${paint.bold(shorten(cause))} ${paint.dim(`(${shorten(extent)}, ${shorten(transition)})`)}`,
      ...(clause ? [`    ${clip(printable(`${clause.id}: ${affected}`), MAX_DETAIL_LENGTH)}`] : []),
    ]),
    ...(rows.length > shown.length ? [paint.dim(`  and ${countOf(rows.length - shown.length, 'more cause')}`)] : []),
  ]
}

function runLines({ runs }: Comparison, paint: ChalkInstance): string[] {
  const width = Math.max(...runs.map(({ name }) => printable(name).length))
  return runs.map((run) => {
    const { outcome, totals } = describeRun(run)
    return `${paint.bold(printable(run.name).padEnd(width))}  ${outcome}: ${printable(totals)}`
  })
}

function matrixLines({ runs, matrix }: Comparison, paint: ChalkInstance): string[] {
  if (matrix.length === 0) return []
  const shown = foldMatrix(matrix).shown.slice(0, MAX_MATRIX_ROWS)
  const label = (text: string): Cell => ({ tone: 'none', text: printable(text) })
  const headings = ['Clause', ...runs.map(({ name }) => name)].map(label)
  const table = [headings, ...shown.map(({ clause, cells }) => [label(clause.id), ...cells])]
  const widths = headings.map((_heading, column) => Math.max(...table.map((row) => row[column]?.text.length ?? 0)))
  const cell = ({ tone, text }: Cell, column: number): string =>
    (tone === 'none' ? text : paint[VERDICT_COLORS[tone]](text)) + ' '.repeat((widths[column] ?? 0) - text.length)
  const omitted = matrix.length - shown.length
  return [
    ...table.map((row) => row.map(cell).join('  ').trimEnd()),
    ...(omitted > 0 ? [paint.dim(`and ${countOf(omitted, 'more clause')}`)] : []),
  ]
}
