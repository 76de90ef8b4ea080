// The checks as tests of a team's own Mocha run. They run once, side by side, and each test then shows its verdict.
import type { Context, MochaGlobals } from 'mocha'
import { loadSuites } from '../../suites/index.js'
import { readProfile } from '../drivers/read-profile.js'
import type { Check } from '../engine/check.js'
import { loadClauses, withBorrowedClauses } from '../engine/clauses.js'
import { selectChecks } from '../engine/plan.js'
import type { CheckResult, Results } from '../engine/results.js'
import { selectionOf } from '../job/settings.js'
import { checkDetails } from '../report/evidence.js'
import { withGateTests } from '../report/gate.js'
import { isSkipped } from '../report/groups.js'
import { printable } from '../report/text.js'
import { loadSpecification } from '../spec/load.js'
import { UserError } from '../support/user-error.js'
import { run, type RunOptions } from './run.js'

export interface MochaOptions extends Omit<RunOptions, 'url'> {
  /** A function is called when the tests begin, after any root hook that starts the target. */
  url?: string | (() => string | Promise<string>)
}

/** Await it at the top level of a test file. */
export async function describeConformance(title: string, { url, ...options }: MochaOptions = {}): Promise<void> {
  const { describe, before, it } = globalThis as Partial<Pick<MochaGlobals, 'describe' | 'before' | 'it'>>
  if (!describe || !before || !it)
    throw new UserError("describeConformance needs Mocha's describe, before and it. Call it in a test file.")
  const checks = await selectedChecks(options)

  describe(title, () => {
    let results: Results
    let byId: Map<string, CheckResult>
    before('run the checks', async function () {
      this.timeout(0)
      results = await run({ ...options, url: typeof url === 'function' ? await url() : url })
      byId = new Map(results.checks.map((result) => [result.id, result]))
    })

    for (const suite of new Set(checks.map((check) => check.suite))) {
      describe(suite, () => {
        for (const { id } of checks.filter((check) => check.suite === suite)) {
          it(id, function (this: Context) {
            const result = byId.get(id)
            if (!result || result.waiver || isSkipped(result.verdict)) return this.skip()
            throwIfBroken([result], results)
          })
        }
      })
    }

    // The audits of the traffic report what they find whether or not they were selected, and so does a baseline's gate.
    it('no other check finds anything', () => {
      const listed = new Set(checks.map(({ id }) => id))
      const others = withGateTests(results).checks.filter(
        ({ id, suite, waiver }) => suite === 'baseline' || !(listed.has(id) || waiver),
      )
      throwIfBroken(others, results)
    })
  })
}

async function selectedChecks(options: Omit<RunOptions, 'url'>): Promise<Check[]> {
  const profile = options.profile === undefined ? {} : readProfile(options.profile, process.env, () => {})
  const spec = await loadSpecification(options.openrpc ?? profile.openrpc, options.dialect ?? profile.dialect)
  const selection = selectionOf(options)
  const suites = [
    ...(await loadSuites(spec, selection.drafts.length > 0, selection.services)),
    ...(options.suites ?? []),
  ]
  const all = suites.flatMap((suite) => suite.checks(spec, new Set()))
  return selectChecks(withBorrowedClauses(all, [...loadClauses(suites).values()]), selection)
}

function throwIfBroken(some: CheckResult[], results: Results): void {
  const lines = some
    .filter(({ verdict }) => verdict === 'fail' || verdict === 'error')
    .flatMap((result) => Object.entries(checkDetails(result, results)))
    .flatMap(([label, value]) => [value ?? []].flat().map((line) => printable(`${label}: ${line}`)))
  if (lines.length > 0) throw Object.assign(new Error(lines.join('\n')), { name: 'Conformance', stack: undefined })
}
