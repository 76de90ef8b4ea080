import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeRun } from '../support/results.js'
import { withPlatforms } from '../support/servers.js'
import { ours, timeInTurns, timesAsLong } from '../support/timing.js'

const DEVICES = 10

export const title = `all released suites on ${DEVICES} devices at once, each a "serve" on this machine`

export const measure = (options) =>
  withPlatforms(DEVICES, async (urls) => {
    const [oneOut, allOut] = ['one', 'all'].map((name) => join(options.folder, name))
    const profiles = urls.map((url, index) => {
      const path = join(options.folder, `device-${index}.json`)
      writeFileSync(path, JSON.stringify({ formatVersion: 1, url, driver: 'reference' }))
      return path
    })
    const runOn = (some, out) => ours('run', '--profile', ...some, '--allow', 'all', '--out', out)
    const [one, all] = await timeInTurns([runOn(profiles.slice(0, 1), oneOut), runOn(profiles, allOut)], options)
    const outcomes = new Set(urls.map((_, index) => describeRun(join(allOut, `device-${index}`))))
    return [
      `one: ${one.text}; ${describeRun(oneOut)}`,
      `all: ${all.text}; each ${[...outcomes].join(', or ')}`,
      `${timesAsLong(all, one)} times the time`,
    ]
  })
