import assert from 'node:assert/strict'
import { FAULTS } from '#src/reference/faults.js'
import { loadClauses } from '#src/engine/clauses.js'
import { SUITES } from '#suites/index.js'
import { idsWith, resultOf, run, spec } from '../support/platform.js'
import { FAULT_TABLE } from './fault-table.js'

const familyOf = (id) => id.split('/').slice(0, 2).join('/')

describe('each fault of the built-in platform', () => {
  for (const [fault, ids, verdict, clause, { also = [], alsoFails = [], ...options } = {}] of FAULT_TABLE) {
    const setting = [options.dialect, options.driver].filter(Boolean).join(', ')
    it(`${fault} gives ${verdict} in ${ids[0]}${setting && ` (${setting})`}`, async () => {
      const results = await run({ faults: [fault], only: [...ids, ...also], ...options })

      for (const id of ids) {
        const result = resultOf(results, id)
        assert.deepEqual([id, result.verdict, result.clauses], [id, verdict, [clause]], `${id}: ${result.message}`)
        assert.ok(result.cause && result.expected && result.actual, `${id} says what it expected and saw`)
      }
      const others = idsWith(results, 'fail', 'warn', 'error').filter((id) => ![...ids, ...alsoFails].includes(id))
      assert.deepEqual(others, [], 'one cause gives one finding')
    })
  }

  it('is in the table', () => {
    const tested = new Set(FAULT_TABLE.map(([fault]) => fault.split(':')[0]))
    assert.deepEqual(
      Object.keys(FAULTS).filter((fault) => !tested.has(fault)),
      [],
    )
  })
})

describe('the fault table', () => {
  it('makes every check, or family of generated checks, find something', () => {
    const caught = new Set(FAULT_TABLE.flatMap(([, ids]) => ids.map(familyOf)))
    const families = new Set(SUITES.flatMap((suite) => suite.checks(spec, new Set())).map(({ id }) => familyOf(id)))
    assert.deepEqual(
      [...families].filter((family) => !caught.has(family)),
      [],
    )
  })

  it('breaks every clause that the default specification can show', () => {
    const broken = new Set(FAULT_TABLE.map(([, , , clause]) => clause))
    const unbroken = [...loadClauses(SUITES).values()].filter(({ id, reason }) => !reason && !broken.has(id))
    // That one needs a capability of unknown level: see vendor.test.js.
    assert.deepEqual(
      unbroken.map(({ id }) => id),
      ['methods.declared'],
    )
  })
})
