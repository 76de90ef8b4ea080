import { tally } from '#src/report/groups.js'
import { describeTally } from '#src/report/wording.js'
import { readResults } from '../../test/support/cli.js'

/** What a run found, which shows that a quick one has done the work. */
export function describeRun(folder) {
  const { checks } = readResults(folder)
  return `${checks.length} checks: ${describeTally(tally(checks))}`
}
