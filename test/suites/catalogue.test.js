import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { API_CHANGES } from '#src/diff/api-changes.js'
import { REQUIREMENT_CHANGES } from '#src/diff/requirements.js'
import { CONTROLS } from '#src/drivers/controls.js'
import { loadClauses, withBorrowedClauses } from '#src/engine/clauses.js'

import { RULES } from '#src/validate/catalogue.js'
import { fixture } from '../support/fixtures.js'
import { ALL_SUITES, spec } from '../support/platform.js'

const checksWith = (controls) => ALL_SUITES.flatMap((suite) => suite.checks(spec, new Set(controls)))
const clauses = loadClauses(ALL_SUITES)
const checks = withBorrowedClauses(checksWith([]), [...clauses.values()])
const ids = checks.map(({ id }) => id)

describe('the catalogue', () => {
  // Users' baselines and scripts name these ids, so none may ever go. ADD_IDS=1 records new ones.
  it('keeps every id that was released, and records new ones', () => {
    const path = fixture('ids.txt')
    const current = [
      ...clauses.keys(),
      ...ids,
      ...RULES.keys(),
      ...Object.keys({ ...API_CHANGES, ...REQUIREMENT_CHANGES }),
    ].sort()
    const recorded = readFileSync(path, 'utf8').split(/\s+/).filter(Boolean)
    assert.deepEqual(
      recorded.filter((id) => !current.includes(id)),
      [],
    )
    if (process.env.ADD_IDS) writeFileSync(path, `${current.join('\n')}\n`)
    else
      assert.deepEqual(
        current.filter((id) => !recorded.includes(id)),
        [],
        'run with ADD_IDS=1',
      )
  })

  it('has unique ids of the form suite/name or suite/name/Module.method', () => {
    assert.equal(new Set(ids).size, ids.length)
    assert.deepEqual(
      Object.keys(API_CHANGES).filter((id) => RULES.has(id)),
      [],
    )
    assert.deepEqual(
      ids.filter((id) => !/^[a-z\d-]+\/[a-z\d-]+(\/\w+\.\w+)?$/.test(id)),
      [],
    )
  })

  it('has the same checks whatever the controls', () => {
    assert.deepEqual(
      checksWith(Object.keys(CONTROLS)).map(({ id }) => id),
      ids,
    )
  })

  it('names only clauses and dependencies that exist', () => {
    assert.deepEqual(
      checks.flatMap((check) => check.clauses).filter((id) => !clauses.has(id)),
      [],
    )
    const known = new Set(ids)
    assert.deepEqual(
      [...clauses.values()].flatMap(({ coveredBy = [] }) => coveredBy).filter((id) => !known.has(id)),
      [],
    )
    assert.deepEqual(
      checks.flatMap((check) => check.dependsOn ?? []).filter((id) => !known.has(id)),
      [],
    )
  })

  it('gives every clause a level, a source, and a check or a reason', () => {
    for (const { id, level, source, summary, reason } of clauses.values()) {
      assert.match(level, /^(MUST|SHOULD|MAY)$/, id)
      assert.deepEqual(
        [source.document, source.revision, source.section, summary].map((text) => typeof text),
        Array(4).fill('string'),
        id,
      )
      assert.ok(reason || checks.some((check) => check.clauses.includes(id)), `${id} is covered`)
    }
  })
})
