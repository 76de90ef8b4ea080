// Phrases that more than one report uses. They may hold device text, which each report escapes in its own way.

import {
  VERDICTS,
  type CheckResult,
  type Clause,
  type Outcome,
  type Results,
  type RunInfo,
  type Verdict,
} from '../engine/results.js'
import { tally, type Tally } from './groups.js'
import { countOf, formatNumber } from './text.js'

export const OUTCOME_LABELS: Record<Outcome, string> = {
  conformant: 'Conformant',
  'not-conformant': 'Not conformant',
  incomplete: 'Incomplete',
}

const INTERRUPTED_NOTICE = 'The run was interrupted before it finished.'

export function explainOutcome({ outcome, checks }: Results): string {
  switch (outcome) {
    case 'conformant':
      return 'No selected check found a broken MUST clause.'
    case 'not-conformant':
      return `${countOf(tally(checks).fail, 'check')} found a broken MUST clause.`
    case 'incomplete':
      return 'Nothing failed, but some MUST clauses could not be checked.'
  }
}

export function noticesOf(run: RunInfo): string[] {
  const { shard, interrupted, notices } = run
  const partial = shard ? [`This is shard ${shard.index}/${shard.count}. "report" merges the shards of a run.`] : []
  return [...(interrupted ? [INTERRUPTED_NOTICE] : []), ...partial, ...notices]
}

/** `12 pass, 1 fail`, without the verdicts that did not occur. */
export function describeTally(
  counts: Tally,
  decorate: (text: string, verdict: Verdict) => string = (text) => text,
): string {
  return VERDICTS.filter((verdict) => counts[verdict] > 0)
    .map((verdict) => decorate(`${formatNumber(counts[verdict])} ${verdict}`, verdict))
    .join(', ')
}

export function describeSource({ source }: Clause): string {
  return `${source.document} (${source.revision}), ${source.section}`
}

export function describeSuite({ suite, draft }: Pick<CheckResult, 'suite' | 'draft'>): string {
  return draft === undefined ? suite : `${suite} (draft ${draft})`
}

/** The drafts that a run checked, each with its revision. */
export function draftsOf({ checks }: Results): string[] {
  return [...new Set(checks.filter(({ draft }) => draft !== undefined).map(describeSuite))]
}

export function describeTarget({ target }: RunInfo): string {
  const where = target.implementation ? `${target.implementation} at ${target.url}` : target.url
  return target.name ? `${target.name} (${where})` : where
}
