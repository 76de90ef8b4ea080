// What more than one format shows. It may hold the files' text, which each format escapes in its own way.
import { countOf, printable } from '../../report/text.js'
import { SEVERITIES, type Finding, type Validation } from '../rule.js'

const NOUNS = { error: 'error', warning: 'warning', info: 'note' }

export const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`

export function summaryOf({ files, findings }: Validation): string {
  const counts = SEVERITIES.map(
    (severity) => [findings.filter((each) => each.severity === severity).length, NOUNS[severity]] as const,
  )
  const found = counts.filter(([count]) => count > 0).map(([count, noun]) => countOf(count, noun))
  return `${found.join(', ') || 'No findings'} in ${countOf(files.length, 'file')}.`
}

/** The lines around a finding, less the indentation that they share, with a line of carets under it. */
export function codeFrame({ frame, line, column, length, frameColumn = 1 }: Finding): string[] {
  const shown = (text: string): string => printable(text.replaceAll('\t', '  '))
  const indents = frame.filter(([, text]) => text.trim() !== '').map(([, text]) => shown(text).search(/\S/))
  const indent = indents.length > 0 ? Math.min(...indents) : 0
  const width = String(frame.at(-1)?.[0] ?? '').length
  return frame.flatMap(([number, text]) => {
    const row =
      `${number === line ? '>' : ' '} ${String(number).padStart(width)} | ${shown(text).slice(indent)}`.trimEnd()
    if (number !== line) return row
    const start = column - frameColumn
    const carets = '^'.repeat(Math.max(1, shown(text.slice(start, start + length)).length))
    return [
      row,
      `  ${' '.repeat(width)} | ${' '.repeat(Math.max(0, shown(text.slice(0, start)).length - indent))}${carets}`,
    ]
  })
}

export function byFile({ files, findings }: Validation): Map<string, Finding[]> {
  const groups = new Map(files.map((file): [string, Finding[]] => [file, []]))
  for (const finding of findings) groups.get(finding.file)?.push(finding)
  return groups
}
