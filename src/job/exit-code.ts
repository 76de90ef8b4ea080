// The exit codes, and the one that a run's results earn.
import { nothingRan, type Results } from '../engine/results.js'

export const EXIT = { ok: 0, findings: 1, trouble: 2, interrupted: 130 } as const

export function exitCodeOf(results: Results, strict: boolean): number {
  const { outcome, run, checks } = results
  if (run.interrupted) return EXIT.interrupted
  if (checks.some(({ verdict }) => verdict === 'error') || nothingRan(results)) return EXIT.trouble
  if (run.baseline?.findings.length) return EXIT.findings
  if (checks.some(({ verdict, waiver }) => verdict === 'fail' && !waiver)) return EXIT.findings
  if (run.overwhelmed) return EXIT.trouble
  return strict && checks.length > 0 && outcome !== 'conformant' ? EXIT.findings : EXIT.ok
}
