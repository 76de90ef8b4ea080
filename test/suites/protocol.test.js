import assert from 'node:assert/strict'
import { loadSpecification } from '#src/spec/load.js'
import { fixture } from '../support/fixtures.js'
import { assertNoFindings, idsWith, resultOf, run } from '../support/platform.js'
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

  it('names a clause that restates the broken one, and only with the draft asked for', async () => {
    const clausesWith = async (drafts) =>
      resultOf(await run({ faults: ['refuses-batches'], only: ['json-rpc/batch'], drafts }), 'json-rpc/batch').clauses
    assert.deepEqual(await clausesWith(true), ['json-rpc.batch', 'rpc.all-of-json-rpc'])
    assert.deepEqual(await clausesWith(false), ['json-rpc.batch'])
  })
})
