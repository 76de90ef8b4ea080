// Several runs side by side, in the words that every format shares. Each format escapes them in its own way.
import type { CheckResult, RunInfo, Verdict } from '../engine/results.js'
import { affectedMethods, tally } from '../report/groups.js'
import { countOf, formatNumber } from '../report/text.js'
import { describeTally, describeTarget, noticesOf, OUTCOME_LABELS } from '../report/wording.js'
import { groupBy } from '../support/group-by.js'
import { CHANGE_KINDS, groupChanges, type ChangeGroup, type ChangeKind } from './changes.js'
import { matrixOf, type MatrixRow } from './matrix.js'
import { isFinished, type FinishedRun, type NamedRun } from './runs.js'

export interface Row extends ChangeGroup {
  /** `3 checks`, or with several runs `3 checks on b, 1 check on c`. */
  extent: string
  /** The methods, or the checks if they have none. */
  affected: string
  /** `pass → fail`. */
  transition: string
}

export interface Section {
  kind: ChangeKind
  title: string
  hint: string
  tone: Verdict
  /** `3 causes, 120 checks`. */
  size: string
  rows: Row[]
}

export interface Comparison {
  /** A fleet's devices are peers, so its matrix comes before the differences. */
  isFleet: boolean
  runs: NamedRun[]
  headline: string
  tone: Verdict
  /** Which runs are held against which. Missing if fewer than two have results. */
  against?: string
  sections: Section[]
  notices: string[]
  matrix: MatrixRow[]
}

export const MATRIX_LEGEND =
  'fail 2/9: two of the nine checks of the clause fail. partial 2/9: two pass, and some could not run. A dash: no result names the clause.'

export const describeFolded = (rows: readonly MatrixRow[]): string =>
  `${countOf(rows.length, 'more clause')}, alike in every run and without findings`

const HEADINGS: Record<ChangeKind, Pick<Section, 'title' | 'hint' | 'tone'>> = {
  regressed: { title: 'Regressions', hint: 'Passed or only warned in the reference, and fail now.', tone: 'fail' },
  fixed: { title: 'Fixes', hint: 'Failed or warned in the reference, and pass now.', tone: 'pass' },
  uncovered: {
    title: 'Failures not checked before',
    hint: 'The reference has no verdict on these, so the defect may be old.',
    tone: 'fail',
  },
  warned: { title: 'New warnings', hint: 'Passed or were not checked in the reference.', tone: 'warn' },
  changed: { title: 'Changed causes', hint: 'A finding in both runs, but not the same one.', tone: 'warn' },
  lost: { title: 'No longer run', hint: 'Had a verdict in the reference, and have none now.', tone: 'not-run' },
  gained: {
    title: 'Newly run',
    hint: 'Pass now. Listed under the reason that the reference has no verdict.',
    tone: 'pass',
  },
}

/** Differences in how the runs were made, which a reader could mistake for differences between the devices. */
const CONDITIONS: Record<string, (run: RunInfo) => string> = {
  specification: ({ specification }) => specification.version,
  'allowed hazards': ({ allowed }) => allowed.join(', ') || 'none',
  'version of the tool': ({ tool }) => tool.version,
}

/** The first run with results is the reference. */
export function compareRuns(runs: NamedRun[], { isFleet = false } = {}): Comparison {
  const finished = runs.filter(isFinished)
  const [reference, ...others] = finished
  const groups = reference ? groupChanges(reference, others) : []
  const sections = CHANGE_KINDS.flatMap((kind): Section[] => {
    const rows = groups.filter((group) => group.kind === kind).map((group) => rowOf(group, others.length > 1))
    const ids = new Set(rows.flatMap(({ changes }) => changes.map(({ subject }) => subject.id)))
    const size = `${countOf(rows.length, 'cause')}, ${countOf(ids.size, 'check')}`
    return rows.length > 0 ? [{ kind, ...HEADINGS[kind], size, rows }] : []
  })
  return {
    isFleet,
    runs,
    ...(isFleet ? fleetHeadline(runs) : changeHeadline(sections)),
    against:
      reference && others.length > 0
        ? `${others.map(({ name }) => name).join(', ')} against the reference, ${reference.name}`
        : undefined,
    sections,
    notices: [
      ...finished.flatMap(({ name, results }) => noticesOf(results.run).map((notice) => `${name}: ${notice}`)),
      ...unlikeConditions(finished),
    ],
    matrix: matrixOf(runs),
  }
}

