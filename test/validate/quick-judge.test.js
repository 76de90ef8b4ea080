import assert from 'node:assert/strict'
import { errorsOf, interpreter } from '#src/validate/interpreter.js'

const TEXT = { type: 'string' }
const SCHEMAS = [
  { type: ['integer', 'null'], minimum: 1, maximum: 2 },
  { const: { a: 1 } },
  { enum: ['a', [1], null] },
  { oneOf: [{ type: 'number' }, { type: 'integer' }], not: { const: 2.5 } },
  { if: TEXT, then: { minLength: 2 }, else: { anyOf: [{ type: 'array' }, { type: 'object' }] } },
  { properties: { a: TEXT }, required: ['a'], additionalProperties: false },
  { properties: { a: {} }, patternProperties: { '^b': TEXT }, additionalProperties: { type: 'integer' } },
  { propertyNames: { enum: ['a'] }, dependencies: { a: ['b'] } },
  { items: [TEXT], additionalItems: false },
  { allOf: [{ items: TEXT }, { uniqueItems: true }] },
]
const VALUES = [
  null,
  true,
  0,
  1,
  1.5,
  2.5,
  3,
  'a',
  'ab',
  [],
  [1],
  ['a'],
  ['a', 'a'],
  {},
  { a: 1 },
  { a: 'a' },
  { a: 'a', b: 1 },
  { c: 1 },
]

describe('the quick judge of values', () => {
  const { accepts } = interpreter(new Map())
  for (const schema of SCHEMAS)
    it(`agrees with the library on ${JSON.stringify(schema)}`, () =>
      assert.deepEqual(
        VALUES.filter((value) => accepts(schema, value)),
        VALUES.filter((value) => errorsOf(schema, value).length === 0),
      ))
})
