// What real targets do without breaking a clause must never raise a finding.
import assert from 'node:assert/strict'
import { QUIRKS } from '#src/reference/quirks.js'
import {
  assertNoFindings,
  control,
  idsWith,
  resultOf,
  run,
  runAt,
  UNTOUCHED,
  withPlatform,
} from '../support/platform.js'

const SETTINGS = ['Device.name', 'Device.onNameChanged', 'VoiceGuidance.rate', 'HDMIInput.onEdidVersionChanged']
const EVENTS = [...SETTINGS, 'Device.onHdrChanged', 'Capabilities.onAvailable']
const generic = { driver: 'generic' }
const bidirectional = { dialect: 'bidirectional' }

/** Quirks under which every selected check still passes: [quirk, checks, options]. */
const PASSING = [
  ['reorders-replies', ['json-rpc', ...EVENTS]],
  ['trailing-events', SETTINGS, generic],
  ['events-first', SETTINGS, generic],
  ['slow-subscriptions', [...SETTINGS, 'Keyboard.email'], generic],
  ['lagging-getters', [...SETTINGS, 'Device.setName'], generic],
  ['request-before-acknowledgement', ['Keyboard.onRequestEmail', 'Keyboard.email']],
  ['providers-outlive-sockets', ['Keyboard.*', 'Content.requestUserInterest']],
  ['slow-registration', ['json-rpc']],
  ['truncation-swallows', ['json-rpc']],
  ['no-subprotocol', ['Device.id']],
  ['lower-case-events', EVENTS],
  ['lower-case-events', EVENTS, bidirectional],
  ['older-acknowledgement', EVENTS, bidirectional],
  [
    'named-payloads',
    [...EVENTS, 'HDMIInput.onConnectionChanged', 'Accessibility.onAudioDescriptionSettingsChanged'],
    bidirectional,
  ],
  ['wrapped-context', ['HDMIInput.edidVersion', ...EVENTS]],
  ['wrapped-context', ['HDMIInput.edidVersion', ...EVENTS], bidirectional],
  ['required-context', ['Capabilities.onGranted']],
  ['single-precision', ['VoiceGuidance.*']],
  ['unsupported-values', ['methods/*/Authentication.token']],
  ['needs-launch', ['Lifecycle.state', 'Parameters.initialization']],
  ['fragile-close', [...EVENTS, 'json-rpc']],
]

/** Quirks under which a check cannot tell: [quirk, check, verdict, reason, options]. */
const SKIPPING = [
  ['required-capabilities-only', 'methods/wrong-type/SecureStorage.get', 'not-applicable', /optional capability/],
  ['odd-unavailable-code', 'methods/examples/Authentication.root', 'not-run', /unavailable/],
  ['grant-gated', 'methods/implemented/Device.make', 'not-run', /permission or a user grant/],
  ['grant-gated', 'methods/implemented/Device.sku', 'not-run', /waits for a user grant/, { timeoutMs: 1000 }],
  ['unknown-names-refused', 'methods/branches/Discovery.launch', 'not-run', /installed app/],
  ['unknown-names-refused', 'methods/examples/UserGrants.grant', 'not-run', /grant policy/],
  ['unknown-names-refused', 'methods/examples/Keyboard.emailFocus', 'not-run', /correlation id/],
  ['needs-launch', 'methods/examples/Lifecycle.state', 'not-run', /--allow lifecycle/, { allow: [] }],
]

const OWN_TESTS = ['drops-past-32', 'coupled-locale', 'fragile-subscriptions', 'closes-bad-sessions']

describe('each quirk of the built-in platform', () => {
  for (const [quirk, only, options = {}] of PASSING) {
    it(`${quirk} passes${options.dialect ? ` (${options.dialect})` : ''}`, async () => {
      const results = await run({ quirks: [quirk], only, ...options })
      assertNoFindings(results)
      assert.deepEqual(idsWith(results, 'not-run'), [])
    })
  }

  for (const [quirk, id, verdict, reason, options] of SKIPPING) {
    it(`${quirk} leaves ${id} ${verdict}`, async () => {
      const results = await run({ quirks: [quirk], only: [id.split('/')[2]], ...options })
      assertNoFindings(results)
      assert.equal(resultOf(results, id).verdict, verdict)
      assert.match(resultOf(results, id).message, reason)
    })
  }

  it('drops-past-32 loses nothing within the default limit, and does above it', async () => {
    const droppedWith = (limits) =>
      withPlatform({ quirks: ['drops-past-32'] }, async ({ url }) => {
        await runAt(url, { only: ['methods/implemented'], allow: [], timeoutMs: 1000, profile: { limits } })
        return (await control(url, 'state')).droppedRequests
      })
    assert.equal(await droppedWith({}), 0)
    assert.ok((await droppedWith({ maxInFlight: 64 })) > 0)
  })

  it('coupled-locale has its locale put back after the language was set', () =>
    withPlatform({ quirks: ['coupled-locale'] }, async ({ url }) => {
      assertNoFindings(
        await runAt(url, { only: ['Localization.language', 'Localization.setLanguage', 'Localization.locale'] }),
      )
      assert.deepEqual(await control(url, 'state'), UNTOUCHED)
    }))

  it('fragile-subscriptions survives once the gateway is recognised, and not otherwise', async () => {
    const target = {
      faults: ['unknown-is-unsupported'],
      quirks: ['fragile-subscriptions'],
      only: ['methods/implemented/Device.onHd*'],
    }
    const recognised = await run({ ...target, driver: undefined })
    assert.equal(recognised.run.target.implementation, 'AppGateway')
    assertNoFindings(recognised)
    assert.deepEqual(idsWith(await run({ ...target, driver: 'generic' }), 'fail'), ['json-rpc/stays-connected'])
  })

  it('closes-bad-sessions is a refused session, not a finding', () =>
    withPlatform({ quirks: ['closes-bad-sessions'] }, ({ url }) =>
      assert.rejects(runAt(`${url}/?session=gone`, generic), /refuse a session/),
    ))

  it('has a test', () => {
    const tested = [...PASSING, ...SKIPPING].map(([quirk]) => quirk)
    assert.deepEqual(
      Object.keys(QUIRKS).filter((quirk) => ![...tested, ...OWN_TESTS].includes(quirk)),
      [],
    )
  })
})
