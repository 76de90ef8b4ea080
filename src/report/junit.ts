import type { CheckResult, Results } from '../engine/results.js'
import { checkDetails } from './evidence.js'
import { describeWaiver, withGateTests } from './gate.js'
import { bySuite, tally } from './groups.js'
import { markup, type Markup } from './markup.js'
import { shellCommand } from './shell.js'
import { describeTarget, noticesOf } from './wording.js'

type Property = [name: string, value: string]

export function renderJUnit(results: Results): string {
  const { run, checks } = withGateTests(results)
  const suites = [...bySuite(checks)].map(([name, members]) => testSuite(name, members, results))
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${run.tool.name}" ${countAttributes(checks)} time="${seconds(run.durationMs)}">${suites}
</testsuites>
`.source
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3)
}

function countAttributes(checks: CheckResult[]): Markup {
  const counts = tally(checks)
  const waived = checks.filter(({ waiver }) => waiver).length
  const skipped = counts['not-run'] + counts['not-applicable'] + waived
  return markup`tests="${checks.length}" failures="${counts.fail - waived}" errors="${counts.error}" skipped="${skipped}"`
}

function properties(entries: Property[]): Markup {
  return markup`<properties>${entries.map(([name, value]) => markup`<property name="${name}" value="${value}"/>`)}</properties>`
}

const draftProperty = (check: CheckResult | undefined): Property[] => (check?.draft ? [['draft', check.draft]] : [])

function testSuite(name: string, checks: CheckResult[], results: Results): Markup {
  const { run, outcome } = results
  const time = seconds(checks.reduce((sum, check) => sum + check.durationMs, 0))
  const runProperties: Property[] = [
    ...draftProperty(checks[0]),
    ['outcome', outcome],
    ['target', describeTarget(run)],
    ['specification', run.specification.version],
    ['command', shellCommand(run.command)],
    ...noticesOf(run).map((notice): Property => ['notice', notice]),
  ]
  return markup`
  <testsuite name="${name}" ${countAttributes(checks)} time="${time}" timestamp="${run.startedAt}">
    ${properties(runProperties)}${checks.map((check) => testCase(check, results))}
  </testsuite>`
}

function testCase(check: CheckResult, results: Results): Markup {
  const caseProperties: Property[] = [
    ['verdict', check.verdict],
    ...draftProperty(check),
    ...check.clauses.map((id): Property => ['clause', id]),
  ]
  if (check.verdict === 'warn') caseProperties.push(['warning', check.message])
  return markup`
    <testcase classname="${check.suite}" name="${check.id}" time="${seconds(check.durationMs)}">
      ${properties(caseProperties)}${verdictElement(check, results)}
    </testcase>`
}

function verdictElement(check: CheckResult, results: Results): Markup {
  const { verdict, message } = check
  if (check.waiver)
    return markup`\n      <skipped message="waived: ${describeWaiver(check)}: ${message}">${detailLines(check, results)}</skipped>`
  switch (verdict) {
    case 'pass':
      return markup``
    case 'fail':
      return markup`\n      <failure message="${message}" type="${check.clauses[0] ?? verdict}">${detailLines(check, results)}</failure>`
    case 'error':
      return markup`\n      <error message="${message}" type="${verdict}">${detailLines(check, results)}</error>`
    case 'warn':
      return markup`\n      <system-out>${detailLines(check, results)}</system-out>`
    case 'not-run':
    case 'not-applicable':
      // Some readers show the attribute and others the text.
      return markup`\n      <skipped message="${verdict}: ${message}">${message}</skipped>`
  }
}

function detailLines(check: CheckResult, results: Results): Markup[] {
  return Object.entries(checkDetails(check, results)).flatMap(([label, value]) => {
    if (value === undefined) return []
    if (typeof value === 'string') return markup`${label}: ${value}\n`
    return markup`${label}:\n${value.map((line) => markup`  ${line}\n`)}`
  })
}
