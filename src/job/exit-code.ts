// The exit code that a run's results earn.
import { EXIT } from '../cli/exit-codes.js'
import type { Results } from '../engine/results.js'

/** What a shard happens to get is not the user's mistake. */
export function nothingRan({ run, checks }: Results): boolean {
  return (run.shard?.count ?? 1) === 1 && checks.length > 0 && checks.every(({ verdict }) => verdict === 'not-run')
}

export function exitCodeOf(results: Results, strict: boolean): number {
  const { outcome, run, checks } = results
  if (run.interrupted) return EXIT.interrupted
  if (checks.some(({ verdict }) => verdict === 'error') || nothingRan(results)) return EXIT.trouble
  if (run.baseline?.findings.length) return EXIT.findings
  if (checks.some(({ verdict, waiver }) => verdict === 'fail' && !waiver)) return EXIT.findings
  if (run.overwhelmed) return EXIT.trouble
  return strict && checks.length > 0 && outcome !== 'conformant' ? EXIT.findings : EXIT.ok
}
