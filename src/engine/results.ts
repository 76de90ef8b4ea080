// The shape of results.json, from which every report is rendered. schemas/results.schema.json describes the same.

export const RESULTS_FORMAT_VERSION = 1

export const VERDICTS = ['pass', 'fail', 'warn', 'not-applicable', 'not-run', 'error'] as const
export type Verdict = (typeof VERDICTS)[number]

export type Outcome = 'conformant' | 'not-conformant' | 'incomplete'

export type Level = 'MUST' | 'SHOULD' | 'MAY'

export interface Clause {
  id: string
  suite: string
  level: Level
  /** `hash` identifies the normative sentence, where the clause stands for one. */
  source: { document: string; revision: string; section: string; hash?: string }
  summary: string
  /** How we read the source where it is silent or contradicts itself. */
  note?: string
  /** Checks of other suites whose failure means that this clause is broken too. */
  coveredBy?: string[]
  /** Clauses of other suites that say the same, or part of it: to break one of them is to break this. */
  restates?: string[]
  /** Why no check covers the clause. */
  reason?: 'app-obligation' | 'static' | 'manual' | 'unobservable'
}

export interface ExchangeFrame {
  /** Milliseconds since the run started. */
  atMs: number
  connection: string
  /** `closed` marks the end of a connection that the target closed; its text is the reason. */
  direction: 'sent' | 'received' | 'closed'
  /** The frame with secrets masked, cut short if it is long. */
  text: string
  /** Set on the frames that show the finding, when only some of the exchange does. */
  evidence?: true
}

export interface CheckResult {
  id: string
  suite: string
  /** Present if the check is of a draft specification: its revision. */
  draft?: string
  /** What the check covers. After `fail` or `warn`, the clause that was broken, then any that say the same. */
  clauses: string[]
  verdict: Verdict
  /** What was seen, or why the check did not run and what would enable it. */
  message: string
  durationMs: number
  exchange: ExchangeFrame[]
  /** Frames left out of a very long exchange. */
  omittedFrames?: number
  /** The method that a generated check is about. */
  method?: string
  /** The finding or skip reason without its particulars. Results with the same clause and cause are one group. */
  cause?: string
  expected?: string
  actual?: string
  /** Other checks that must run for this one to see the same thing again. */
  rerunWith?: string[]
  /** It failed, then passed on the last of these attempts. The verdict is `warn`, and the evidence the failure's. */
  flaky?: { attempts: number }
  /** Present on a failure that a baseline excuses. */
  waiver?: { reason?: string; expires?: string }
}

/** Something that turns a baseline's gate red. */
export interface GateFinding {
  kind: 'new' | 'lost' | 'expired' | 'fixed' | 'unknown'
  check: string
  clause?: string
  message: string
}

export interface Gate {
  file: string
  /** The day against which expiry dates were judged. */
  today: string
  findings: GateFinding[]
  /** Listed checks that ran neither now nor when the baseline was written. */
  unverified: string[]
  /** Where these results were saved, for the command that updates the baseline. */
  resultsFile?: string
}

export interface MethodLatency {
  method: string
  calls: number
  medianMs: number
  maxMs: number
}

export interface RunInfo {
  tool: { name: string; version: string }
  startedAt: string
  durationMs: number
  /** The command line as a list of words, starting with the program's name. Secrets are masked. */
  command: string[]
  /** The same without the options that select checks: add `--only ID` to rerun one. */
  rerunCommand: string[]
  /** `name` is the profile's. */
  target: { name?: string; url: string; driver: string; dialect: 'legacy' | 'bidirectional'; implementation?: string }
  specification: { version: string; documents: { title: string; version: string }[] }
  allowed: string[]
  interrupted: boolean
  /** Some checks were not judged, because the target sent too much. */
  overwhelmed?: true
  /** Present if the run is one part of several. `index` counts from 1. */
  shard?: { index: number; count: number }
  /** What merging needs of a shard. */
  split?: {
    /** A digest of the checks that were selected for all the shards together. */
    selection: string
    /** The place of each of this shard's results in an unsharded run. */
    positions: Record<string, number>
    /** How this shard's traffic fared in the audits that other shards report. */
    audits: CheckResult[]
  }
  /** What the reader must know beside the verdicts, such as a setting that could not be put back. */
  notices: string[]
  /** Checks that exist and have no result here, packed by `packIds`. It tells them from checks that are gone. */
  unselected?: string[]
  /** The checks that judge the traffic of all the others. */
  audits?: string[]
  baseline?: Gate
  /** Every clause that a result names. */
  clauses: Clause[]
  /** Frames that belong to no check: the first probe, and putting settings back at the end. */
  exchange: ExchangeFrame[]
  /** For valid calls that were answered, except those that waited for the tool as a provider. */
  latency?: MethodLatency[]
}

export interface Results {
  formatVersion: typeof RESULTS_FORMAT_VERSION
  outcome: Outcome
  run: RunInfo
  checks: CheckResult[]
}

/** What a shard happens to get is not the user's mistake. */
export function nothingRan({ run, checks }: Results): boolean {
  return (run.shard?.count ?? 1) === 1 && checks.length > 0 && checks.every(({ verdict }) => verdict === 'not-run')
}

/** Whether the check got as far as looking at the target. */
export const isJudged = ({ verdict }: CheckResult): boolean => ['pass', 'fail', 'warn'].includes(verdict)
