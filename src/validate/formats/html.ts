import { markup, type Markup } from '../../report/markup.js'
import { staticPage } from '../../report/page.js'
import { countOf } from '../../report/text.js'
import { RULES } from '../catalogue.js'
import type { Finding, Validation } from '../rule.js'
import { byFile, codeFrame, summaryOf } from './wording.js'

const TONES = { error: 'fail', warning: 'warn', info: 'not-run' }

export function renderHtml(validation: Validation): string {
  const groups = [...byFile(validation)]
  const clean = groups.filter(([, { length }]) => length === 0).map(([file]) => markup`<li><code>${file}</code></li>`)
  const sections = groups
    .filter(([, { length }]) => length > 0)
    .map(([file, findings]) => markup`<section><h2>${file}</h2>${findings.map(article)}</section>\n`)
  const severities = new Set(validation.findings.map(({ severity }) => severity))
  const tone = severities.has('error') ? 'not-conformant' : severities.has('warning') ? 'incomplete' : 'conformant'
  return staticPage({
    title: 'Firebolt validation report',
    heading: summaryOf(validation),
    tone,
    body: markup`${sections}${clean.length > 0 ? markup`<section><details><summary>${countOf(clean.length, 'file')} without findings</summary><ul>${clean}</ul></details></section>` : []}`,
  })
}

function article(finding: Finding): Markup {
  const { severity, line, column, message, rule } = finding
  const frame = codeFrame(finding).map((row) => markup`${row}\n`)
  return markup`<article class="card ${TONES[severity]}"><p><span class="badge">${severity}</span> <b>${message}</b></p>
<p class="hint">Line ${line}, column ${column}. <code>${rule}</code>: ${RULES.get(rule)?.summary ?? ''}</p>${frame.length > 0 ? markup`<pre>${frame}</pre>` : []}</article>\n`
}
