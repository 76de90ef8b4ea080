import type { ChalkInstance, ForegroundColorName } from 'chalk'
import type { CheckResult, Outcome, Results, RunInfo } from '../engine/results.js'
import { createPaint, VERDICT_COLORS } from './color.js'
import { describeFrame, keyFrames } from './evidence.js'
import { gateParagraphs } from './gate-terminal.js'
import { affectedMethods, causeGroups, findings, tally, type CauseGroup } from './groups.js'
import { rerunCommand } from './shell.js'
import { clip, countOf, formatDuration, formatNumber, printable } from './text.js'
import {
  describeSource,
  describeSuite,
  describeTally,
  describeTarget,
  draftsOf,
  explainOutcome,
  noticesOf,
  OUTCOME_LABELS,
} from './wording.js'

// The terminal is a digest. The report files hold what these limits cut.
const MAX_TEXT_LENGTH = 400
const MAX_FRAME_LENGTH = 240
const MAX_FRAMES = 8

const LABEL_WIDTH = 9
const OUTCOME_COLORS: Record<Outcome, ForegroundColorName> = {
  conformant: 'green',
  'not-conformant': 'red',
  incomplete: 'yellow',
}

/** A label and its lines, which are already printable. A row with no lines is left out. */
type Row = [label: string, lines: string[]]

export function renderSummary(results: Results, options: { color: boolean }): string {
  const paint = createPaint(options.color)
  const gate = gateParagraphs(results, paint)
  const paragraphs = [
    ...gate.red,
    ...findings(results).map((group) => findingLines(group, results.run, paint)),
    ...gate.excused,
    notRunLines(causeGroups(results, 'not-run'), paint),
    noticesOf(results.run).map((notice) => `${paint.yellow.bold('NOTICE')} ${printable(notice)}`),
    totalLines(results, paint),
    gate.verdict,
  ]
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

function shorten(text: string, maxLength = MAX_TEXT_LENGTH): string {
  return clip(printable(text), maxLength)
}

function row(label: string, text: string | undefined): Row {
  return [label, text ? [shorten(text)] : []]
}

function findingLines(group: CauseGroup, run: RunInfo, paint: ChalkInstance): string[] {
  const { verdict, clause, example } = group
  const onlyForFailures = (...rows: Row[]): Row[] => (verdict === 'fail' ? rows : [])
  const rows: Row[] = [
    row('Clause', clause ? `${clause.id} (${clause.level}): ${clause.summary}` : example.clauses[0]),
    ...onlyForFailures(row('Source', clause && describeSource(clause))),
    row('Methods', affectedMethods(group).join(', ')),
    row('Check', example.id),
    row('Suite', example.draft && describeSuite(example)),
    row('Message', example.message === group.cause ? undefined : example.message),
    ...onlyForFailures(row('Expected', example.expected), row('Actual', example.actual), frameRow(example)),
    // Never shortened: a cut command would not run.
    ['Rerun', [rerunCommand(example, run)]],
  ]
  const badge = paint[VERDICT_COLORS[verdict]].bold(verdict.toUpperCase())
  return [
    `${badge} ${paint.bold(shorten(group.cause))} ${paint.dim(`(${countOf(group.checks.length, 'check')})`)}`,
    ...rows.flatMap(([label, lines]) =>
      lines.map((line, index) => `  ${paint.dim((index === 0 ? label : '').padEnd(LABEL_WIDTH))} ${line}`),
    ),
  ]
}

function frameRow(check: CheckResult): Row {
  const frames = keyFrames(check)
  const lines = frames.slice(-MAX_FRAMES).map((frame) => shorten(describeFrame(frame), MAX_FRAME_LENGTH))
  const earlier = frames.length - lines.length
  return ['Frames', earlier > 0 ? [`(${countOf(earlier, 'earlier frame')} in the report)`, ...lines] : lines]
}

function notRunLines(groups: CauseGroup[], paint: ChalkInstance): string[] {
  if (groups.length === 0) return []
  const width = Math.max(...groups.map((group) => formatNumber(group.checks.length).length))
  return [
    paint[VERDICT_COLORS['not-run']].bold('NOT RUN'),
    ...groups.flatMap(({ cause, checks, example }) => {
      const count = formatNumber(checks.length).padStart(width)
      const heading = `  ${count}  ${shorten(cause)}`
      if (example.message === cause) return heading
      // The message names the setting that would let the check run.
      const prefix = checks.every((check) => check.message === example.message) ? '' : 'For example: '
      return [heading, `  ${' '.repeat(width)}  ${paint.dim(prefix + shorten(example.message))}`]
    }),
  ]
}

function totalLines(results: Results, paint: ChalkInstance): string[] {
  const { run, checks, outcome } = results
  const verdicts = describeTally(tally(checks), (text, verdict) => paint[VERDICT_COLORS[verdict]](text))
  const drafts = draftsOf(results)
  return [
    ...(drafts.length > 0 ? [printable(`With ${drafts.join(', ')}`)] : []),
    shorten(`${describeTarget(run)}, specification ${run.specification.version}`),
    `${countOf(checks.length, 'check')} in ${formatDuration(run.durationMs)}${verdicts && `: ${verdicts}`}`,
    `${paint[OUTCOME_COLORS[outcome]].bold(`${OUTCOME_LABELS[outcome]}.`)} ${explainOutcome(results)}`,
  ]
}