export function describeRun(run: NamedRun): { outcome: string; tone: string; totals: string; target: string } {
  if (!isFinished(run)) return { outcome: 'No results', tone: 'error', totals: run.problem, target: '' }
  const { outcome, checks, run: info } = run.results
  return {
    outcome: OUTCOME_LABELS[outcome],
    tone: outcome,
    totals: describeTally(tally(checks)),
    target: `${describeTarget(info)}, ${info.startedAt.replace(/T(\d+:\d+).*Z$/, ' $1 UTC')}`,
  }
}

function rowOf(group: ChangeGroup, namesRuns: boolean): Row {
  const { changes, kind, example } = group
  const checks = changes.map(({ subject }) => subject)
  const verdicts = (side: (CheckResult | undefined)[]): string =>
    [...new Set(side.map((check) => check?.verdict ?? 'absent'))].join(' or ')
  const oldCause = kind === 'changed' ? ` (${example.before?.cause ?? example.before?.clauses[0]})` : ''
  const withoutMethod = new Set(checks.filter(({ method }) => method === undefined).map(({ id }) => id))
  return {
    ...group,
    extent: [...groupBy(changes, ({ run }) => run)]
      .map(([run, { length }]) => countOf(length, 'check') + (namesRuns ? ` on ${run}` : ''))
      .join(', '),
    affected: [...affectedMethods({ checks }), ...withoutMethod].join(', '),
    transition: `${verdicts(changes.map(({ before }) => before))}${oldCause} → ${verdicts(changes.map(({ after }) => after))}`,
  }
}

function changeHeadline(sections: Section[]): Pick<Comparison, 'headline' | 'tone'> {
  if (sections.length === 0) return { headline: 'No differences', tone: 'pass' }
  const count = (kind: ChangeKind): number => sections.find((section) => section.kind === kind)?.rows.length ?? 0
  const lost = sections.find(({ kind }) => kind === 'lost')
  const parts = [
    count('regressed') > 0 ? countOf(count('regressed'), 'regression') : 'No regressions',
    count('fixed') > 0 && `${formatNumber(count('fixed'))} ${count('fixed') === 1 ? 'fix' : 'fixes'}`,
    count('uncovered') > 0 && `${countOf(count('uncovered'), 'failure')} not checked before`,
    // Without this, a run that checked nothing would look like good news.
    lost && count('regressed') === 0 && 'some checks no longer run',
  ]
  const isClean = sections.every(({ tone }) => tone === 'pass')
  return { headline: parts.filter(Boolean).join(', '), tone: count('regressed') ? 'fail' : isClean ? 'pass' : 'warn' }
}

function fleetHeadline(runs: NamedRun[]): Pick<Comparison, 'headline' | 'tone'> {
  const outcomes = groupBy(runs, (run) => (isFinished(run) ? run.results.outcome : 'without results'))
  const parts = [...outcomes].map(([outcome, { length }]) => `${length} ${outcome.replace('-', ' ')}`)
  const isClean = outcomes.get('conformant')?.length === runs.length
  return {
    headline: `${countOf(runs.length, 'device')}: ${parts.join(', ')}`,
    tone: outcomes.has('not-conformant') || outcomes.has('without results') ? 'fail' : isClean ? 'pass' : 'warn',
  }
}

function unlikeConditions(runs: FinishedRun[]): string[] {
  return Object.entries(CONDITIONS).flatMap(([subject, valueOf]) => {
    const values = [...groupBy(runs, ({ results }) => valueOf(results.run))]
    const listed = values.map(([value, members]) => `${value} (${members.map(({ name }) => name).join(', ')})`)
    return values.length > 1 ? [`The runs differ in the ${subject}: ${listed.join('; ')}.`] : []
  })
}
