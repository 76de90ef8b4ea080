import assert from 'node:assert/strict'
import { loadSpecification } from '#src/spec/load.js'
import { fixture } from '../support/fixtures.js'
import { assertNoFindings, control, idsWith, resultOf, run, runAt, withPlatform } from '../support/platform.js'
import { describeTable } from '../support/tables.js'
import * as table from './tables/protocol.js'

describeTable('the aggregation and rpc drafts', table)

describe("a vendor's method with many providers", () => {
  const vendor = () => loadSpecification([fixture('aggregation.json')])
  const item = 'pass-through-aggregation/item/Poll.votes'

  it('is checked as an aggregation, with its values as they are', async () => {
    const results = await run({ spec: await vendor(), only: ['Poll.*'], drafts: true })
    assertNoFindings(results)
    assert.match(resultOf(results, item).message, /as it was/)
    assert.equal(resultOf(results, 'pass-through-aggregation/all-results/Poll.votes').verdict, 'pass')
  })

  it('is not mistaken for a direct pass-through when no draft is asked for', async () => {
    const results = await run({ spec: await vendor(), only: ['Poll.*'] })
    assertNoFindings(results)
    assert.deepEqual(
      results.checks.filter(({ suite }) => suite.startsWith('pass-through')),
      [],
    )
  })
})

describe('a provider that an aggregated call passes over', () => {
  const many = 'pass-through-aggregation/many-providers/Content.search'
  const options = { only: [many], driver: 'generic', timeoutMs: 1000 }
  const twoApps = (url) => {
    const permissions = ['xrn:firebolt:capability:discovery:search[provide]']
    return { apps: Object.fromEntries(['one', 'two'].map((id) => [id, { url: `${url}/?appId=${id}`, permissions }])) }
  }

  it('is no finding if both connections may be one app', async () => {
    const { verdict, message } = resultOf(await run({ ...options, quirks: ['one-request-per-app'] }), many)
    assert.equal(verdict, 'not-run')
    assert.match(message, /two apps/)
  })

  it('is no finding if, with no manifest, a policy may leave it out', () =>
    withPlatform({}, async ({ url }) => {
      for (const state of ['initializing', 'inactive']) await control(url, 'lifecycle', { appId: 'two', state })
      const { verdict, message } = resultOf(await runAt(url, { ...options, profile: twoApps(url) }), many)
      assert.equal(verdict, 'not-run')
      assert.match(message, /deviceManifest/)
    }))

  it('is a finding, even with no manifest, if it is asked when it is alone', () =>
    withPlatform({ faults: ['aggregates-best-only'] }, async ({ url }) => {
      assert.equal(resultOf(await runAt(url, { ...options, profile: twoApps(url) }), many).verdict, 'fail')
    }))
})

describe("the rpc draft's stricter reading", () => {
  it('fails habits that the events suite accepts', async () => {
    const only = [
      'rpc/registration/Device.onNameChanged',
      'rpc/notification/Device.onNameChanged',
      'events/*/Device.onNameChanged',
    ]
    const results = await run({
      quirks: ['older-acknowledgement', 'lower-case-events'],
      dialect: 'bidirectional',
      only,
    })
    assert.deepEqual(idsWith(results, 'fail', 'warn'), only.slice(0, 2))
  })

  it("takes the draft's own name for a notifier that no document names", async () => {
    const results = await run({ faults: ['drops-on-prefix'], only: ['rpc/*/Device.onNameChanged'] })
    assert.deepEqual(idsWith(results, 'pass').length, results.checks.length)
  })

  it('goes on without the version where the handshake refuses it', async () => {
    const results = await run({ faults: ['refuses-versioned-handshake'], suite: ['rpc'] })
    assert.deepEqual(idsWith(results, 'fail', 'not-run'), ['rpc/versioned-handshake'])
  })

  it('names a clause that restates the broken one, and only with the draft asked for', async () => {
    const clausesWith = async (drafts) =>
      resultOf(await run({ faults: ['refuses-batches'], only: ['json-rpc/batch'], drafts }), 'json-rpc/batch').clauses
    assert.deepEqual(await clausesWith(true), ['json-rpc.batch', 'rpc.all-of-json-rpc'])
    assert.deepEqual(await clausesWith(false), ['json-rpc.batch'])
  })
})
