import { join } from 'node:path'
import type { Results } from '../engine/results.js'
import { wantsColor } from '../report/color.js'
import { savedAs } from '../report/gate.js'
import { renderRunMarkdown } from '../report/run-markdown.js'
import { renderSummary } from '../report/terminal.js'
import { writeReports } from '../report/write.js'
import { appendJobSummary } from './job-summary.js'
import { print } from './print.js'

/** Prints a run's summary, and writes its reports. */
export async function publish(given: Results, folder: string): Promise<void> {
  const results = savedAs(given, join(folder, 'results.json'))
  process.stdout.write(`${renderSummary(results, { color: wantsColor(process.stdout) }).trimEnd()}\n`)
  await appendJobSummary(() => renderRunMarkdown(results))
  await writeReports(results, folder)
  print(`\nReport: ${join(folder, 'report.html')} (beside it: results.json, junit.xml, mochawesome.html)`)
}
