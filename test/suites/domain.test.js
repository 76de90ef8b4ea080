import assert from 'node:assert/strict'
import { assertNoFindings, control, idsWith, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'
import { describeTable } from '../support/tables.js'
import * as table from './tables/domain.js'

const suite = ['accessibility', 'hdmi-input', 'localization', 'intents', 'entities', 'relations']

describe('the suites of settings, inputs and intents', () => {
  for (const dialect of ['legacy', 'bidirectional']) {
    it(`pass in full on a sound platform, and leave nothing behind (${dialect})`, () =>
      withPlatform({}, async ({ url }) => {
        const results = await runAt(url, { suite, dialect })
        assertNoFindings(results)
        assert.deepEqual(idsWith(results, 'not-run', 'not-applicable'), [])
        assert.deepEqual(await control(url, 'state'), UNTOUCHED)
      }))
  }
})

describeTable('the faults of settings, inputs and intents', table)
