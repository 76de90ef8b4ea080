// How long the reports take to write, and report.html to open in Chromium.
// Usage: npm run build && node bench/report-load.js

import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { writeReports } from '#src/report/write.js'
import { largeResults } from '../test/report/samples.js'

const TYPICAL_CHECKS = 2000
const MANY_CHECKS = 5000
const LOADS = 7

async function timeWriting(checkCount, folder) {
  const results = largeResults(checkCount)
  const frameCount = results.checks.reduce((sum, check) => sum + check.exchange.length, 0)
  const start = performance.now()
  await writeReports(results, folder)
  console.log(
    `Writing five files, ${checkCount} checks, ${frameCount} frames: ${Math.round(performance.now() - start)} ms`,
  )
}

/** From the start of navigation until the lists are built and painted. */
async function timeLoading(browser, path) {
  const page = await browser.newPage()
  await page.goto(pathToFileURL(path).href)
  const ms = await page.evaluate(async () => {
    const nextPaint = () => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)))
    const isDrawn = () => globalThis.document.querySelector('#clause-list details')
    while (!isDrawn()) {
      if (performance.now() > 30_000) throw new Error('The page did not draw its results.')
      await nextPaint()
    }
    await nextPaint()
    return performance.now()
  })
  await page.close()
  return Math.round(ms)
}

async function reportLoadTimes(path) {
  // Imported late, so that it does not weigh on the writing.
  const { launchChromium } = await import('../test/browser/chromium.js')
  const browser = await launchChromium()
  try {
    const times = []
    for (let load = 0; load < LOADS; load++) times.push(await timeLoading(browser, path))
    times.sort((a, b) => a - b)
    const megabytes = (statSync(path).size / 1e6).toFixed(1)
    console.log(
      `Opening report.html, ${MANY_CHECKS} checks, ${megabytes} MB: median ${times[Math.floor(LOADS / 2)]} ms, slowest ${times.at(-1)} ms of ${LOADS}`,
    )
  } finally {
    await browser.close()
  }
}

const folder = mkdtempSync(join(tmpdir(), 'report-load-'))
try {
  // The first includes loading Mocha and mochawesome, as a real run does.
  await timeWriting(TYPICAL_CHECKS, folder)
  await timeWriting(MANY_CHECKS, folder)
  await reportLoadTimes(join(folder, 'report.html'))
} finally {
  rmSync(folder, { recursive: true, force: true })
}
