// The gate: which failures a baseline excuses, and what turns it red.
import type { CheckResult, GateFinding, Results } from '../engine/results.js'
import type { Baseline } from './read.js'
import { isLost, standingsIn } from './standing.js'

/** Verdicts and the outcome stay as they are. `today` is YYYY-MM-DD. */
export function applyBaseline(given: Results, baseline: Baseline, today: string): Results {
  const results = withoutBaseline(given)
  const standingOf = standingsIn(results, baseline)
  const byId = new Map(results.checks.map((check) => [check.id, check]))
  const findings: GateFinding[] = []

  const checks = results.checks.map((result): CheckResult => {
    const check = result.id
    const [clause] = result.clauses
    const listed = baseline.failures.filter((entry) => entry.check === check)
    const entry = result.verdict === 'fail' ? listed.find((each) => each.clause === clause) : undefined
    if (result.verdict === 'fail' && !entry) {
      const other = listed[0] ? ` (the baseline lists it for ${listed[0].clause})` : ''
      findings.push({ kind: 'new', check, clause, message: `${clause}: ${result.cause ?? result.message}${other}` })
    }
    if (!entry || (entry.expires && entry.expires < today)) return result
    return {
      ...result,
      waiver: { ...(entry.reason && { reason: entry.reason }), ...(entry.expires && { expires: entry.expires }) },
    }
  })

  const unverified: string[] = []
  for (const { check, clause, reason, expires } of baseline.failures) {
    const standing = standingOf(check)
    if (standing === 'passes') {
      const message = byId.get(check)?.verdict === 'warn' ? 'now only a warning' : 'now passes'
      findings.push({ kind: 'fixed', check, clause, message: `${clause}: ${message}` })
    } else if (standing === 'gone') {
      findings.push({ kind: 'unknown', check, clause, message: 'no check of this run has this id' })
    } else if (standing !== 'undecided' && expires && expires < today) {
      findings.push({ kind: 'expired', check, clause, message: `held until ${expires}${reason ? `: ${reason}` : ''}` })
    } else if (standing === 'did-not-run' && !baseline.ran.has(check)) unverified.push(check)
  }

  const unknown = new Set(findings.filter(({ kind }) => kind === 'unknown').map(({ check }) => check))
  for (const check of baseline.ran) {
    if (!isLost(standingOf(check)) || unknown.has(check)) continue
    const result = byId.get(check)
    const message = result ? `${result.verdict}: ${result.cause ?? result.message}` : 'the check no longer exists'
    findings.push({ kind: 'lost', check, message })
  }

  return { ...results, run: { ...results.run, baseline: { file: baseline.path, today, findings, unverified } }, checks }
}

/** The results as they were before any gate. */
function withoutBaseline(results: Results): Results {
  const run = { ...results.run }
  delete run.baseline
  const checks = results.checks.map((check) => {
    const copy = { ...check }
    delete copy.waiver
    return copy
  })
  return { ...results, run, checks }
}
