// One side's schemas, brought to a form that does not depend on how they are split, named or ordered.
import { distinct, isObject, itemsOf, member, typeOf, type Json } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import type { SchemaSet } from '../../spec/schema-set.js'
import { inside, type Conjunction, type Place } from './difference.js'
import { entriesOf, keywordOf, schemasIn, TYPES, type Form, type Type } from './form.js'

/** Everything that a schema allows. Unlike the shapes that samples are built from, it loses no keyword. */
export interface Domain {
  /** The values that an enum or const lists, and the booleans and null. */
  values: Json[]
  forms: Form[]
  /** Every schema that has a say at this level. */
  parts: Conjunction
  /** Why the above is not the whole truth. */
  obstacle?: string
}

const MAX_FORMS = 512
const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'if', 'not']
const BEYOND_CORE = [...SAME_VALUE, 'then', 'else', 'dependencies', 'propertyNames', 'contains']
const STEPS = { additionalProperties: '.*', propertyNames: '.(name)', additionalItems: '[]', contains: '[]' }
const FINITE: Partial<Record<Type, Json[]>> = { boolean: [true, false], null: [null] }

export class Reading {
  readonly #ids = new Map<Schema, number>()
  readonly #places = new Map<Schema, Place>()
  readonly #names = new Map<Schema, string>()
  readonly #cores = new Map<Schema, Schema>()
  readonly #examples = new Map<Schema, Json[]>()
  readonly #domains = new Map<string, Domain>()

  constructor(readonly schemas: SchemaSet) {}

