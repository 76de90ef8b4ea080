import { EXIT, exitCodeOf } from '../job/exit-code.js'
import { loadGate } from '../job/gate.js'
import { mergeShards } from '../job/merge-shards.js'
import { readResults } from '../job/read-results.js'
import { UserError } from '../support/user-error.js'
import { compareSaved } from './compare.js'
import { publish } from './publish.js'

export interface ReportFlags {
  out?: string
  baseline?: string
  writeBaseline?: string
  strict?: boolean
}

export async function reportCommand(paths: string[], flags: ReportFlags): Promise<number> {
  if (flags.strict && flags.baseline === undefined) throw new UserError('--strict needs --baseline here.')
  const saved = mergeShards(paths.map(readResults))
  const [only, ...others] = saved
  if (!only || others.length > 0) {
    if (flags.baseline ?? flags.writeBaseline)
      throw new UserError('A baseline goes with one run. Name one results file, or the shards of one run.')
    await compareSaved(saved, flags.out ?? 'reports')
    return EXIT.ok
  }
  if (flags.writeBaseline !== undefined) {
    await (await import('./write-baseline.js')).recordBaseline(only.results, flags.writeBaseline)
    if (flags.out === undefined) return EXIT.ok
  }
  const results = (await loadGate(flags.baseline))(only.results)
  await publish(results, flags.out ?? 'reports')
  return flags.baseline === undefined ? EXIT.ok : exitCodeOf(results, flags.strict ?? false)
}
