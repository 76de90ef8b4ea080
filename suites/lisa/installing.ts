// Installing, what it refuses, and operations under way.
import { member } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { textOf } from '../common/thunder.js'
import { changing, Codes, isFinal } from './installer.js'

const UNKNOWN_HANDLE = 'firebolt-conformance'

export const installingChecks = [
  changing('install', ['list'], async (lisa) => {
    const handle = await lisa.start('install', lisa.installation('good'))
    await lisa.ending(handle).finally(() => lisa.requireContact())
    await lisa.endsIn(handle, 'Success', 'the installation of a sound bundle')
    await lisa.expectVersions([lisa.app.version], 'an installed app is not listed')
    await lisa.context.pause(lisa.context.graceMs)
    let [reached, hasEnded] = [0, false]
    for (const event of lisa.eventsOf(handle)) {
      lisa.demandOf(event, !hasEnded, 'an event follows the final one', 'one final event, and then none')
      hasEnded = isFinal(event)
      const percent = hasEnded ? reached : Number(/(\d+) ?%/.exec(textOf(event.params, 'details'))?.[1] ?? reached)
      lisa.demandOf(
        event,
        percent >= reached && percent <= 100,
        'progress goes back, or past 100',
        `${reached} to 100 %`,
      )
      reached = percent
    }
    return 'The bundle was installed with one final event, and is listed.'
  }),

  // These name a missing bundle, so that a device that accepts one has nothing to install.
  changing('install-params', ['install'], async (lisa) => {
    for (const key of ['type', 'id', 'version'])
      await lisa.refuses('install', lisa.installation('missing', { [key]: '' }), `with an empty ${key}`, Codes.params)
    for (const key of ['id', 'version'] as const) {
      const params = lisa.installation('missing', { [key]: `${lisa.app[key]}%` })
      await lisa.refuses('install', params, `with a forbidden character in its ${key}`, Codes.params)
    }
    return 'Empty and malformed names are refused.'
  }),

  changing('empty-url', ['install', 'not-found'], async (lisa) => {
    const handle = await lisa.start('install', lisa.installation('missing', { url: '' }))
    await lisa.endsIn(handle, 'Failed', 'an installation with an empty url')
    return 'An empty url is accepted, and then fails.'
  }),

  changing('duplicate', ['install'], async (lisa) => {
    await lisa.install()
    await lisa.refuses('install', lisa.installation('good'), 'of an installed version', Codes.installed)
    const other = lisa.installation('good', { type: 'application/x.conformance', version: '2.0.0' })
    await lisa.refuses('install', other, 'of a known id with another type', Codes.params)
    return 'The same version, and the same id with another type, are refused.'
  }),

  changing('one-at-a-time', ['install'], async (lisa) => {
    await lisa.install()
    const handle = await lisa.stall({ version: '2.0.0' })
    await lisa.refuses('install', lisa.installation('good', { version: '3.0.0' }), 'during an operation', Codes.busy)
    await lisa.refuses('uninstall', { ...lisa.app, uninstallType: 'full' }, 'during an operation', Codes.busy)
    lisa.bundles.release()
    await lisa.ending(handle)
    return 'A second operation is refused while one runs.'
  }),

  changing('stale-handle', ['install'], async (lisa) => {
    for (const [handle, what] of Object.entries({
      [UNKNOWN_HANDLE]: 'an unknown',
      [await lisa.install()]: 'a finished',
    }))
      for (const name of ['getProgress', 'cancel'])
        await lisa.refuses(name, { handle }, `with ${what} handle`, Codes.params, Codes.handle)
    return 'Unknown and finished handles are refused.'
  }),

  changing('cancel', ['install'], async (lisa) => {
    const handle = await lisa.stall()
    const response = await lisa.accepts('getProgress', { handle })
    const progress = member(resultOf(response), 'progress') ?? resultOf(response)
    const isEarly = typeof progress === 'number' && progress >= 0 && progress < 90
    lisa.demand(isEarly, response, 'the progress of an unfinished download is wrong', 'a number below 90')
    await lisa.accepts('cancel', { handle })
    await lisa.endsIn(handle, 'Cancelled', 'a cancelled download')
    await lisa.expectVersions(undefined, 'a cancelled app is listed')
    return 'A download was cancelled, and left no app.'
  }),
]
