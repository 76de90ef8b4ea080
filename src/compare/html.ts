// comparison.html. It has no script, so it also works where a CI server forbids them.
import type { CheckResult } from '../engine/results.js'
import { describeFrame, keyFrames } from '../report/evidence.js'
import { markup, type Markup } from '../report/markup.js'
import { noticeBox, staticPage } from '../report/page.js'
import { rerunCommand } from '../report/shell.js'
import { countOf } from '../report/text.js'
import { describeFolded, describeRun, MATRIX_LEGEND, type Comparison, type Row, type Section } from './comparison.js'
import { foldMatrix, type MatrixRow } from './matrix.js'
import { isFinished, type NamedRun } from './runs.js'

const MAX_FRAMES = 8

export function renderComparisonHtml(comparison: Comparison): string {
  const { isFleet, runs, headline, tone, against, sections } = comparison
  const notices = comparison.notices.map(noticeBox)
  const links = sections.map(({ kind, title, rows }) => markup`<a href="#${kind}">${title} (${rows.length})</a> `)
  const changes = sections.map((each) => section(each, runs))
  const overview = markup`<section id="runs"><h2>Runs</h2>${runTable(runs)}</section>${notices}${matrixSection(comparison)}`
  const differences = against
    ? markup`<h2>Differences</h2><p class="hint">${against}${sections.length > 0 ? '.' : ': none.'}</p>${changes}`
    : ''
  const noticeLink = notices.length > 0 ? ` and ${countOf(notices.length, 'notice')}` : ''
  return staticPage({
    title: isFleet ? 'Firebolt conformance of a fleet' : `Firebolt conformance: ${against}`,
    heading: headline,
    tone,
    body: isFleet
      ? markup`${overview}${differences}`
      : markup`<nav class="contents" aria-label="Sections">${links}<a href="#runs">Runs${noticeLink}</a> <a href="#matrix">Matrix</a></nav>${changes}${overview}`,
  })
}

function section({ kind, title, hint, tone, size, rows }: Section, runs: NamedRun[]): Markup {
  return markup`<section id="${kind}" class="changes ${tone}"><h2>${title} <span class="hint">${size}. ${hint}</span></h2>
<div class="list">${rows.map((each) => row(each, runs))}</div></section>
`
}

function row({ example, changes, extent, affected, transition }: Row, runs: NamedRun[]): Markup {
  const { clause, cause, before, after, subject } = example
  const run = runs.filter(isFinished).find(({ name }) => name === example.run)
  const ids = [...new Set(changes.map((change) => change.subject.id))]
  const fact = (term: string, value: string | Markup | undefined): Markup | string =>
    value ? markup`<dt>${term}</dt><dd>${value}</dd>` : ''
  const seen = (check: CheckResult | undefined): string => (check ? `${check.verdict}: ${check.message}` : 'absent')
  const frames = keyFrames(subject)
    .slice(-MAX_FRAMES)
    .map((frame) => markup`<code>${describeFrame(frame)}</code><br>`)
  return markup`<details><summary><span class="title"><b>${cause}</b>
<span class="subtitle">${clause ? `${clause.id} · ` : ''}${affected}</span></span>
<span class="aside">${transition}</span><span class="badge">${extent}</span></summary>
<div class="body"><dl class="facts">${[
    fact('Clause', clause && `${clause.id} (${clause.level}): ${clause.summary}`),
    fact('Affects', affected),
    fact('Example', `${subject.id} on ${example.run}`),
    fact('Reference', seen(before)),
    fact('Now', seen(after)),
    fact('Expected', subject.expected),
    fact('Actual', subject.actual && markup`<code>${subject.actual}</code>`),
    fact('Frames', clause && frames.length > 0 ? markup`${frames}` : undefined),
    fact('Rerun', run && markup`<code class="command">${rerunCommand(subject, run.results.run)}</code>`),
  ]}</dl>
<details class="members"><summary>${countOf(ids.length, 'check')}</summary><code>${ids.join(' ')}</code></details></div></details>
`
}

function runTable(runs: NamedRun[]): Markup {
  const rows = runs.map((run) => {
    const { outcome, tone, totals, target } = describeRun(run)
    const name = isFinished(run) && run.report ? markup`<a href="${run.report}">${run.name}</a>` : run.name
    return markup`<tr><th scope="row">${name}</th><td><span class="badge ${tone}">${outcome}</span></td><td>${totals}<span class="subtitle">${target}</span></td></tr>`
  })
  return markup`<div class="grid"><table>${rows}</table></div>`
}

function matrixSection({ runs, matrix }: Comparison): Markup {
  const line = ({ clause, cells }: MatrixRow): Markup =>
    markup`<tr><th scope="row">${clause.id}<span class="subtitle">${clause.level}: ${clause.summary}</span></th>${cells.map(
      ({ tone, text }) => markup`<td><span class="badge ${tone}">${text}</span></td>`,
    )}</tr>
`
  const table = (rows: MatrixRow[]): Markup =>
    markup`<div class="grid"><table><thead><tr><th scope="col">Clause</th>${runs.map(({ name }) => markup`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows.map(line)}</tbody></table></div>`
  const { shown, folded } = foldMatrix(matrix)
  const rest = markup`<details class="members"><summary>${describeFolded(folded)}</summary>${table(folded)}</details>`
  return markup`<section id="matrix"><h2>Clauses by device</h2><p class="hint">${MATRIX_LEGEND}</p>
${table(shown)}${folded.length > 0 ? rest : ''}</section>`
}
