// One run in Markdown, for a CI job's summary.
import type { Results } from '../engine/results.js'
import { gateOf } from './gate.js'
import { affectedMethods, causeGroups, findings, tally } from './groups.js'
import { markdownNotice, markdownTable, markdownText } from './markdown.js'
import { countOf, formatDuration, formatNumber } from './text.js'
import { describeTally, describeTarget, explainOutcome, noticesOf, OUTCOME_LABELS } from './wording.js'

export function renderRunMarkdown(results: Results): string {
  const { run, outcome, checks } = results
  const found = findings(results).map((group) => [
    group.verdict,
    group.cause,
    group.example.clauses[0] ?? '',
    formatNumber(group.checks.length),
    affectedMethods(group).join(', '),
    group.example.id,
  ])
  const notRun = causeGroups(results, 'not-run').map((group) => [group.cause, formatNumber(group.checks.length)])
  const blocks = [
    `## Firebolt conformance: ${OUTCOME_LABELS[outcome]}`,
    markdownText(`Target: ${describeTarget(run)}, specification ${run.specification.version}.`),
    `${explainOutcome(results)} ${countOf(checks.length, 'check')} in ${formatDuration(run.durationMs)}: ${describeTally(tally(checks))}.`,
    ...noticesOf(run).map(markdownNotice),
    ...gateBlocks(results),
    ...(found.length > 0
      ? ['### Findings', markdownTable(['Verdict', 'Cause', 'Clause', 'Checks', 'Methods', 'Example'], found)]
      : []),
    ...(notRun.length > 0 ? ['### Not run', markdownTable(['Reason', 'Checks'], notRun)] : []),
  ]
  return `${blocks.join('\n\n')}\n`
}

function gateBlocks(results: Results): string[] {
  const gate = gateOf(results)
  if (!gate) return []
  const sections = [...gate.red, ...gate.excused].flatMap(({ heading, groups }) => [
    `### ${heading}`,
    markdownTable(
      ['What', 'Checks', 'Example'],
      groups.map(({ text, ids }) => [text, formatNumber(ids.length), ids[0] ?? '']),
    ),
  ])
  return [`**${markdownText(gate.verdict)}**`, ...sections]
}
