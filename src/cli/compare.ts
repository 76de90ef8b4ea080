import { existsSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { compareRuns, type Comparison } from '../compare/comparison.js'
import { renderComparisonHtml } from '../compare/html.js'
import { renderComparisonMarkdown } from '../compare/markdown.js'
import { nameRuns } from '../compare/runs.js'
import { renderComparisonDigest } from '../compare/terminal.js'
import type { SavedResults } from '../job/read-results.js'
import { wantsColor } from '../report/color.js'
import { appendJobSummary } from './job-summary.js'
import { deliver } from './output.js'
import { print } from './print.js'

/** Compares saved runs with the first of them. */
export async function compareSaved(saved: readonly SavedResults[], folder: string): Promise<void> {
  const names = nameRuns(saved.map(({ path, results }) => ({ path, stated: results.run.target.name })))
  const runs = saved.map(({ path, results }, index) => ({
    name: names[index] ?? path,
    results,
    report: reportLink(path, folder),
  }))
  await publishComparison(compareRuns(runs), folder)
}

/** Prints a comparison's digest, and writes its files. */
export async function publishComparison(comparison: Comparison, folder: string): Promise<void> {
  process.stdout.write(renderComparisonDigest(comparison, { color: wantsColor(process.stdout) }))
  const markdown = renderComparisonMarkdown(comparison)
  await appendJobSummary(() => markdown)
  await deliver(renderComparisonHtml(comparison), join(folder, 'comparison.html'))
  await deliver(markdown, join(folder, 'comparison.md'))
  print(`\nComparison: ${join(folder, 'comparison.html')} (beside it: comparison.md)`)
}

/** A relative URL from `folder` to the report.html that was written with these results, if there is one. */
export function reportLink(resultsPath: string, folder: string): string | undefined {
  const beside = (name: string): string => join(dirname(resultsPath), name)
  if (relative(resultsPath, beside('results.json')) !== '' || !existsSync(beside('report.html'))) return undefined
  return relative(folder, beside('report.html')).split(sep).map(encodeURIComponent).join('/')
}
