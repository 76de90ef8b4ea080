import type { Results } from '../engine/results.js'
import { gateOf, type GateSection } from './gate.js'
import { markup, type Markup } from './markup.js'
import { countOf, formatNumber } from './text.js'

/** The page's sections about the gate: the one that leads it, and the one after the findings. */
export function gateSections(results: Results): { lead: Markup; excused: Markup } {
  const gate = gateOf(results)
  if (!gate) return { lead: markup``, excused: markup`` }
  return {
    lead: markup`<section id="gate"><div class="outcome ${gate.isGreen ? 'conformant' : 'not-conformant'}"><p><b>${gate.verdict}</b></p>
<p>To update the baseline: <code>${gate.update}</code></p></div>${gate.red.map(list)}</section>`,
    excused: markup`<section id="waived">${gate.excused.map(list)}</section>`,
  }
}

function list({ heading, count, groups }: GateSection): Markup {
  const rows = groups.map(
    ({ text, ids }) =>
      markup`<details><summary><span class="title">${text}</span><span class="aside">${countOf(ids.length, 'check')}</span></summary><div class="body">${ids.map((id) => markup`<div><code>${id}</code></div>`)}</div></details>`,
  )
  return markup`<h2>${heading} (${formatNumber(count)})</h2><div class="list">${rows}</div>`
}
