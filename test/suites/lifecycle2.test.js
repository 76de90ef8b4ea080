import assert from 'node:assert/strict'
import { loadSpecification } from '#src/spec/load.js'
import { fixture } from '../support/fixtures.js'
import { control, idsWith, resultOf, run, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'
import { describeTable } from '../support/tables.js'
import * as table from './tables/lifecycle2.js'

const spec = await loadSpecification([fixture('firebolt-8')])
const NOT_PASSING = ['fail', 'warn', 'error', 'not-run', 'not-applicable']

describeTable('lifecycle2', table)

describe('lifecycle2 as a draft', () => {
  for (const dialect of ['legacy', 'bidirectional']) {
    it(`passes in the ${dialect} dialect, and leaves nothing behind`, () =>
      withPlatform({}, async ({ url }) => {
        const results = await runAt(url, { suite: ['lifecycle2'], dialect })
        assert.deepEqual(idsWith(results, ...NOT_PASSING), [])
        assert.equal(resultOf(results, 'lifecycle2/close-unload').draft, 'dd96959')
        assert.deepEqual(await control(url, 'state'), UNTOUCHED)
      }))
  }
})

describe('documents in the form of Firebolt 8', () => {
  const options = { spec, dialect: spec.dialect }

  it('run in the bidirectional dialect, with lifecycle2 as an ordinary suite', async () => {
    const results = await run(options)
    assert.equal(results.run.target.dialect, 'bidirectional')
    assert.deepEqual(idsWith(results, ...NOT_PASSING), [])
    assert.equal(resultOf(results, 'lifecycle2/close-unload').draft, undefined)
  })

  it("hold events to the app document's notifiers", async () => {
    for (const event of ['Localization.onCountryChanged', 'Accessibility.onClosedCaptionsSettingsChanged']) {
      const results = await run({ ...options, suite: ['events'], faults: [`wrong-payload:${event}`] })
      assert.ok(idsWith(results, 'fail').includes(`events/delivery/${event}`))
    }
  })

  it('have their settings changed on the device and read back', async () => {
    const faults = ['forgets-settings:Localization.country']
    const results = await run({ ...options, suite: ['properties'], faults, timeoutMs: 1000 })
    assert.deepEqual(idsWith(results, ...NOT_PASSING), ['properties/read-back/Localization.country'])
  })

  it('may send the history as the whole of "params"', async () => {
    const faults = ['bare-notification-params:Lifecycle2.onStateChanged']
    assert.deepEqual(idsWith(await run({ ...options, suite: ['lifecycle2'], faults }), ...NOT_PASSING), [])
  })
})
