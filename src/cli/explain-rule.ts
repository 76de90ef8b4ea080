import type { Rule } from '../validate/rule.js'

export function describeRule(id: string, { severity, summary, advice, clauses = [] }: Rule): string {
  const lines = [summary, advice, ...(clauses.length > 0 ? [`Clauses: ${clauses.join(', ')}`] : [])]
  return [`${id} (a rule of validate; ${severity})`, ...lines.map((line) => `  ${line}`)].join('\n')
}
