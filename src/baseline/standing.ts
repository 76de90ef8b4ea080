// What a run's results say about a check that a baseline names. The gate and the update must agree on this.
import { isOptionalSuite } from '../../suites/index.js'
import type { CheckResult, Results } from '../engine/results.js'
import { suiteOf, unpackIds } from '../support/id-list.js'
import type { Baseline } from './read.js'

export type Standing =
  | 'fails'
  | 'passes'
  /** It failed, and then passed when it was tried again. */
  | 'flaky'
  /** It was selected, and was `not-run` or `not-applicable`. */
  | 'did-not-run'
  /** The run had no such check to select. */
  | 'gone'
  /** The run says nothing about it: it was left out or cut short, or the tool failed. */
  | 'undecided'

/** For a check that ran when the baseline was written. */
export const isLost = (standing: Standing): boolean => standing === 'did-not-run' || standing === 'gone'

export function standingsIn({ run, checks }: Results, baseline: Baseline): (id: string) => Standing {
  const byId = new Map(checks.map((check) => [check.id, check]))
  const unselected = unpackIds(run.unselected)
  const loadedSuites = new Set([...byId.keys(), ...unselected].map(suiteOf))
  const isLeftOut = (id: string): boolean => {
    if (byId.has(id)) return false
    if (isOptionalSuite(suiteOf(id)) && !loadedSuites.has(suiteOf(id))) return true
    // Older results show only in their command that they were narrowed.
    return run.unselected ? unselected.has(id) : run.command.length > run.rerunCommand.length
  }
  // An audit judges the traffic of the other checks, so with fewer of them its silence proves nothing.
  const blindAudits = new Set([...baseline.ran].some(isLeftOut) ? run.audits : [])

  const standingOf = (check: CheckResult): Standing => {
    const { id, verdict, cause } = check
    if (verdict === 'fail') return 'fails'
    if (check.flaky) return 'flaky'
    if (verdict === 'error' || blindAudits.has(id)) return 'undecided'
    if (verdict === 'pass' || verdict === 'warn') return 'passes'
    return run.interrupted || cause?.includes('--skip') ? 'undecided' : 'did-not-run'
  }
  return (id) => {
    const check = byId.get(id)
    if (check) return standingOf(check)
    return isLeftOut(id) ? 'undecided' : 'gone'
  }
}
