// A built-in platform that has been in use, and the whole of its state.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { WebSocket } from 'ws'
import { sameJson } from '#src/spec/json.js'
import { differentSamples } from '#src/spec/samples.js'
import { control, withPlatform } from './platform.js'
import { hiddenValue, differences, snapshotOf } from './snapshot.js'

export const RESIDENT = 'resident'
const MODEL = { capability: 'xrn:firebolt:capability:device:model', role: 'use' }
const POLICY = { options: [{ steps: [] }], scope: 'device', lifespan: 'forever' }
// Where a value that only satisfies the schema would be a finding.
const SENSIBLE = {
  'ClosedCaptions.textAlign': ['right'],
  'ClosedCaptions.textAlignVertical': ['bottom'],
  'Localization.language': ['de'],
  'Localization.locale': ['de-AT'],
  'HDMIInput.edidVersion': ['1.4', '2.0'],
}

/** What is not state, and why. */
const LEFT_OUT = {
  'Stability.crash': 'it leads to the listening socket',
  'Client.channel': 'a socket',
  'Host.#channels': "sockets, which Platform.clients accounts for, and the control channel's",
  'Stability.#called': 'the methods that have been called, for the faults of a first call',
  'Stability.#lastFirstSubscriptionAt': 'a time, for the same faults',
  'Client.received': 'a counter of frames',
  'Apps.#ticks': 'a counter of launches and connections',
}
// The reference driver makes up an app for a check, and the platform keeps a record of whoever has connected.
const OWN_APP = /^app\.[\da-f]{4}\.\d+$/
const VISITOR = 'an app of the driver'

function standIn(value, field) {
  if (Object.hasOwn(LEFT_OUT, field)) return LEFT_OUT[field]
  if (typeof value?.id === 'string' && OWN_APP.test(value.id) && value.focusedAt === undefined) return VISITOR
  // A specification is input, and its caches fill as it is used.
  if (value?.schemas && value.methods) return 'a specification'
  if (value?.paramsSchema) return value.name
  return value?.constructor?.name === 'Timeout' ? 'a timer' : undefined
}

async function connect(url) {
  const socket = new WebSocket(url)
  await once(socket, 'open')
  const waiting = []
  socket.on('message', (data) => {
    const frame = JSON.parse(data)
    waiting[frame.id]?.(frame)
  })
  return async (method, params) => {
    const { result, error } = await new Promise((resolve) =>
      socket.send(JSON.stringify({ jsonrpc: '2.0', id: waiting.push(resolve) - 1, method, params })),
    )
    return error ? assert.fail(`${method}: ${error.message}`) : result
  }
}

/** Every setting, in every context, gets a value that a fresh platform does not have. */
async function changeSettings({ schemas, properties }, url, call) {
  const ports = (await call('HDMIInput.ports', {})).map(({ port }) => ({ port }))
  const planned = []
  for (const { getter, setter, immutable } of properties.values()) {
    const isSwitch = getter.params.length === 0 && schemas.resolve(getter.result).type === 'boolean'
    if (immutable || getter.redefines || !(setter || isSwitch)) continue
    const schema = setter?.paramsSchema.properties.value ?? getter.result
    const seeds = setter?.calls.map(({ value }) => value) ?? []
    for (const context of getter.params.some(({ name }) => name === 'port') ? ports : [getter.calls[0] ?? {}]) {
      const initial = await call(getter.name, context)
      const candidates = SENSIBLE[getter.name] ?? differentSamples(schemas, schema, seeds)
      const value = candidates.findLast((each) => !sameJson(each, initial))
      if (setter) planned.push(() => call(setter.name, { ...context, value }))
      else planned.push(() => control(url, 'preference', { property: getter.name, value }))
    }
  }
  for (const change of planned) await change()
}

async function moveIn({ spec }, url) {
  const { session } = await control(url, 'lifecycle', { appId: RESIDENT, state: 'initializing' })
  const call = await connect(`${url}/?session=${session}`)
  await call('Lifecycle.ready', {})
  await control(url, 'lifecycle', { appId: RESIDENT, state: 'foreground' })
  await changeSettings(spec, url, call)
  for (const name of ['SecureStorage.set', 'SecureStorage.setForApp', 'Localization.addAdditionalInfo'])
    for (const params of spec.methods.get(name).calls)
      await call(name, { ...params, options: undefined, value: 'kept' })
  await control(url, 'grant-policy', { ...MODEL, policy: POLICY })
  await call('UserGrants.grant', { ...MODEL, options: {} })
  await control(url, 'hdmi', { port: 'HDMI2', connected: true })
  await call('HDMIInput.open', { portId: 'HDMI2' })
  await control(url, 'network', { connection: 'wireless', signalStrength: -61 })
  // The simulated hardware is loaded when it is first asked about.
  await control(url, 'display', { kind: 'external' })
  await call('Device.onNameChanged', { listen: true })
  await call('Keyboard.onRequestStandard', { listen: true })
  return call
}

/**
 * An app stays connected, with a listener and a provider, and `call` speaks as it.
 * `changes()` waits for the other connections to end, and lists what differs from the start of `work`.
 */
export function withLivedInPlatform(options, work) {
  return withPlatform(options, async ({ url, stop }) => {
    const host = hiddenValue(stop, 'host')
    const platform = hiddenValue(host, '#platform')
    const call = await moveIn(platform, url)
    const before = snapshotOf(host, standIn)
    async function changes() {
      // A connection that the platform never forgets must show as a change, and not hang the test.
      for (let turns = 0; platform.clients.size > 1 && turns < 5000; turns++) await call('Device.id', {})
      return differences(before, snapshotOf(host, standIn)).filter(
        (change) => !change.endsWith(`nothing -> ${VISITOR}`),
      )
    }
    return work({ url, call, changes })
  })
}
