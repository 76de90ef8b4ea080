import assert from 'node:assert/strict'
import { control, idsWith, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'
import { withProxy } from '../support/proxy.js'
import { describeTable } from '../support/tables.js'
import * as table from './tables/gating.js'

describeTable('the capabilities suite', table)

describe('withdrawing a capability', () => {
  it('serves many methods at once, and judges each on its own', () =>
    withPlatform({ faults: ['ignores-support:ClosedCaptions.setFontSize'] }, async ({ url }) => {
      let withdrawals = 0
      const onRequest = (frame) => void (withdrawals += frame?.params?.supported === false)
      const only = ['capabilities/unsupported/ClosedCaptions.*']
      const results = await withProxy(url, { onRequest }, (proxy) => runAt(proxy, { only }))

      assert.deepEqual(idsWith(results, 'fail', 'not-run'), ['capabilities/unsupported/ClosedCaptions.setFontSize'])
      assert.ok(withdrawals > 0 && withdrawals < results.checks.length / 4, `${withdrawals} withdrawals`)
      assert.deepEqual(await control(url, 'state'), UNTOUCHED)
    }))
})
