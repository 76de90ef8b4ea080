import assert from 'node:assert/strict'
import { control, idsWith, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'
import { describeTable } from '../support/tables.js'
import * as table from './tables/lifecycle-draft.js'

const suite = ['lifecycle-draft', 'presentation']

describeTable('the lifecycle-draft and presentation suites', table)

describe('the lifecycle drafts on a sound platform', () => {
  for (const dialect of ['legacy', 'bidirectional']) {
    it(`pass, and leave nothing behind (${dialect})`, () =>
      withPlatform({}, async ({ url }) => {
        const results = await runAt(url, { suite, dialect, profile: { limits: { graceMs: 5 } } })
        assert.deepEqual(idsWith(results, 'fail', 'warn', 'error', 'not-run', 'not-applicable'), [])
        assert.deepEqual(await control(url, 'state'), UNTOUCHED)
      }))
  }
})
