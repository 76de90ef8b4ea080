// The frame of report.html and its first screen. The long lists are drawn on demand by assets/report/page.js.

import { gzipSync } from 'node:zlib'
import { VERDICTS, type CheckResult, type Results, type RunInfo } from '../engine/results.js'
import { gateSections } from './gate-html.js'
import { bySuite, tally } from './groups.js'
import { pageData, pageExchanges } from './html-data.js'
import { latencySection } from './html-latency.js'
import { Markup, markup } from './markup.js'
import { noticeBox, pageHead, readAsset } from './page.js'
import { shellCommand } from './shell.js'
import { countOf, formatDuration, formatNumber, printableJson } from './text.js'
import { describeSuite, describeTally, describeTarget, explainOutcome, noticesOf, OUTCOME_LABELS } from './wording.js'

/** One failure among thousands of passes must still show in its bar. */
const MIN_BAR_SHARE = 0.01

export function renderHtml(results: Results): string {
  const { run, outcome, checks } = results
  const gate = gateSections(results)
  const script = readAsset('page.js')
  return markup`<!doctype html>
<html lang="en">
${pageHead(`${OUTCOME_LABELS[outcome]}: ${describeTarget(run)} | Firebolt conformance report`, script)}
<body>
${header(results)}
<main>
${gate.lead}${noticesOf(run).map(noticeBox)}
<section id="suites"><h2>Suites</h2>${suiteTable(checks)}</section>
<noscript><p class="notice">The lists below need JavaScript. results.json holds the same data.</p></noscript>
<section id="findings"><h2>Findings</h2><p class="hint">Failures, tool errors and warnings, grouped by clause and cause.</p></section>
${gate.excused}<section id="skipped"><h2>Not checked</h2><p class="hint">A check that did not run is no evidence of conformance. Not applicable means that the target lacks an optional capability.</p></section>
<section id="clauses"><h2>Results by clause</h2><p class="hint">A check that covers several clauses is listed under each and counted once.</p>${filters(checks)}</section>
${latencySection(run)}
<section id="run"><h2>About this run</h2>${runDetails(run)}</section>
</main>
<footer>Written by ${run.tool.name} ${run.tool.version}. This report records one test run. It is not an official Firebolt or RDK certification.</footer>
${dataBlock(results)}
${exchangesBlock(results)}
<script type="module">${script}</script>
</body>
</html>
`.source
}

function dataBlock(results: Results): Markup {
  // With no "<" in it, the data can neither close its element nor open a comment.
  const json = printableJson(pageData(results)).replaceAll('<', '\\u003c')
  return markup`<script type="application/json" id="data">${new Markup(json)}</script>`
}

/** Compressed, because frames are most of the file, and its size sets how fast a browser opens it. */
function exchangesBlock(results: Results): Markup {
  const packed = gzipSync(JSON.stringify(pageExchanges(results)), { level: 1 }).toString('base64')
  return markup`<script type="application/gzip" id="exchanges">${packed}</script>`
}

function facts(entries: Record<string, string | Markup>): Markup {
  return markup`<dl class="facts">${Object.entries(entries).map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`
}

function header(results: Results): Markup {
  const { run, outcome, checks } = results
  const counts = tally(checks)
  const totals = VERDICTS.map(
    (verdict) =>
      markup`<li class="${counts[verdict] > 0 ? verdict : 'none'}" data-verdict="${verdict}"><b>${formatNumber(counts[verdict])}</b> ${verdict}</li>`,
  )
  return markup`<header>
<div class="masthead"><p>Firebolt conformance report</p>
<nav aria-label="Sections"><a href="#findings">Findings</a> <a href="#skipped">Not checked</a> <a href="#clauses">Clauses</a> <a href="#run">Run</a></nav></div>
<div class="outcome ${outcome}"><h1>${OUTCOME_LABELS[outcome]}</h1><p>${explainOutcome(results)}</p>
${facts({
  Target: describeTarget(run),
  Specification: run.specification.version,
  Run: `${countOf(checks.length, 'check')} in ${formatDuration(run.durationMs)}, started ${run.startedAt.replace(/T([\d:]+)(\.\d+)?Z$/, ' $1 UTC')}`,
  Command: markup`<code>${shellCommand(run.command)}</code>`,
})}</div>
<ul class="totals" aria-label="Totals">${totals}</ul>
</header>`
}

function suiteTable(checks: CheckResult[]): Markup {
  const rows = [...bySuite(checks).values()].map(
    (members) =>
      markup`<tr><th scope="row">${describeSuite(members[0])}</th><td>${bar(members)}</td><td>${describeTally(tally(members))}</td></tr>`,
  )
  return markup`<table class="suites">${rows}</table>`
}

/** SVG, because printers leave out background colours and the page's policy forbids style attributes. */
function bar(checks: CheckResult[]): Markup {
  const counts = tally(checks)
  let end = 0
  const segments = VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) => {
    const start = end
    const width = Math.round(1000 * Math.max(counts[verdict] / checks.length, MIN_BAR_SHARE))
    end += width
    return markup`<rect class="${verdict}" x="${start}" width="${width}" height="1"/>`
  })
  return markup`<svg viewBox="0 0 ${end} 1" preserveAspectRatio="none" aria-hidden="true">${segments}</svg>`
}

function filters(checks: CheckResult[]): Markup {
  const verdicts = VERDICTS.map((verdict) => markup`<option>${verdict}</option>`)
  const suites = [...bySuite(checks).keys()].map((suite) => markup`<option value="${suite}">${suite}</option>`)
  return markup`<div class="filters" role="search">
<label class="wide">Search <input id="search" type="search" placeholder="Id, method, message or frame (press /)" autocomplete="off"></label>
<label>Verdict <select id="verdict" autocomplete="off"><option value="">All</option>${verdicts}</select></label>
<label>Suite <select id="suite" autocomplete="off"><option value="">All</option>${suites}</select></label>
</div>
<p id="shown" class="hint" role="status"></p><div id="clause-list"></div>`
}

function runDetails(run: RunInfo): Markup {
  return facts({
    Driver: run.target.driver,
    'Event dialect': run.target.dialect,
    Documents: run.specification.documents.map(({ title, version }) => `${title} ${version}`).join(', '),
    Allowed: run.allowed.join(', ') || 'Only reads and subscriptions',
  })
}
