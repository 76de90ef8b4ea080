import { describeRun } from '../support/results.js'
import { ours, timeInTurns } from '../support/timing.js'

export const title = 'all released suites on the built-in platform'

export async function measure(options) {
  const [{ text }] = await timeInTurns([ours('run', '--out', options.folder)], options)
  return [`${text}; ${describeRun(options.folder)}`]
}
