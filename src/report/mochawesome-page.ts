// mochawesome's own page around a report. Its generator's entry point only writes files, and embeds their paths.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Results } from '../engine/results.js'
import type { MochawesomeReport } from './mochawesome.js'
import { printable } from './text.js'
import { describeTarget, OUTCOME_LABELS } from './wording.js'

const require = createRequire(import.meta.url)

export function renderMochawesomePage(report: MochawesomeReport, { run, outcome }: Results): string {
  const template = require('mochawesome-report-generator/lib/main-html.js') as (parts: object) => string
  const asset = (name: string): string =>
    readFileSync(require.resolve(`mochawesome-report-generator/dist/${name}`), 'utf8')
  const page = template({
    data: JSON.stringify(report),
    title: 'Mochawesome Report',
    useInlineAssets: true,
    inlineScripts: asset('app.js'),
    inlineStyles: asset('app.inline.css'),
    options: {
      reportTitle: printable(`${OUTCOME_LABELS[outcome]}: ${describeTarget(run)}`),
      enableCharts: false,
      enableCode: false,
      showPassed: true,
      showFailed: true,
      showPending: true,
      showSkipped: false,
      showHooks: 'never',
    },
  })
  return `<!doctype html>\n${page}`
}
