// Runs the calls of one check, and sums them up in one verdict.
import { Finding, sentence, Skip } from '../../src/engine/api.js'
import type { Case } from '../../src/spec/cases.js'
import type { Caller } from './caller.js'

/** Nothing if the call went as it should. */
export type Judgement = Finding | Skip | undefined

export const ACCEPTED = 'an invalid call is accepted'

const MAX_LABELS = 8

/** Returns the number of calls that went as they should, or throws for the others. */
export async function judgeAll(
  caller: Caller,
  cases: readonly Case[],
  judge: (each: Case) => Promise<Judgement>,
): Promise<number> {
  const judgements: Judgement[] = []
  // A few at a time: one that gets no reply ends the check, without a timeout for each of the rest.
  const step = caller.concurrent ? 8 : 1
  for (let start = 0; start < cases.length; start += step) {
    for (const outcome of await Promise.allSettled(cases.slice(start, start + step).map(judge))) {
      if (outcome.status === 'fulfilled') judgements.push(outcome.value)
      else if (outcome.reason instanceof Skip && judgements.some(isFinding)) throw summarise(cases, judgements)
      else throw outcome.reason
    }
  }
  const passed = judgements.filter((judgement) => judgement === undefined).length
  // A value that the device does not support is no gap in the evidence, as long as another was served.
  const open = judgements.map((each) =>
    passed > 0 && each instanceof Skip && each.verdict === 'not-applicable' ? undefined : each,
  )
  if (open.some((judgement) => judgement !== undefined)) throw summarise(cases, open)
  return passed
}

const isFinding = (judgement: Judgement): judgement is Finding => judgement instanceof Finding

function summarise(cases: readonly Case[], judgements: readonly Judgement[]): Finding | Skip {
  // Taking a bad call is worse than refusing it with the wrong code, so that cause leads.
  const isAcceptance = ({ evidence }: Finding): number => Number(evidence.cause === ACCEPTED)
  const findings = judgements.filter(isFinding).sort((a, b) => isAcceptance(b) - isAcceptance(a))
  const [first] = findings
  const share = (count: number): string => (cases.length > 1 ? ` (${count} of ${cases.length} calls)` : '')
  if (!first) {
    const skips = judgements.filter((judgement) => judgement instanceof Skip)
    const skip =
      skips.find(({ verdict }) => verdict === 'not-run') ?? skips[0] ?? new Skip('not-run', 'no call was made')
    return new Skip(skip.verdict, skip.reason, `${skip.detail ?? ''}${share(skips.length)}`.trim())
  }

  const sentences = [...new Set(findings.map(({ evidence }) => evidence.cause))].map((cause) => {
    const labels = cases
      .filter((_, index) => isFinding(judgements[index]) && judgements[index].evidence.cause === cause)
      .map(({ label }) => label)
    const more = labels.length > MAX_LABELS ? `; and ${labels.length - MAX_LABELS} more` : ''
    const listed = labels.slice(0, MAX_LABELS).filter(Boolean).join('; ')
    return sentence(`${cause}${share(labels.length)}${listed && `: ${listed}`}${more}`)
  })
  return new Finding(first.clause, {
    ...first.evidence,
    message: [...sentences, first.evidence.message ?? ''].join(' ').trim(),
  })
}
