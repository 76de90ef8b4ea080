import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { RULES, rulesFor } from '#src/validate/catalogue.js'
import { describeRules } from '../support/validation.js'

const folder = new URL('tables/', import.meta.url)
const tables = await Promise.all(readdirSync(folder).map(async (name) => [name, await import(new URL(name, folder))]))

for (const [name, table] of tables) describeRules(`the rules in ${name}`, table)

describe('the tables of mistakes', () => {
  it('trip every rule', () => {
    const tripped = new Set(tables.flatMap(([, { MISTAKES = [] }]) => MISTAKES.map(([rule]) => rule)))
    assert.deepEqual(
      [...RULES.keys()].filter((id) => !tripped.has(id)),
      [],
    )
  })
})

describe('the rules', () => {
  const clauses = JSON.parse(readFileSync(new URL('../../dist/clauses.json', import.meta.url), 'utf8'))

  it('cover every static clause, and name no other that does not exist', () => {
    assert.deepEqual(
      clauses.filter(({ id, reason }) => reason === 'static' && rulesFor(id).length === 0).map(({ id }) => id),
      [],
    )
    const known = new Set(clauses.map(({ id }) => id))
    assert.deepEqual(
      [...RULES.values()].flatMap((rule) => rule.clauses ?? []).filter((id) => !known.has(id)),
      [],
    )
  })
})
