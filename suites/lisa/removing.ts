// Uninstalling, versions side by side, and the locks that keep an app in place.
import { member } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { textOf } from '../common/thunder.js'
import { APP_NAME, changing, Codes, handleOf } from './installer.js'

const LOCK = { reason: 'active', owner: 'firebolt-conformance' }

export const removingChecks = [
  changing('uninstall', ['install'], async (lisa) => {
    await lisa.install()
    await lisa.uninstall('full')
    await lisa.expectVersions(undefined, 'an uninstalled app is still listed')
    return 'A full uninstall removes the app.'
  }),

  changing('uninstall-params', ['uninstall'], async (lisa) => {
    await lisa.install()
    await lisa.refuses('uninstall', { ...lisa.app, uninstallType: 'other' }, 'of an unknown kind', Codes.params)
    const absent = { ...lisa.app, version: '9.0.0', uninstallType: 'full' }
    await lisa.refuses('uninstall', absent, 'of an absent version', Codes.params)
    return 'An unknown uninstallType and an absent version are refused.'
  }),

  changing('upgrade', ['uninstall'], async (lisa) => {
    await lisa.install()
    const whole = { ...lisa.app, version: '', uninstallType: 'full' }
    await lisa.refuses('uninstall', whole, 'without a version, while one remains,', Codes.params)
    await lisa.uninstall('upgrade')
    await lisa.expectVersions([], 'an upgrade uninstall does not leave the bare app')
    await lisa.uninstall('full', '')
    await lisa.expectVersions(undefined, 'an app without versions cannot be removed')
    return 'An upgrade uninstall keeps the app, and a full one then removes it.'
  }),

  changing('versions', ['uninstall'], async (lisa) => {
    const { type, id } = lisa.app
    const dataPath = async (): Promise<string> =>
      textOf(member(resultOf(await lisa.call('getStorageDetails', { type, id })), 'persistent'), 'path')
    await lisa.install()
    await lisa.endsIn(
      await lisa.start('install', lisa.installation('good', { version: '2.0.0' })),
      'Success',
      'a second version',
    )
    await lisa.expectVersions(['1.0.0', '2.0.0'], 'two versions are not listed side by side')
    const before = await dataPath()
    await lisa.uninstall('full')
    await lisa.expectVersions(['2.0.0'], 'uninstalling one version does not leave just the other')
    if (before) {
      const response = await lisa.accepts('getStorageDetails', { type, id })
      const storage = member(resultOf(response), 'persistent')
      lisa.demand(textOf(storage, 'path') === before, response, 'data goes before the last version', 'the same path')
    }
    return 'Two versions coexist, and one outlasts the other.'
  }),

  changing('filters', ['install'], async (lisa) => {
    await lisa.install()
    const filter = { ...lisa.app, appName: APP_NAME }
    const all = await lisa.listed(filter)
    lisa.demand(all.versions.length > 0, all.response, 'filters that all match hide an app', 'the test app')
    for (const key of ['type', 'id', 'version', 'appName', 'category']) {
      const { versions, response } = await lisa.listed({ ...filter, [key]: 'conformance-other' })
      lisa.demand(versions.length === 0, response, 'an app is listed though a filter excludes it', `no match by ${key}`)
    }
    return 'An app is listed only if every filter matches.'
  }),

  changing('lock', ['install'], async (lisa) => {
    await lisa.refuses('lock', { ...lisa.app, ...LOCK }, 'of an absent app', Codes.params)
    await lisa.install()
    await lisa.start('lock', { ...lisa.app, ...LOCK })
    const info = await lisa.accepts('getLockInfo', lisa.app)
    const isEchoed = Object.entries(LOCK).every(([key, value]) => textOf(resultOf(info), key) === value)
    lisa.demand(isEchoed, info, 'a lock loses its reason or owner', JSON.stringify(LOCK))
    await lisa.refuses('lock', { ...lisa.app, ...LOCK }, 'of a locked app', Codes.locked)
    await lisa.refuses('uninstall', { ...lisa.app, uninstallType: 'full' }, 'of a locked app', Codes.locked)
    return 'A locked app can be neither uninstalled nor locked again.'
  }),

  changing('unlock', ['lock'], async (lisa) => {
    await lisa.install()
    const handle = handleOf(await lisa.accepts('lock', { ...lisa.app, ...LOCK }))
    await lisa.accepts('unlock', { handle })
    await lisa.refuses('getLockInfo', lisa.app, 'of an unlocked app', Codes.handle)
    await lisa.refuses('unlock', { handle }, 'with a used handle', Codes.handle)
    return 'A lock is gone once it is released.'
  }),
]
