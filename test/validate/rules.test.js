import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { RULES } from '#src/validate/catalogue.js'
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
