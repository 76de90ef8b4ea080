// What a baseline becomes, given newer results.
import { isJudged, nothingRan, type Results } from '../engine/results.js'
import { UserError } from '../support/user-error.js'
import type { Baseline, BaselineEntry } from './read.js'
import { isLost, standingsIn } from './standing.js'

export interface BaselineUpdate {
  added: BaselineEntry[]
  dropped: { entry: BaselineEntry; why: string }[]
  kept: BaselineEntry[]
  ran: string[]
  /** Checks that ran before, and that the gate will no longer miss. */
  forgotten: string[]
}

export function planUpdate(results: Results, baseline: Baseline): BaselineUpdate {
  refuseUnfit(results)
  const standingOf = standingsIn(results, baseline)
  const added = results.checks
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ id, clauses: [clause = ''] }) => ({ check: id, clause }))
    .filter(({ check, clause }) => !baseline.failures.some((entry) => entry.check === check && entry.clause === clause))
    .sort((a, b) => (a.check < b.check ? -1 : 1))

  const dropped = baseline.failures.flatMap((entry) => {
    const standing = standingOf(entry.check)
    if (standing === 'passes') return { entry, why: 'no longer fails' }
    if (standing === 'gone') return { entry, why: 'names no check' }
    const successor = added.find(({ check }) => check === entry.check)
    return successor ? { entry, why: `now breaks ${successor.clause}, not ${entry.clause}` } : []
  })
  const hasStopped = (id: string): boolean => isLost(standingOf(id))
  const ranNow = results.checks.filter(isJudged).map(({ id }) => id)
  return {
    added,
    dropped,
    kept: baseline.failures.filter((entry) => !dropped.some((each) => each.entry === entry)),
    ran: [...new Set([...ranNow, ...[...baseline.ran].filter((id) => !hasStopped(id))])],
    forgotten: [...baseline.ran].filter(hasStopped),
  }
}

function refuseUnfit(results: Results): void {
  const refuse = (why: string): never => {
    throw new UserError(`These results cannot make a baseline: ${why}`)
  }
  if (results.run.interrupted) refuse('the run was interrupted. Use those of a run that finished.')
  if (results.run.shard) refuse('they are of one shard. Name the results of all the shards.')
  if (nothingRan(results)) refuse('none of their checks could run.')
}
