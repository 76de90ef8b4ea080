// Replays finished results as Mocha tests, so that mochawesome can report them. Heavy: import this file lazily.

import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import Mocha from 'mocha'
import Mochawesome from 'mochawesome'
import addContext from 'mochawesome/addContext.js'
import type { CheckResult, Results, RunInfo } from '../engine/results.js'
import { checkDetails } from './evidence.js'
import { withGateTests } from './gate.js'
import { bySuite, isSkipped } from './groups.js'
import { markup } from './markup.js'
import { printable, printableStrings } from './text.js'
import { describeSuite } from './wording.js'
import { describeTarget, OUTCOME_LABELS } from './wording.js'

export interface MochawesomeReport {
  html: string
  json: string
}

// Spelled out even where they are the defaults, because MOCHAWESOME_* variables fill in whatever is left unset.
const SAVE_OPTIONS = {
  reportFilename: 'mochawesome',
  html: true,
  json: true,
  inlineAssets: true,
  cdn: false,
  dev: false,
  autoOpen: false,
  timestamp: false,
  overwrite: true,
  code: false,
  quiet: true,
  consoleReporter: 'none',
}

const SLOW_CHECK_MS = 2000

class ReplayedCheck extends Mocha.Test {
  constructor(
    readonly check: CheckResult,
    results: Results,
  ) {
    // A test with no body is pending.
    super(printable(check.id), isSkipped(check.verdict) || check.waiver ? undefined : () => throwIfFailed(check))
    if (check.verdict === 'pass') return
    // Always an object: mochawesome loads a bare string that looks like the address of an image.
    const value = JSON.parse(JSON.stringify(checkDetails(check, results), printableStrings)) as object
    addContext({ test: this }, { title: check.verdict, value })
  }
}

function throwIfFailed({ verdict, message }: CheckResult): void {
  if (verdict !== 'fail' && verdict !== 'error') return
  const name = verdict === 'fail' ? 'Failure' : 'Tool error'
  // The stack would show only this replay, and this machine's paths.
  throw Object.assign(new Error(printable(message) || verdict), { name, stack: undefined })
}

/** The mochawesome reporter, with the times of the real run in place of the replay's. */
function reporterFor(run: RunInfo): Mocha.ReporterConstructor {
  return class extends Mochawesome {
    constructor(runner: Mocha.Runner, options: Mocha.MochaOptions) {
      // Before the reporter's own listeners, which rate each test's speed.
      for (const event of ['pass', 'fail', 'pending']) {
        runner.on(event, (test: ReplayedCheck) => (test.duration = Math.round(test.check.durationMs)))
      }
      super(runner, options)
      runner.once('end', () => {
        const { stats, meta } = this.output
        stats.start = new Date(run.startedAt)
        stats.duration = Math.round(run.durationMs)
        stats.end = new Date(stats.start.getTime() + stats.duration)
        // Both are 0/0 when nothing ran.
        stats.passPercent ||= 0
        stats.pendingPercent ||= 0
        meta.marge.options = SAVE_OPTIONS
      })
    }
  }
}

async function replay(results: Results, reportDir: string): Promise<void> {
  const mocha = new Mocha({
    reporter: reporterFor(results.run),
    reporterOptions: { ...SAVE_OPTIONS, reportDir },
    timeout: 0,
    slow: SLOW_CHECK_MS,
    // Mocha keeps this in a global, so leaving it off would hide the diffs of a Mocha run that called us.
    diff: true,
  })
  for (const checks of bySuite(withGateTests(results).checks).values()) {
    const suite = Mocha.Suite.create(mocha.suite, printable(describeSuite(checks[0])))
    for (const check of checks) suite.addTest(new ReplayedCheck(check, results))
  }
  // mochawesome drops a root suite that holds nothing, and its page then fails to load.
  if (results.checks.length === 0) mocha.suite.beforeAll('no checks', () => undefined)
  await new Promise((resolve) => mocha.run(resolve))
  // Otherwise Mocha goes on handling the process's uncaught exceptions.
  mocha.dispose()
}

/** The page embeds its options, absolute paths among them. This puts only the display options there. */
function withDisplayOptions(html: string, { run, outcome }: Results): string {
  const options = {
    reportTitle: printable(`${OUTCOME_LABELS[outcome]}: ${describeTarget(run)}`),
    enableCharts: false,
    enableCode: false,
    showPassed: true,
    showFailed: true,
    showPending: true,
    showSkipped: false,
    showHooks: 'never',
  }
  return html.replace(/ data-config="[^"]*"/, () => markup` data-config="${JSON.stringify(options)}"`.source)
}

/** mochawesome can only write files, so it gets a temporary folder inside `folder`. One call at a time. */
export async function renderMochawesome(results: Results, folder: string): Promise<MochawesomeReport> {
  const scratch = await mkdtemp(join(folder, '.mochawesome-'))
  try {
    await replay(results, scratch)
    const [html, json] = await Promise.all([
      readSaved(join(scratch, 'mochawesome.html'), '</html>'),
      readSaved(join(scratch, 'mochawesome.json'), '\n}'),
    ])
    return { html: withDisplayOptions(html, results), json }
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

/** mochawesome swallows its write errors, so a full disk shows only as a missing or short file. */
async function readSaved(path: string, ending: string): Promise<string> {
  const text = await readFile(path, 'utf8').catch(() => '')
  if (!text.endsWith(ending)) throw new Error('mochawesome did not save the whole file (is the disk full?)')
  return text
}
