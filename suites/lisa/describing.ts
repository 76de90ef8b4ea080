// What LISA says of its apps, its storage and itself.
import { notRun, type Response } from '../../src/engine/api.js'
import { isObject, itemsOf, member, type Json } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { textOf } from '../common/thunder.js'
import { ANNOTATION_VALUE } from './bundles.js'
import { changing, Codes, reading, type Reader } from './installer.js'

const CONFIG = { type: 'application/LISA', id: 'lisa.dac.config', version: '0' }
const CONFIG_KEYS = [['dacBundlePlatformNameOverride'], ['dacBundleFirmwareCompatibilityKey'], ['configUrl', 'asmsUrl']]

/** The wiki wraps some results that LISA gives bare. */
const unwrapped = (response: Response, key: string): Json | undefined =>
  member(resultOf(response), key) ?? resultOf(response)

const valuesOf = (response: Response, key: string): string[] =>
  itemsOf(member(unwrapped(response, 'metadata'), 'auxMetadata'))
    .filter((pair) => textOf(pair, 'key') === key)
    .map((pair) => textOf(pair, 'value'))

async function expectValue(lisa: Reader, key: string, value: string, cause: string): Promise<void> {
  const response = await lisa.accepts('getMetadata', lisa.app)
  lisa.demand(valuesOf(response, key).join() === value, response, cause, value ? `${key}: ${value}` : `no ${key}`)
}

export const listCheck = reading('list', async (lisa) => {
  const response = await lisa.call('getList', {})
  if (response.kind === 'error') {
    const advice = `${lisa.callsign}.1.getList gave error ${response.code}. Activate the plugin, or set "lisa.callsign".`
    throw notRun('LISA does not answer under its callsign', advice)
  }
  const apps = member(response.result, 'apps') ?? []
  const isNamed = Array.isArray(apps) && apps.every((app) => textOf(app, 'id') && textOf(app, 'type'))
  const holds = isNamed && (response.result === null || isObject(response.result))
  lisa.demand(holds, response, 'the list of apps is malformed', 'apps, each with a type and an id')
  return 'The list of apps is well-formed.'
})

export const describingChecks = [
  changing('aux-metadata', ['install'], async (lisa) => {
    const pair = { ...lisa.app, key: 'conformance', value: 'first' }
    await lisa.refuses('setAuxMetadata', pair, 'for an absent app', Codes.general)
    await lisa.install()
    await lisa.refuses('setAuxMetadata', { ...pair, key: '' }, 'with an empty key', Codes.params)
    for (const value of ['first', 'second']) {
      await lisa.accepts('setAuxMetadata', { ...pair, value })
      await expectValue(lisa, pair.key, value, 'metadata does not hold the last value that was set')
    }
    await lisa.accepts('clearAuxMetadata', { ...lisa.app, key: pair.key })
    await expectValue(lisa, pair.key, '', 'cleared metadata remains')
    return 'Metadata is set, overwritten and cleared.'
  }),

  changing('annotations', ['install'], async (lisa) => {
    const key = textOf(lisa.context.service.settings.annotation, 'key')
    if (!key) throw notRun('needs "lisa.annotation" in the profile: a key that the device imports')
    await lisa.install()
    await expectValue(lisa, key, ANNOTATION_VALUE, "a bundle's annotation is not imported")
    return "The bundle's annotation became metadata."
  }),

  reading('storage', async (lisa) => {
    const response = await lisa.accepts('getStorageDetails', {})
    const used = ['apps', 'persistent'].map((key) => textOf(member(unwrapped(response, 'storage'), key), 'usedKB'))
    const holds = used.every((text) => /^\d+$/.test(text))
    lisa.demand(
      holds,
      response,
      'the storage totals are malformed',
      'apps and persistent, with usedKB as digits in a string',
    )
    await lisa.refuses('getStorageDetails', { type: lisa.app.type }, 'with a type alone', Codes.params)
    await lisa.refuses('getStorageDetails', lisa.app, 'of an absent app', Codes.params)
    return 'Totals are given, and questions about no app are refused.'
  }),

  reading('config', async (lisa) => {
    const response = await lisa.accepts('getMetadata', CONFIG)
    for (const names of CONFIG_KEYS) {
      const isThere = names.some((name) => valuesOf(response, name).length > 0)
      lisa.demand(isThere, response, 'the configuration lacks a key', names.join(' or '))
    }
    return 'The configuration has its three keys.'
  }),

  reading('absent-metadata', async (lisa) => {
    const response = await lisa.call('getMetadata', lisa.app)
    lisa.demand(response.kind === 'error', response, 'an absent app has metadata', 'an error')
    return 'An absent app has no metadata.'
  }),
]
