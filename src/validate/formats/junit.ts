import { markup, type Markup } from '../../report/markup.js'
import { PACKAGE } from '../../support/package.js'
import { isAtLeast, type Finding, type Validation } from '../rule.js'
import type { RenderOptions } from './index.js'
import { byFile, codeFrame, placeOf } from './wording.js'

/** A suite for each file and a case for each finding. What fails the validation is a failure. */
export function renderJUnit(validation: Validation, { failOn }: RenderOptions): string {
  const fails = ({ severity }: Finding): boolean => failOn !== 'never' && isAtLeast(severity, failOn)
  const testCase = (finding: Finding): Markup => {
    const { file, line, column, rule, severity, message } = finding
    const text = [`${placeOf(finding)}: ${severity}: ${message}`, ...codeFrame(finding)].map(
      (each) => markup`${each}\n`,
    )
    const body = fails(finding)
      ? markup`<failure message="${message}" type="${rule}">${text}</failure>`
      : markup`<system-out>${text}</system-out>`
    return markup`\n    <testcase classname="${file}" name="${rule} at ${line}:${column}" file="${file}" line="${line}">${body}</testcase>`
  }
  const groups = [...byFile(validation)]
  const counts = (some: Finding[][]): Markup =>
    markup`tests="${some.reduce((sum, { length }) => sum + Math.max(1, length), 0)}" failures="${some.flat().filter(fails).length}" errors="0"`
  const suites = groups.map(([file, findings]) => {
    const cases =
      findings.length > 0
        ? findings.map(testCase)
        : markup`\n    <testcase classname="${file}" name="no findings" file="${file}"/>`
    return markup`\n  <testsuite name="${file}" ${counts([findings])}>${cases}\n  </testsuite>`
  })
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${PACKAGE.name} validate" ${counts(groups.map(([, findings]) => findings))}>${suites}
</testsuites>
`.source
}
