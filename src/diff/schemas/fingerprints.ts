// Gives schemas that say the same one number, whichever side they are on. It pairs alternatives and conditions.
import { canonicalJson } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import type { Conjunction } from './difference.js'
import {
  entriesOf,
  isInteger,
  itemOf,
  keywordOf,
  propertyNamesOf,
  propertyOf,
  requiredOf,
  schemasIn,
  tupleLengthOf,
  usesOf,
  type Form,
} from './form.js'
import type { Reading } from './reading.js'

// Schemas may be circular, so a fingerprint looks only so far.
const DEPTH = 8
const PLAIN = `pattern format multipleOf uniqueItems minimum maximum exclusiveMinimum exclusiveMaximum
  minLength maxLength minItems maxItems minProperties maxProperties`.split(/\s+/)
const NESTED = ['if', 'then', 'else', 'not', 'contains', 'propertyNames']

export class Fingerprints {
  readonly #known = new Map<string, number>()

  /** Both sides share `numbers`. */
  constructor(
    private readonly reading: Reading,
    private readonly numbers: Map<string, number>,
  ) {}

  of(schemas: Conjunction, depth = DEPTH): number {
    if (depth === 0) return -1
    return this.#remember(`${depth} ${this.reading.keyOf(schemas)}`, () => {
      const { values, forms, parts, obstacle } = this.reading.domainOf(schemas)
      const listed = values.map(canonicalJson).sort()
      const open = forms.map((form) => this.ofForm(form, depth)).sort()
      // The forms then leave choices out, and a change within those must still show.
      const alone = obstacle ? parts.map((part) => this.of([this.reading.coreOf(part)], depth - 1)) : []
      return [listed, open, obstacle, alone, parts.some(({ oneOf }) => oneOf)]
    })
  }

  ofForm(form: Form, depth = DEPTH): number {
    return this.#remember(`${depth} ${form.type} ${this.reading.keyOf(form.parts)}`, () => {
      const inner = (schemas: Conjunction): number => (schemas.length === 0 ? -2 : this.of(schemas, depth - 1))
      return [
        form.type,
        isInteger(form),
        PLAIN.map((keyword) =>
          usesOf(form, keyword)
            .map(({ value }) => value)
            .sort(),
        ),
        NESTED.map((keyword) =>
          usesOf(form, keyword)
            .map(({ value }) => inner(schemasIn(value)))
            .sort(),
        ),
        ['patternProperties', 'dependencies'].map((keyword) =>
          form.parts.flatMap((part) => this.ofEntries(part, keyword, depth - 1)).sort(),
        ),
        requiredOf(form).sort(),
        propertyNamesOf(form)
          .sort()
          .map((name) => [name, inner(propertyOf(form, name))]),
        inner(propertyOf(form)),
        Array.from({ length: tupleLengthOf(form) + 1 }, (_, index) => inner(itemOf(form, index))),
      ]
    })
  }

  /** For a keyword that holds a schema, or a list of names, under each of its keys. */
  ofEntries(part: Schema, keyword: string, depth = DEPTH): string[] {
    return entriesOf(part, keyword).map(([key, value]) =>
      JSON.stringify([key, Array.isArray(value) ? value.toSorted() : this.of(schemasIn(value), depth)]),
    )
  }

  ofKeyword(part: Schema, keyword: string): number {
    return this.of(schemasIn(keywordOf(part, keyword)))
  }

  #remember(key: string, describe: () => unknown): number {
    const known = this.#known.get(key)
    if (known !== undefined) return known
    const text = JSON.stringify(describe())
    const number = this.numbers.get(text) ?? this.numbers.size
    this.numbers.set(text, number)
    this.#known.set(key, number)
    return number
  }
}
