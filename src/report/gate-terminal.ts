import type { ChalkInstance } from 'chalk'
import type { Results } from '../engine/results.js'
import { gateOf, type GateSection } from './gate.js'
import { clip, formatNumber, printable } from './text.js'

const MAX_GROUPS = 30
const MAX_IDS = 3
const MAX_TEXT_LENGTH = 200

/** The summary's paragraphs about the gate: those that lead it, those after the findings, and its last lines. */
export function gateParagraphs(
  results: Results,
  paint: ChalkInstance,
): { red: string[][]; excused: string[][]; verdict: string[] } {
  const gate = gateOf(results)
  if (!gate) return { red: [], excused: [], verdict: [] }
  return {
    red: gate.red.map((section) => sectionLines(section, paint.red.bold, MAX_IDS)),
    excused: gate.excused.map((section) => sectionLines(section, paint.bold, 0)),
    verdict: [
      paint[gate.isGreen ? 'green' : 'red'].bold(printable(gate.verdict)),
      `To update the baseline: ${gate.update}`,
    ],
  }
}

function sectionLines({ heading, count, groups }: GateSection, emphasise: ChalkInstance, maxIds: number): string[] {
  const lines = groups.slice(0, MAX_GROUPS).flatMap(({ text, ids }) => {
    const line = `  ${formatNumber(ids.length).padStart(4)}  ${clip(printable(text), MAX_TEXT_LENGTH)}`
    const more = ids.length > maxIds ? ` and ${formatNumber(ids.length - maxIds)} more` : ''
    return maxIds === 0 ? line : [line, `        ${printable(ids.slice(0, maxIds).join(', '))}${more}`]
  })
  const rest = groups.length > MAX_GROUPS ? [`        and ${groups.length - MAX_GROUPS} more in report.html`] : []
  return [emphasise(`${heading.toUpperCase()} (${formatNumber(count)})`), ...lines, ...rest]
}
