// Sums observations up as results: one for each rule and method, however long the traffic goes on.
import { allClauses } from '../engine/clauses.js'
import type { CheckResult, Clause, ExchangeFrame, Verdict } from '../engine/results.js'
import { countOf } from '../report/text.js'
import type { Specification } from '../spec/model.js'
import type { Severity } from '../validate/rule.js'
import { TRAFFIC_RULES, type TrafficRuleId } from '../validate/traffic/rules.js'
import type { Observation } from './scene.js'

interface Row {
  rule: TrafficRuleId
  method: string | undefined
  kept: number
  broken: number
  messages: string[]
  frames: ExchangeFrame[]
}

export interface LiveFinding {
  id: string
  verdict: Verdict
  message: string
}

const SUITE = 'monitor'
const VERDICTS: Record<Severity, Verdict> = { error: 'fail', warning: 'warn', info: 'not-run' }
const MAX_EXAMPLES = 5
const MAX_UNKNOWN_NAMES = 200

const clauseIdOf = (rule: TrafficRuleId): string => TRAFFIC_RULES[rule].clause ?? `${SUITE}.${rule}`

export class Tally {
  readonly #rows = new Map<string, Row>()
  readonly #unknownNames = new Set<string>()

  constructor(private readonly spec: Specification) {}

  /** Returns the finding if it is news. */
  add({ rule, method: name, message, places }: Observation<ExchangeFrame>): LiveFinding | undefined {
    const method = name !== undefined && this.#hasRowFor(name) ? name : undefined
    const id = [SUITE, rule, ...(method === undefined ? [] : [method])].join('/')
    const row = this.#rows.get(id) ?? { rule, method, kept: 0, broken: 0, messages: [], frames: places }
    this.#rows.set(id, row)
    if (message === undefined) return void row.kept++
    if (row.broken++ === 0) row.frames = []
    if (row.messages.includes(message) || row.messages.length === MAX_EXAMPLES) return undefined
    row.messages.push(message)
    row.frames.push(...places)
    return { id, verdict: VERDICTS[TRAFFIC_RULES[rule].severity], message }
  }

  /** `mask` knows the secrets that were learnt since the frames passed. */
  results(mask: (text: string) => string): CheckResult[] {
    return [...this.#rows]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([id, { rule, method, kept, broken, messages, frames }]) => {
        const { severity, summary } = TRAFFIC_RULES[rule]
        const found = `${messages.join(' ')}${broken > 1 ? ` (${countOf(broken, 'time')})` : ''}`
        return {
          id,
          suite: SUITE,
          clauses: [clauseIdOf(rule)],
          verdict: broken > 0 ? VERDICTS[severity] : 'pass',
          message: broken > 0 ? mask(found) : `Seen ${countOf(kept, 'time')}, and right. ${summary}`,
          durationMs: 0,
          method,
          cause: broken > 0 ? causeOf(rule) : undefined,
          exchange: [...new Set(frames)]
            .sort((a, b) => a.atMs - b.atMs)
            .map((frame) => ({ ...frame, text: mask(frame.text), ...(broken > 0 && { evidence: true as const }) })),
        }
      })
  }

  /** Those of `run` where it has one, and else the rule itself. */
  clauses(): Clause[] {
    const known = allClauses()
    return [...new Set([...this.#rows.values()].map(({ rule }) => rule))].map((rule) => {
      const { severity, summary, advice } = TRAFFIC_RULES[rule]
      const id = clauseIdOf(rule)
      const source = {
        document: 'JSON-RPC 2.0 and the loaded OpenRPC documents',
        revision: 'as loaded',
        section: 'methods',
      }
      const level = severity === 'error' || rule === 'traffic-none' ? 'MUST' : 'SHOULD'
      return known.find((clause) => clause.id === id) ?? { id, suite: SUITE, level, source, summary, note: advice }
    })
  }

  // An app can make up any number of names, and not every one can be part of an id.
  #hasRowFor(name: string): boolean {
    if (this.spec.methods.has(name) || this.#unknownNames.has(name)) return true
    if (!/^[\w.]+$/.test(name) || this.#unknownNames.size === MAX_UNKNOWN_NAMES) return false
    this.#unknownNames.add(name)
    return true
  }
}

function causeOf(rule: TrafficRuleId): string {
  const [side, ...words] = rule.split('-')
  if (side === 'traffic')
    return rule === 'traffic-none' ? 'no traffic was seen' : 'the traffic does not show whether a call went right'
  return `the ${side}'s fault: ${words.join(' ')}`
}
