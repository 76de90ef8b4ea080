import { describeRun } from '../support/results.js'
import { overSlowLink, withPlatforms } from '../support/servers.js'
import { ours, timeInTurns } from '../support/timing.js'

const ROUND_TRIP_MS = 20

export const title = `all released suites on "serve", over a link with a ${ROUND_TRIP_MS} ms round trip`

export const measure = (options) =>
  withPlatforms(1, ([platform]) =>
    overSlowLink(platform, ROUND_TRIP_MS, async (url) => {
      const command = ours('run', url, '--driver', 'reference', '--allow', 'all', '--out', options.folder)
      const [{ text }] = await timeInTurns([command], options)
      return [`${text}; ${describeRun(options.folder)}`]
    }),
  )
