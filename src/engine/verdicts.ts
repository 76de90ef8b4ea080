// Turns executions into the stored results: verdicts from the clauses' levels, with secrets masked.
import type { Frame, Transcript } from '../wire/transcript.js'
import type { Check } from './check.js'
import type { Execution } from './execute.js'
import { Finding, Skip } from './findings.js'
import type { Redactor } from './redactor.js'
import type { CheckResult, Clause, ExchangeFrame, Outcome, Verdict } from './results.js'

const MAX_SHOWN_CHARACTERS = 2000
// Each report is one string, so a whole run has only so much room for long texts.
const ALWAYS_SHOWN_CHARACTERS = 300
const ROOM_FOR_LONG_TEXTS = 4_000_000
const MAX_EVIDENCE_FRAMES = 100

export function verdictOf({ ending, flaky, saved }: Execution, clauses: ReadonlyMap<string, Clause>): Verdict {
  if (saved) return saved.verdict
  if (flaky) return 'warn'
  if (typeof ending === 'string') return 'pass'
  if (ending instanceof Skip) return ending.verdict
  const level = ending instanceof Finding ? clauses.get(ending.clause)?.level : undefined
  if (level === undefined) return 'error'
  return level === 'MUST' ? 'fail' : 'warn'
}

export function outcomeOf(results: readonly CheckResult[], clauses: ReadonlyMap<string, Clause>): Outcome {
  if (results.some(({ verdict }) => verdict === 'fail')) return 'not-conformant'
  const unchecked = results.filter(({ verdict }) => verdict === 'not-run' || verdict === 'error')
  const isMust = (id: string): boolean => clauses.get(id)?.level === 'MUST'
  const nothingRan = unchecked.length === results.length
  return nothingRan || unchecked.some((result) => result.clauses.some(isMust)) ? 'incomplete' : 'conformant'
}

function brokenWith({ id, borrowed = [] }: Check, clause: string): string[] {
  return borrowed
    .filter(({ coveredBy, restates }) => coveredBy?.includes(id) || restates?.includes(clause))
    .map((each) => each.id)
}

export class ResultWriter {
  readonly #masked = new Map<Frame, string>()
  readonly #connectionNames = new Map<string, string>()
  #room = ROOM_FOR_LONG_TEXTS

  /** Reads every frame first, so that a secret is masked even where it shows before the frame that names it. */
  constructor(
    private readonly redactor: Redactor,
    private readonly clauses: ReadonlyMap<string, Clause>,
    transcripts: readonly Transcript[],
  ) {
    for (const { frames } of transcripts) for (const frame of frames) this.#structurallyMasked(frame)
  }

  result(execution: Execution): CheckResult {
    if (execution.saved) return this.#maskedAgain(execution.saved)
    if (execution.flaky) return this.#flakyResult(execution, execution.flaky)
    const { check, ending, transcript } = execution
    const verdict = verdictOf(execution, this.clauses)
    const evidence = ending instanceof Finding ? ending.evidence : undefined
    const message = typeof ending === 'string' ? ending : ending.message
    const actual = evidence?.actual
    const cause = evidence?.cause ?? (ending instanceof Skip ? ending.reason : undefined)
    return {
      id: check.id,
      suite: check.suite,
      draft: check.draft?.revision,
      clauses:
        ending instanceof Finding && verdict !== 'error'
          ? [ending.clause, ...(verdict === 'fail' ? brokenWith(check, ending.clause) : [])]
          : check.clauses,
      verdict,
      message: this.#shown(
        verdict === 'error' ? `A fault in firebolt-conformance, not in the target: ${message}` : message,
      ),
      durationMs: Math.round(execution.durationMs),
      method: check.method?.name,
      cause: cause && this.#shown(cause),
      expected: evidence?.expected && this.#shown(evidence.expected),
      actual:
        typeof actual === 'object'
          ? this.#shown(JSON.stringify(this.redactor.message(actual.value, check.method?.name)))
          : actual && this.#shown(actual),
      rerunWith: evidence?.rerunWith,
      exchange: this.exchange(transcript, evidence?.frames),
      omittedFrames: transcript.omitted || undefined,
    }
  }

  exchange(transcript: Transcript, evidence: readonly Frame[] = []): ExchangeFrame[] {
    const flagged = new Set(evidence)
    return [...new Set([...transcript.frames, ...evidence.slice(0, MAX_EVIDENCE_FRAMES)])]
      .sort((a, b) => a.atMs - b.atMs)
      .map((frame) => ({
        atMs: frame.atMs,
        connection: this.#connectionName(frame),
        direction: frame.direction,
        text: this.#shown(this.#structurallyMasked(frame)),
        evidence: flagged.has(frame) || undefined,
      }))
  }

  #flakyResult(
    { transcript, durationMs }: Execution,
    { attempts, failure }: Required<Execution>['flaky'],
  ): CheckResult {
    for (const frame of [...failure.transcript.frames, ...transcript.frames]) this.#structurallyMasked(frame)
    const failed = this.result(failure)
    return {
      ...failed,
      clauses: failed.clauses.slice(0, 1),
      verdict: 'warn',
      message: `Flaky: it passed only on attempt ${attempts}. At first: ${failed.message}`,
      cause: `flaky: ${failed.cause}`,
      durationMs: Math.round(durationMs),
      flaky: { attempts },
    }
  }

  // A secret may have come to light since the result was journalled.
  #maskedAgain(result: CheckResult): CheckResult {
    const mask = (text: string): string => this.redactor.text(text)
    const { message, expected, actual, exchange } = result
    return {
      ...result,
      message: mask(message),
      expected: expected && mask(expected),
      actual: actual && mask(actual),
      exchange: exchange.map((frame) => ({ ...frame, text: mask(frame.text) })),
    }
  }

  #connectionName({ connection }: Frame): string {
    const name = this.#connectionNames.get(connection) ?? this.redactor.text(connection)
    this.#connectionNames.set(connection, name)
    return name
  }

  #structurallyMasked(frame: Frame): string {
    const text = this.#masked.get(frame) ?? this.redactor.frame(frame.text, frame.method)
    this.#masked.set(frame, text)
    return text
  }

  // Cut only after masking: half a secret would no longer be recognised.
  #shown(text: string): string {
    const masked = this.redactor.text(text)
    if (masked.length <= ALWAYS_SHOWN_CHARACTERS) return masked
    const limit = this.#room > 0 ? MAX_SHOWN_CHARACTERS : ALWAYS_SHOWN_CHARACTERS
    this.#room -= Math.min(masked.length, limit) - ALWAYS_SHOWN_CHARACTERS
    return masked.length > limit ? `${masked.slice(0, limit)}… (cut short)` : masked
  }
}
