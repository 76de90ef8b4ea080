// Decides whether a value fits a schema that has only the common keywords, and leaves any other to a library.
// Compiling a specification's thousand schemas, or wording an error for each branch, takes longer than a whole run.
import { isObject, typeOf, type Json } from './json.js'
import type { Judge } from './schema-set.js'
import type { Schema } from './schema.js'

type Accepts = Judge['accepts']
type Test = (value: Json) => boolean

const TYPES = ['null', 'boolean', 'number', 'integer', 'string', 'array', 'object']
const SAYS_NOTHING = /^(title|default|examples|then|else|\$comment|x-.*)$/

export function quickJudge(definitions: ReadonlyMap<string, Schema>, byLibrary: Accepts): Accepts {
  const tests = new WeakMap<Schema, Test>()

  const fits: Accepts = (schema, value) => (tests.get(schema) ?? prepare(schema))(value)

  function prepare(schema: Schema): Test {
    const parts = Object.keys(schema)
      .filter((keyword) => !SAYS_NOTHING.test(keyword))
      .map((keyword) => testOfValue(schema, keyword) ?? testOfParts(schema, keyword))
    const test: Test = parts.every((part) => part !== undefined)
      ? (value) => parts.every((part) => part(value))
      : (value) => byLibrary(schema, value)
    tests.set(schema, test)
    return test
  }

  function testOfParts(schema: Schema, keyword: string): Test | undefined {
    const { $ref = '', allOf, anyOf, oneOf, not = {}, properties = {}, propertyNames = {}, items = {} } = schema
    const { if: condition = {}, then = {}, else: otherwise = {}, additionalProperties: others = true } = schema
    const eachMember =
      (test: (key: string, inner: Json) => boolean): Test =>
      (value) =>
        !isObject(value) || Object.keys(value).every((key) => test(key, value[key] ?? null))

    switch (keyword) {
      case '$ref':
        return (value) => fits(definitions.get($ref) ?? {}, value)
      case 'allOf':
        return Array.isArray(allOf) ? (value) => allOf.every((part) => fits(part, value)) : undefined
      case 'anyOf':
        return Array.isArray(anyOf) ? (value) => anyOf.some((part) => fits(part, value)) : undefined
      case 'oneOf':
        return Array.isArray(oneOf) ? (value) => oneOf.filter((part) => fits(part, value)).length === 1 : undefined
      case 'not':
        return (value) => !fits(not, value)
      case 'if':
        return (value) => fits(fits(condition, value) ? then : otherwise, value)
      case 'properties':
        if (!isObject(properties)) return undefined
        return eachMember((key, inner) => !Object.hasOwn(properties, key) || fits(properties[key] ?? {}, inner))
      case 'additionalProperties':
        return eachMember(
          (key, inner) => others === true || Object.hasOwn(properties, key) || (others && fits(others, inner)),
        )
      case 'propertyNames':
        return eachMember((key) => fits(propertyNames, key))
      case 'items':
        if (Array.isArray(items)) return undefined
        return (value) => !Array.isArray(value) || value.every((item) => fits(items, item))
      default:
        return undefined
    }
  }

  return (schema, value) => {
    try {
      return fits(schema, value)
    } catch {
      // It includes itself without end, or is malformed.
      return byLibrary(schema, value)
    }
  }
}

const lengthOf = (value: Json): number | undefined => (typeof value === 'string' ? [...value].length : undefined)
const countOfItems = (value: Json): number | undefined => (Array.isArray(value) ? value.length : undefined)
const countOfMembers = (value: Json): number | undefined => (isObject(value) ? Object.keys(value).length : undefined)
const amountOf = (value: Json): number | undefined => (typeof value === 'number' ? value : undefined)

const atLeast = (size: number, limit: number): boolean => size >= limit
const atMost = (size: number, limit: number): boolean => size <= limit

const LIMITS = new Map<string, [measure: typeof amountOf, holds: typeof atLeast]>([
  ['minimum', [amountOf, atLeast]],
  ['maximum', [amountOf, atMost]],
  ['exclusiveMinimum', [amountOf, (size, limit) => size > limit]],
  ['exclusiveMaximum', [amountOf, (size, limit) => size < limit]],
  ['minLength', [lengthOf, atLeast]],
  ['maxLength', [lengthOf, atMost]],
  ['minItems', [countOfItems, atLeast]],
  ['maxItems', [countOfItems, atMost]],
  ['minProperties', [countOfMembers, atLeast]],
  ['maxProperties', [countOfMembers, atMost]],
])

/** For the keywords that hold no schema. Nothing for one that is unknown here, or oddly written. */
function testOfValue(schema: Schema, keyword: string): Test | undefined {
  const given = schema[keyword as keyof Schema] as Json
  const [measure, holds] = LIMITS.get(keyword) ?? []
  if (measure && holds && typeof given === 'number') {
    return (value) => {
      const size = measure(value)
      return size === undefined || holds(size, given)
    }
  }
  if (keyword === 'type') {
    const types = [given].flat()
    if (!types.every((type) => TYPES.some((known) => known === type))) return undefined
    return (value) => types.includes(typeOf(value)) || (types.includes('integer') && Number.isInteger(value))
  }
  if (keyword === 'required' && Array.isArray(given))
    return (value) => !isObject(value) || given.every((name) => Object.hasOwn(value, name as string))
  const allowed: Json[] | undefined =
    keyword === 'const' ? [given] : keyword === 'enum' && Array.isArray(given) ? given : undefined
  return allowed && !allowed.some((each) => typeof each === 'object' && each !== null)
    ? (value) => allowed.includes(value)
    : undefined
}