  /** Records where a schema and all within it are written, and which example values reach them. */
  introduce(schema: Schema, place: Place, examples: readonly Json[]): void {
    const isKnown = this.#places.has(schema)
    const known = this.#examples.get(schema) ?? []
    const own = !isKnown && Array.isArray(schema.examples) ? schema.examples : []
    const fresh = [...examples, ...own].filter((value) => !known.includes(value))
    if (isKnown && fresh.length === 0) return
    const home = this.#places.get(schema) ?? place
    this.#places.set(schema, home)
    this.#examples.set(schema, [...known, ...fresh])

    const enter = (inner: unknown, step: string, values: (Json | undefined)[]): void => {
      const present = values.filter((value) => value !== undefined)
      for (const each of schemasIn(inner)) this.introduce(each, inside(home, step), present)
    }
    if (typeof schema.$ref === 'string') {
      const { name, schema: target } = this.schemas.follow(schema.$ref)
      if (target && !this.#names.has(target)) this.#names.set(target, name)
      if (target) this.introduce(target, { owner: name, path: name, isShared: true }, fresh)
    }
    for (const keyword of SAME_VALUE) enter(keywordOf(schema, keyword), '', fresh)
    for (const keyword of ['then', 'else']) enter(keywordOf(schema, keyword), `(${keyword})`, fresh)
    for (const [keyword, step] of Object.entries(STEPS)) enter(keywordOf(schema, keyword), step, [])
    for (const [name, inner] of entriesOf(schema, 'properties'))
      enter(
        inner,
        `.${name}`,
        fresh.map((value) => member(value, name)),
      )
    for (const [pattern, inner] of entriesOf(schema, 'patternProperties')) enter(inner, `./${pattern}/`, [])
    if (Array.isArray(schema.items)) schema.items.forEach((item, index) => enter(item, `[${index}]`, []))
    else enter(schema.items, '[]', fresh.flatMap(itemsOf))
  }

  placeOf(schema: Schema | undefined): Place | undefined {
    return schema && this.#places.get(schema)
  }

  /** What references call it, or else its title. */
  nameOf(schema: Schema): string | undefined {
    return this.#names.get(schema) ?? (typeof schema.title === 'string' ? schema.title : undefined)
  }

  hasNamed(name: string): boolean {
    return [...this.#names.values()].includes(name)
  }

  /** A schema without its choices and conditions: what holds in either branch of an `if`. */
  coreOf(schema: Schema): Schema {
    const known = this.#cores.get(schema)
    if (known) return known
    const core: Schema = Object.fromEntries(
      Object.entries(schema).filter(([keyword]) => !BEYOND_CORE.includes(keyword)),
    )
    const place = this.#places.get(schema)
    if (place) this.#places.set(core, place)
    this.#cores.set(schema, core).set(core, core)
    return core
  }

  examplesOf(parts: Conjunction): Json[] {
    return [...new Set(parts.flatMap((part) => this.#examples.get(part) ?? []))]
  }

  accepts(schemas: Conjunction, value: Json): boolean {
    return schemas.every((schema) => this.schemas.accepts(schema, value))
  }

  /** The same for the same schemas, however they were reached. */
  keyOf(schemas: Conjunction): string {
    const idOf = (schema: Schema): number => this.#ids.get(schema) ?? this.#ids.set(schema, this.#ids.size).size - 1
    return [...new Set(schemas.map((schema) => idOf(this.#target(schema))))].sort((a, b) => a - b).join()
  }

  domainOf(schemas: Conjunction): Domain {
    const key = this.keyOf(schemas)
    const domain = this.#domains.get(key) ?? this.#read(schemas.map((schema) => this.#target(schema)))
    this.#domains.set(key, domain)
    return domain
  }

  /** Like `resolve`, but stops at a reference that leads nowhere or in a circle. */
  #target(schema: Schema, seen: Schema[] = []): Schema {
    const target = typeof schema.$ref === 'string' ? this.schemas.follow(schema.$ref).schema : undefined
    return target && !seen.includes(target) ? this.#target(target, [...seen, target]) : schema
  }

  #read(schemas: Conjunction): Domain {
    let obstacle: string | undefined
    const product = (factors: Conjunction[][]): Conjunction[] =>
      factors.reduce<Conjunction[]>(
        (sofar, factor) => {
          if (sofar.length * factor.length <= MAX_FORMS)
            return sofar.flatMap((a) => factor.map((b) => [...new Set([...a, ...b])]))
          obstacle = 'has too many forms to compare'
          return sofar
        },
        [[]],
      )
    const parts = new Set<Schema>()
    const expanded = new Map<Schema, Conjunction[]>()
    const expand = (written: Schema): Conjunction[] => {
      const schema = this.#target(written)
      const known = expanded.get(schema)
      if (known) return known
      if (typeof schema.$ref === 'string')
        obstacle = `refers to ${this.schemas.follow(schema.$ref).name}, which leads nowhere`
      parts.add(schema)
      // A schema that is its own alternative adds nothing by that.
      expanded.set(schema, [])
      const choices = [schema.anyOf, schema.oneOf]
        .filter(Array.isArray)
        .map((choice) => schemasIn(choice).flatMap(expand))
      const result = product([[[schema]], ...schemasIn(schema.allOf).map(expand), ...choices])
      expanded.set(schema, result)
      return result
    }

    const [values, forms]: [Json[], Form[]] = [[], []]
    for (const alternative of product(schemas.map(expand))) {
      const types = typesOf(alternative)
      const listed = alternative.map(listedIn).find((list) => list !== undefined)
      if (listed) values.push(...listed.filter((value) => types.includes(typeOf(value) as Type)))
      else
        for (const type of types) {
          const finite = FINITE[type]
          if (finite) values.push(...finite)
          else forms.push({ type, parts: alternative })
        }
    }
    return {
      values: unique(values).filter((value) => this.accepts(schemas, value)),
      forms,
      parts: [...parts],
      obstacle,
    }
  }
}

function unique(values: readonly Json[]): Json[] {
  const isPlain = (value: Json): boolean => typeof value !== 'object'
  return [...new Set(values.filter(isPlain)), ...distinct(values.filter((value) => !isPlain(value)))]
}

function listedIn(part: Schema): Json[] | undefined {
  const negated = keywordOf(part, 'not')
  if (isObject(negated) && Object.keys(negated).length === 0) return []
  if (part.const !== undefined) return [part.const]
  return Array.isArray(part.enum) ? part.enum : undefined
}

/** Authors leave out the `type` beside `properties` and `items`, and mean it all the same. */
function typesOf(parts: Conjunction): Type[] {
  const named = parts.filter(({ type }) => type !== undefined).map(({ type }) => [type].flat())
  const allows = (names: unknown[], type: Type): boolean =>
    names.includes(type) || (type === 'number' && names.includes('integer'))
  if (named.length > 0) return TYPES.filter((type) => named.every((names) => allows(names, type)))
  if (parts.some(listedIn)) return [...TYPES]
  if (parts.some(({ properties, required }) => properties ?? required)) return ['object']
  return parts.some(({ items }) => items) ? ['array'] : [...TYPES]
}
