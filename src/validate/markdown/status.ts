import { didYouMean } from '../../support/nearest.js'
import type { MarkdownDocument } from './document.js'
import type { MarkdownReport } from './rules.js'

/** The stages of approval in Firebolt's governance. */
const STAGES = [
  'Draft',
  'Working Draft',
  'Candidate Specification',
  'Candidate Specification Draft',
  'Proposed Specification',
  'Specification',
]

export function checkStatus({ file, blocks, headings }: MarkdownDocument, report: MarkdownReport): void {
  const status = blocks.map(({ passage }) => passage.groups(/^Document Status\b ?:? ?(?<rest>.*)/i)?.rest).find(Boolean)
  if (!status) {
    const place = headings[0]?.passage.place ?? { file, offset: 0 }
    return report('requirements-status', place, 'The document has no "Document Status:" line under its title.')
  }
  // The paragraph may go on in the next line.
  const lineEnd = `${file.text}\n`.indexOf('\n', status.offsets[0])
  const stage = status.slice(0, status.offsets.filter((offset) => offset < lineEnd).length)
  const name = stage.text.replace(/[ .]+$/, '')
  if (STAGES.some((each) => each.toLowerCase() === name.toLowerCase())) return
  const hint = didYouMean(name, STAGES) || ` The stages are ${STAGES.join(', ')}.`
  const message = `The status "${name}" is no stage of approval.${hint}`
  report('requirements-status', name === '' ? { file, offset: 0 } : stage.place, message)
}
