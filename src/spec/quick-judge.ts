// Decides whether a value fits a schema that has only the common keywords, and leaves any other to a library.
// Compiling a specification's thousand schemas, or wording an error for each branch, takes longer than a whole run.
import { isObject, type Json } from './json.js'
import { remembering } from './remembering.js'
import type { Judge } from './schema-set.js'
import type { Schema } from './schema.js'
import { testOfValue, type Test, type TestMaker } from './value-tests.js'

type Accepts = Judge['accepts']

const SAYS_NOTHING = /^(title|default|examples|then|else|\$comment|x-.*)$/

/** `makeTest` knows the keywords that hold no schema. */
export function quickJudge(
  definitions: ReadonlyMap<string, Schema>,
  byLibrary: Accepts,
  makeTest: TestMaker = testOfValue,
): Accepts {
  const testOf = remembering(prepare)
  let judgements = 0

  function prepare(schema: Schema): Test {
    const keywords = Object.keys(schema).filter((keyword) => !SAYS_NOTHING.test(keyword))
    const parts = keywords.map((key) => makeTest(key, schema[key as keyof Schema] as Json) ?? testOfParts(schema, key))
    return parts.every((part) => part !== undefined) ? allOf(parts) : (value) => byLibrary(schema, value)
  }

  /** Prepared on first use, since it may include itself. The branches of a choice ask it about one value in turn. */
  function testOfDefinition(key: string): Test {
    let test: Test | undefined
    let last: { value: Json; judgement: number; fits: boolean } | undefined
    return (value) => {
      if (last?.value !== value || last.judgement !== judgements)
        last = { value, judgement: judgements, fits: (test ??= testOf(definitions.get(key) ?? {}))(value) }
      return last.fits
    }
  }
  const references = new Map<string, Test>()

  function testOfParts(schema: Schema, keyword: string): Test | undefined {
    const { $ref = '', properties = {}, items = {}, additionalProperties: others = true } = schema
    const listed = (parts: Schema[] | undefined): Test[] => (parts as Schema[]).map(testOf)
    const patterns = (): [matches: Test, Schema][] =>
      Object.entries(schema.patternProperties ?? {}).map(([pattern, part]) => [testOf({ pattern }), part])
    switch (keyword) {
      case '$ref':
        return references.get($ref) ?? references.set($ref, testOfDefinition($ref)).get($ref)
      case 'allOf':
        return allOf(listed(schema.allOf))
      case 'anyOf': {
        const branches = listed(schema.anyOf)
        return (value) => branches.some((branch) => branch(value))
      }
      case 'oneOf': {
        const branches = listed(schema.oneOf)
        return (value) => branches.filter((branch) => branch(value)).length === 1
      }
      case 'not': {
        const forbidden = testOf(schema.not ?? {})
        return (value) => !forbidden(value)
      }
      case 'if': {
        const [holds, then, otherwise] = [testOf(schema.if ?? {}), testOf(schema.then ?? {}), testOf(schema.else ?? {})]
        return (value) => (holds(value) ? then : otherwise)(value)
      }
      case 'properties': {
        if (!isObject(properties)) return undefined
        const declared = new Map(Object.entries(schema.properties ?? {}).map(([name, part]) => [name, testOf(part)]))
        return eachMember((key, inner) => declared.get(key)?.(inner) ?? true)
      }
      case 'additionalProperties': {
        const fits = typeof others === 'boolean' ? (): boolean => others : testOf(others)
        const patterned = patterns()
        const isDeclared = (key: string): boolean =>
          Object.hasOwn(properties, key) || patterned.some(([matches]) => matches(key))
        return eachMember((key, inner) => isDeclared(key) || fits(inner))
      }
      case 'propertyNames':
        return eachMember(testOf(schema.propertyNames ?? {}))
      case 'items': {
        const tests = listed([items].flat())
        const fits = (item: Json, at: number): boolean => tests[Array.isArray(items) ? at : 0]?.(item) ?? true
        return (value) => !Array.isArray(value) || value.every(fits)
      }
      case 'additionalItems':
        if (!Array.isArray(items)) return () => true
        return schema.additionalItems === false ? makeTest('maxItems', items.length) : undefined
      case 'patternProperties': {
        const tests = patterns().map(([matches, part]) => [matches, testOf(part)] as const)
        return eachMember((key, inner) => tests.every(([matches, fits]) => !matches(key) || fits(inner)))
      }
      default:
        return undefined
    }
  }

  return (schema, value) => {
    judgements++
    try {
      return testOf(schema)(value)
    } catch {
      // It includes itself without end, or is malformed.
      return byLibrary(schema, value)
    }
  }
}

const allOf = (tests: readonly Test[]): Test =>
  tests.length === 0 ? () => true : tests.reduce((first, second) => (value) => first(value) && second(value))

function eachMember(test: (key: string, inner: Json) => boolean): Test {
  return (value) => {
    if (isObject(value)) for (const key in value) if (!test(key, value[key] ?? null)) return false
    return true
  }
}
