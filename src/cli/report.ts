import { mergeShards } from '../job/merge-shards.js'
import { readResults } from '../job/read-results.js'
import { UserError } from '../support/user-error.js'
import { EXIT } from './exit-codes.js'
import { publish } from './publish.js'

export interface ReportFlags {
  out: string
}

export async function reportCommand(paths: string[], flags: ReportFlags): Promise<number> {
  const [only, ...others] = mergeShards(paths.map(readResults))
  if (!only || others.length > 0) throw new UserError('Name one results file.')
  await publish(only.results, flags.out)
  return EXIT.ok
}
