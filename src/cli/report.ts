import { readResults } from '../job/read-results.js'
import { compareSaved } from './compare.js'
import { EXIT } from './exit-codes.js'
import { publish } from './publish.js'

export interface ReportFlags {
  out: string
}

export async function reportCommand(paths: string[], flags: ReportFlags): Promise<number> {
  const saved = paths.map(readResults)
  const [only, ...others] = saved
  if (only && others.length === 0) await publish(only.results, flags.out)
  else await compareSaved(saved, flags.out)
  return EXIT.ok
}
