// Documents that the suites have never seen get their checks with no new code.
import assert from 'node:assert/strict'
import { DEFAULT_PACKAGES } from '#src/spec/documents.js'
import { loadSpecification } from '#src/spec/load.js'
import { fixture } from '../support/fixtures.js'
import { assertNoFindings, idsWith, resultOf, run } from '../support/platform.js'

const [vendor, duplex, source] = await Promise.all(
  ['vendor.json', 'duplex', 'source'].map((name) => loadSpecification([fixture(name)])),
)
const suite = ['methods', 'properties', 'events', 'capabilities']

describe('another specification', () => {
  it('is checked in full', async () => {
    const results = await run({ spec: vendor, suite })
    assert.equal(results.outcome, 'conformant')
    for (const id of ['properties/announced/Acme.brightness', 'methods/wrong-pattern/Acme.playScene']) {
      assert.equal(resultOf(results, id).verdict, 'pass')
    }
  })

  it("leaves out the grants of a capability that is not in Firebolt's own form", async () => {
    const spec = await loadSpecification([...DEFAULT_PACKAGES, fixture('vendor.json')])
    const results = await run({ spec, only: ['user-grants/ungranted/Acme.*'] })
    assertNoFindings(results)
    assert.equal(resultOf(results, 'user-grants/ungranted/Acme.brightness').verdict, 'not-applicable')
  })

  it('warns of an absent method whose level is unknown', async () => {
    const results = await run({
      spec: vendor,
      suite: ['methods'],
      driver: 'generic',
      faults: ['missing-method:Acme.playScene'],
    })
    assert.deepEqual(idsWith(results, 'warn', 'fail'), ['methods/implemented/Acme.playScene'])
    assert.deepEqual(resultOf(results, 'methods/implemented/Acme.playScene').clauses, ['methods.declared'])
  })

  it('needs only one capability of an anyOf', async () => {
    const results = await run({ spec: vendor, suite: ['capabilities'], faults: ['needs-every-alternative'] })
    assert.deepEqual(idsWith(results, 'fail'), ['capabilities/permitted/Acme.playScene'])
    assert.equal(resultOf(results, 'capabilities/permitted/Acme.playScene').clauses[0], 'capabilities.operator')
  })

  it('sends an unclassified method only when told that it may', async () => {
    const id = 'methods/examples/Acme.playScene'
    const verdictWith = async (options) => resultOf(await run({ spec: vendor, only: [id], ...options }), id).verdict
    assert.equal(await verdictWith({ allow: ['settings', 'data', 'disruptive'] }), 'not-run')
    assert.equal(await verdictWith({ allow: [], profile: { methods: { 'Acme.playScene': { hazards: [] } } } }), 'pass')
  })

  it("judges notifications by the app document's notifiers", async () => {
    const options = { spec: duplex, suite, dialect: 'bidirectional' }
    assert.equal((await run(options)).outcome, 'conformant')
    assert.deepEqual(idsWith(await run({ ...options, faults: ['wrong-payload:Sky.onCloudsChanged'] }), 'fail'), [
      'events/delivery/Sky.onCloudsChanged',
    ])
  })

  it('does not run a method whose reference leads nowhere, and runs the rest', async () => {
    const results = await run({ spec: source, suite })
    assertNoFindings(results)
    assert.match(resultOf(results, 'methods/implemented/Garden.forecast').message, /no loaded document defines/)
    assert.equal(resultOf(results, 'events/context-filter/Garden.onFlowChanged').verdict, 'pass')
  })
})
