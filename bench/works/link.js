import { join } from 'node:path'
import { describeRun } from '../support/results.js'
import { overSlowLink, withPlatforms } from '../support/servers.js'
import { ours, timeInTurns } from '../support/timing.js'

const ROUND_TRIP_MS = 20

export const title = `all released suites on "serve", over a link with a ${ROUND_TRIP_MS} ms round trip`

export const measure = (options) =>
  withPlatforms(1, ([platform]) =>
    overSlowLink(platform, ROUND_TRIP_MS, async (url) => {
      const [safeOut, allOut] = ['safe', 'all'].map((name) => join(options.folder, name))
      const run = (...args) => ours('run', url, '--driver', 'reference', ...args)
      const [safe, all] = await timeInTurns([run('--out', safeOut), run('--allow', 'all', '--out', allOut)], options)
      return [`no --allow: ${safe.text}; ${describeRun(safeOut)}`, `--allow all: ${all.text}; ${describeRun(allOut)}`]
    }),
  )
