import type { CheckResult, ExchangeFrame, Results } from '../engine/results.js'
import { describeWaiver } from './gate.js'
import { clauseOf, isSkipped } from './groups.js'
import { rerunCommand } from './shell.js'
import { countOf } from './text.js'
import { describeSource } from './wording.js'

const LAST_FRAMES = 4
const DIRECTION_MARKS: Record<ExchangeFrame['direction'], string> = { sent: '->', received: '<-', closed: 'closed:' }

/** The frames that show a finding: those flagged as evidence, or else the last few. */
export function keyFrames({ exchange }: CheckResult): ExchangeFrame[] {
  const flagged = exchange.filter((frame) => frame.evidence)
  return flagged.length > 0 ? flagged : exchange.slice(-LAST_FRAMES)
}

export function describeFrame({ atMs, connection, direction, text }: ExchangeFrame): string {
  return `${Math.round(atMs)} ms ${connection} ${DIRECTION_MARKS[direction]} ${text}`
}

function describeExchange({ exchange, omittedFrames }: CheckResult): string[] {
  const lines = exchange.map((frame) => `${frame.evidence ? '* ' : ''}${describeFrame(frame)}`)
  return omittedFrames ? [...lines, `(${countOf(omittedFrames, 'frame')} left out)`] : lines
}

export type CheckDetails = Record<string, string | string[] | undefined>

/** All that a reader needs about a check that did not pass, by label, for reports that have no groups. Not escaped. */
export function checkDetails(check: CheckResult, results: Results): CheckDetails {
  const { verdict, message, expected, actual } = check
  if (isSkipped(verdict)) return { verdict, reason: message }
  const clause = clauseOf(check, results)
  const exchange = describeExchange(check)
  return {
    verdict,
    waived: check.waiver && describeWaiver(check),
    draft: check.draft,
    message,
    clause: clause ? `${clause.id} (${clause.level}): ${clause.summary}` : check.clauses[0],
    source: clause && describeSource(clause),
    note: clause?.note,
    expected,
    actual,
    frames: exchange.length > 0 ? exchange : undefined,
    rerun: rerunCommand(check, results.run),
  }
}
