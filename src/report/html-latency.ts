// The table of response times in report.html.
import type { MethodLatency, RunInfo } from '../engine/results.js'
import { markup, type Markup } from './markup.js'
import { countOf, formatNumber } from './text.js'

const SHOWN_AT_ONCE = 10

export function latencySection({ latency = [] }: RunInfo): Markup[] {
  if (latency.length === 0) return []
  const sorted = latency.toSorted((a, b) => b.medianMs - a.medianMs || b.maxMs - a.maxMs)
  const rest = sorted.slice(SHOWN_AT_ONCE)
  const more = markup`<details><summary>${countOf(rest.length, 'faster method')}</summary>${table(rest)}</details>`
  return [
    markup`<section id="latency"><h2>Latency</h2><p class="hint">From sending a valid call to its answer, under the run's own load, slowest median first. Calls that waited for the tool as a provider are left out.</p>
${table(sorted.slice(0, SHOWN_AT_ONCE))}${rest.length > 0 ? [more] : []}</section>`,
  ]
}

function table(latencies: MethodLatency[]): Markup {
  const rows = latencies.map(
    ({ method, calls, medianMs, maxMs }) =>
      markup`<tr><th scope="row">${method}</th><td>${formatNumber(calls)}</td><td>${medianMs.toFixed(1)} ms</td><td>${maxMs.toFixed(1)} ms</td></tr>`,
  )
  return markup`<table class="latency"><thead><tr><th scope="col">Method</th><th scope="col">Calls</th><th scope="col">Median</th><th scope="col">Slowest</th></tr></thead><tbody>${rows}</tbody></table>`
}
