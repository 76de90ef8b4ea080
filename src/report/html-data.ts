// What assets/report/page.js draws. Grouping, quoting and wording happen here, so the page repeats none of them.

import type { CheckResult, Clause, ExchangeFrame, Results, Verdict } from '../engine/results.js'
import { keyFrames } from './evidence.js'
import { affectedMethods, causeGroups, findings, type CauseGroup } from './groups.js'
import { rerunSelection, shellCommand } from './shell.js'
import { formatDuration, printable } from './text.js'
import { describeSource, describeSuite } from './wording.js'

/** A tuple, because a run has tens of thousands of them. */
type PageFrame = [atMs: number, connection: string, direction: string, text: string, evidence?: true]

/** Checks are named by their index in `PageData.checks`. */
interface PageGroup {
  verdict: Verdict
  cause: string
  checks: number[]
  example: number
}

interface PageFinding extends PageGroup {
  clauseId?: string
  /** The suite and its revision, if the finding is about a draft. */
  draft?: string
  methods: string
  frames: PageFrame[]
  omittedFrames: number
}

interface PageClause extends Partial<Pick<Clause, 'level' | 'summary' | 'note'>> {
  id: string
  source?: string
  checks: number[]
}

export interface PageData {
  checks: (Omit<CheckResult, 'exchange'> & { duration: string; rerunSelection: string })[]
  clauses: PageClause[]
  findings: PageFinding[]
  skipped: PageGroup[]
  rerunCommand: string
  runExchange: PageFrame[]
}

const NO_CLAUSE = '(no clause)'

function pageFrame({ atMs, connection, direction, text, evidence }: ExchangeFrame): PageFrame {
  const frame: PageFrame = [Math.round(atMs), printable(connection), printable(direction), printable(text)]
  if (evidence) frame[4] = evidence
  return frame
}

/** Each check's frames. They are kept apart from PageData, so that the page can open without parsing them. */
export function pageExchanges({ checks }: Results): PageFrame[][] {
  return checks.map((check) => check.exchange.map(pageFrame))
}

function pageClauses({ run, checks }: Results): PageClause[] {
  const clauses = new Map<string, PageClause>()
  for (const clause of run.clauses) {
    const { id, level, summary, note } = clause
    clauses.set(id, { id, level, summary, note, source: describeSource(clause), checks: [] })
  }
  checks.forEach((check, index) => {
    // Every check gets a row, even one whose clause is missing, or the totals would not agree with the rows.
    for (const id of check.clauses.length > 0 ? new Set(check.clauses) : [NO_CLAUSE]) {
      const clause = clauses.get(id) ?? { id, checks: [] }
      clause.checks.push(index)
      clauses.set(id, clause)
    }
  })
  return [...clauses.values()]
}

export function pageData(results: Results): PageData {
  const indexes = new Map(results.checks.map((check, index) => [check, index]))
  const indexOf = (check: CheckResult): number => indexes.get(check) ?? -1
  const pageGroup = ({ verdict, cause, checks, example }: CauseGroup): PageGroup => ({
    verdict,
    cause,
    checks: checks.map(indexOf),
    example: indexOf(example),
  })
  const pageFinding = (group: CauseGroup): PageFinding => {
    const { clauses, exchange, omittedFrames = 0 } = group.example
    const frames = keyFrames(group.example).map(pageFrame)
    return {
      ...pageGroup(group),
      clauseId: clauses[0],
      draft: group.example.draft && describeSuite(group.example),
      methods: affectedMethods(group).join(', '),
      frames,
      omittedFrames: omittedFrames + exchange.length - frames.length,
    }
  }
  return {
    checks: results.checks.map((check) => ({
      ...check,
      exchange: undefined,
      duration: formatDuration(check.durationMs),
      rerunSelection: shellCommand(rerunSelection(check)),
    })),
    clauses: pageClauses(results),
    findings: findings(results).map(pageFinding),
    skipped: [...causeGroups(results, 'not-run'), ...causeGroups(results, 'not-applicable')].map(pageGroup),
    rerunCommand: shellCommand(results.run.rerunCommand),
    runExchange: results.run.exchange.map(pageFrame),
  }
}
