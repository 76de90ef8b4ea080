import assert from 'node:assert/strict'
import { loadSpecification } from '#src/spec/load.js'
import { TOKEN, withAppGateway } from '../support/app-gateway.js'
import { fixture } from '../support/fixtures.js'
import { assertNoFindings, control, idsWith, resultOf, runAt, UNTOUCHED } from '../support/platform.js'
import { closedPort } from '../support/proxy.js'

const spec = await loadSpecification([fixture('firebolt-8')])
const firebolt8 = { spec, dialect: 'bidirectional' }
const COUNTRY = 'events/delivery/Localization.onCountryChanged'

function runOn({ url, thunderUrl }, { appGateway, apps = { 'lab.one': {}, 'lab.two': {} }, ...options } = {}) {
  const profile = {
    appGateway: { app: 'lab.main', thunderUrl, token: TOKEN, ...appGateway },
    apps,
    limits: { subscriptionSpacingMs: 0, graceMs: 20 },
  }
  return runAt(url, { driver: 'app-gateway', profile, ...options })
}

describe('the app-gateway driver', () => {
  it('moves apps through AppManager, and leaves only the main one loaded', () =>
    withAppGateway({ spec }, async (device) => {
      const results = await runOn(device, { ...firebolt8, suite: ['lifecycle2'] })
      assertNoFindings(results)
      assert.deepEqual(
        idsWith(results, 'not-run').filter((id) => !/suspended|hibernated/.test(id)),
        [],
      )
      assert.match(resultOf(results, 'lifecycle2/paused-to-suspended').message, /no call that suspends/)
      assert.deepEqual([...device.sessions.keys()], ['lab.main'])
    }))

  it('reaches the 1.x states with the help of focus, and gives focus back', () =>
    withAppGateway({}, async (device) => {
      const only = ['inactive-to-foreground', 'inactive-to-background', 'foreground-to-background', 'close']
      const results = await runOn(device, { only: only.map((name) => `lifecycle/${name}`) })
      assert.deepEqual(idsWith(results, 'fail', 'warn', 'error', 'not-run'), [])
      assert.equal(device.focused, device.sessions.get('lab.main'))
    }))

  it('causes the events of settings through their plugins, and puts the settings back', () =>
    withAppGateway({ spec }, async (device) => {
      const results = await runOn(device, { ...firebolt8, suite: ['events'], skip: ['Lifecycle2.*'] })
      assert.deepEqual(idsWith(results, 'fail', 'warn', 'error', 'not-run'), [])
      assert.deepEqual(device.place, { territory: 'IRL', region: 'IE-D' })
      assert.deepEqual(await control(device.platformUrl, 'state'), UNTOUCHED)
    }))

  it('finds a change that is announced with the old value', () =>
    withAppGateway({ spec, faults: ['announces-old-value'] }, async (device) => {
      assert.deepEqual(idsWith(await runOn(device, { ...firebolt8, only: [COUNTRY] }), 'fail'), [COUNTRY])
    }))

  it('puts back what the plugin held, not what the gateway showed', () =>
    withAppGateway({ spec }, async (device) => {
      device.place = { territory: 'NZL' }
      assertNoFindings(await runOn(device, { ...firebolt8, only: [COUNTRY] }))
      assert.deepEqual(device.place, { territory: 'NZL' })
    }))

  it('expects no event of a change that is none', () =>
    withAppGateway({ spec }, async (device) => {
      device.place = { territory: 'GBR' }
      const { verdict, message } = resultOf(await runOn(device, { ...firebolt8, only: [COUNTRY] }), COUNTRY)
      assert.equal(verdict, 'not-run')
      assert.match(message, /has that value of Localization.country already/)
    }))

  it('only lists the apps unless more is allowed, and masks the session and the token', () =>
    withAppGateway({ spec }, async (device) => {
      const text = JSON.stringify(await runOn(device, { ...firebolt8, allow: [] }))
      assert.deepEqual(device.calls, ['AppManager.getLoadedApps'])
      for (const secret of [TOKEN, device.sessions.get('lab.main')]) assert.ok(!text.includes(secret))
    }))

  it('never ends the app whose session it uses', () =>
    withAppGateway({ spec }, async (device) => {
      const id = 'lifecycle2/paused-to-active'
      const results = await runOn(device, { ...firebolt8, only: [id], apps: { 'lab.main': {} } })
      assert.match(resultOf(results, id).message, /holds the run's own session/)
      assert.ok(!device.calls.includes('AppManager.killApp'))
    }))

  it('says what is wrong with the set-up', () =>
    withAppGateway({ spec }, async (device) => {
      const thunderUrl = `http://127.0.0.1:${await closedPort()}/jsonrpc`
      for (const [appGateway, message] of [
        [{ thunderUrl }, /did not answer.*appGateway\.thunderUrl/],
        [{ token: undefined }, /refused.*appGateway\.token/],
        [{ app: undefined }, /no session.*Loaded now: lab\.main/],
        [{ app: 'lab.other' }, /lab\.other is not loaded/],
      ])
        await assert.rejects(runOn(device, { ...firebolt8, appGateway }), message)
    }))
})
