import { createPaint } from '../../report/color.js'
import { printable } from '../../report/text.js'
import type { Validation } from '../rule.js'
import type { RenderOptions } from './index.js'
import { codeFrame, placeOf, summaryOf } from './wording.js'

const COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const

/** The first line of each finding has the form that editors and CI logs turn into a link. */
export function renderText(validation: Validation, { color }: RenderOptions): string {
  const paint = createPaint(color)
  const paragraphs = validation.findings.map((finding) => {
    const { severity, message, rule } = finding
    const heading = `${paint.bold(printable(placeOf(finding)))}: ${paint[COLORS[severity]].bold(severity)}: ${printable(message)} ${paint.dim(`[${rule}]`)}`
    return [heading, ...codeFrame(finding).map((line) => `  ${line}`), ''].join('\n')
  })
  const hint = paragraphs.length > 0 ? ' "explain RULE" says more about a rule.' : ''
  return [...paragraphs, `${summaryOf(validation)}${hint}\n`].join('\n')
}
