// Says where and how a value breaks its schema. Of a choice, it follows the branch that the value was meant for.
import { isObject, member, typeOf, type Json, type Path } from '../spec/json.js'
import type { SchemaSet } from '../spec/schema-set.js'
import { memberSchema, type Schema } from '../spec/schema.js'
import { clip } from '../report/text.js'
import { didYouMean } from '../support/nearest.js'
import { errorsOf } from './interpreter.js'

export interface Mismatch {
  /** From the value that was given to the part that is wrong. */
  path: Path
  /** Whether the key is at fault, and not its value. */
  isKey?: boolean
  /** The schema keyword that is broken. */
  keyword: string
  /** A sentence without its subject, such as `is "tv", and must be a number.` */
  text: string
  /** For `enum` and `const`, what would have been right. */
  allowed?: Json[]
}

const MAX_LISTED = 8
const MAX_NESTING = 400
const LIMITS: Record<string, string> = {
  minimum: 'be at least #',
  maximum: 'be at most #',
  exclusiveMinimum: 'be more than #',
  exclusiveMaximum: 'be less than #',
  multipleOf: 'be a multiple of #',
  minLength: 'have at least # characters',
  maxLength: 'have at most # characters',
  minItems: 'have at least # items',
  maxItems: 'have at most # items',
  minProperties: 'have at least # members',
  maxProperties: 'have at most # members',
  uniqueItems: 'have no item twice',
  pattern: 'match the pattern #',
  format: 'have the format #',
}

export function showValue(value: Json): string {
  return isObject(value) ? 'an object' : Array.isArray(value) ? 'a list' : clip(JSON.stringify(value), 60)
}

export function mismatchesOf(schemas: SchemaSet, given: Schema, value: Json, path: Path = [], nesting = 0): Mismatch[] {
  if (nesting > MAX_NESTING || schemas.accepts(given, value)) return []
  const schema = schemas.resolve(given)
  const inner = (part: Schema, content = value, at = path): Mismatch[] =>
    mismatchesOf(schemas, part, content, at, nesting + 1)
  const own = ownMismatch(schema, value, path)
  if (own) return [own]

  const members: [string | number, Json][] = isObject(value)
    ? Object.entries(value)
    : Array.isArray(value)
      ? [...value.entries()]
      : []
  const branch = schema.if && (schemas.accepts(schema.if, value) ? schema.then : schema.else)
  const found = [
    ...(isObject(value) ? memberMismatches(schema, value, path) : []),
    ...members.flatMap(([key, content]) => inner(memberSchema(schema, key) ?? {}, content, [...path, key])),
    ...[...(schema.allOf ?? []), ...(branch ? [branch] : [])].flatMap((part) => inner(part)),
    ...[schema.anyOf, schema.oneOf].flatMap((choice) =>
      choice
        ? choiceMismatches(
            choice.map((each) => inner(each)),
            value,
            path,
            choice === schema.oneOf,
          )
        : [],
    ),
  ]
  const distinct = [
    ...new Map(
      found.map((each) => [JSON.stringify([each.path, each.keyword === 'required' && each.text]), each]),
    ).values(),
  ]
  return distinct.length > 0 ? distinct : [forbidden(schema, value, path)]
}

function ownMismatch(schema: Schema, value: Json, path: Path): Mismatch | undefined {
  const breaks = (keyword: string): boolean =>
    keyword in schema && errorsOf({ [keyword]: schema[keyword as keyof Schema] }, value).length > 0
  const mismatch = (keyword: string, duty: string): Mismatch => ({
    path,
    keyword,
    text: `is ${showValue(value)}, and must ${duty}.`,
  })
  if (breaks('const')) return notAllowed(value, [schema.const ?? null], path)
  if (breaks('enum')) return notAllowed(value, schema.enum ?? [], path)
  if (breaks('type')) return mismatch('type', `be ${[schema.type ?? []].flat().map(withArticle).join(' or ')}`)
  const keyword = Object.keys(LIMITS).find(breaks)
  const limit = schema[keyword as keyof Schema] as Json
  return keyword === undefined
    ? undefined
    : mismatch(
        keyword,
        (LIMITS[keyword] ?? '').replace('#', () => (typeof limit === 'string' ? limit : JSON.stringify(limit))),
      )
}

const withArticle = (type: string): string => (type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`)

function notAllowed(value: Json, allowed: Json[], path: Path): Mismatch {
  const listed = allowed
    .slice(0, MAX_LISTED)
    .map((each) => clip(JSON.stringify(each), 60))
    .join(', ')
  const more = allowed.length > MAX_LISTED ? ` and ${allowed.length - MAX_LISTED} more` : ''
  const hint =
    typeof value === 'string' && allowed.length > 1
      ? didYouMean(
          value,
          allowed.filter((each) => typeof each === 'string'),
        )
      : ''
  return {
    path,
    keyword: 'enum',
    allowed,
    text: `is ${showValue(value)}, and must be ${allowed.length > 1 ? 'one of ' : ''}${listed}${more}.${hint}`,
  }
}

function memberMismatches(schema: Schema, value: Record<string, Json>, path: Path): Mismatch[] {
  const unknown = Object.keys(value).filter((key) => !memberSchema({ ...schema, additionalProperties: undefined }, key))
  const absent = Object.keys(schema.properties ?? {}).filter((key) => !Object.hasOwn(value, key))
  const missing = (Array.isArray(schema.required) ? schema.required : []).filter((key) => !Object.hasOwn(value, key))
  // A misspelt member is one mistake, and not a missing member beside an unknown one.
  const misspelt = unknown.filter((key) => didYouMean(key, missing) !== '')
  const isMeant = (name: string): boolean =>
    misspelt.some((key) => didYouMean(key, missing) === didYouMean(name, [name]))
  return [
    ...(schema.additionalProperties === false ? unknown : misspelt).map((key) => ({
      path: [...path, key],
      isKey: true,
      keyword: 'additionalProperties',
      text: `is not a member that its schema ${schema.additionalProperties === false ? 'allows' : 'knows'}.${didYouMean(key, missing) || didYouMean(key, absent)}`,
    })),
    ...missing
      .filter((name) => !isMeant(name))
      .map((name) => ({ path, keyword: 'required', text: `lacks "${name}", which is required.` })),
  ]
}

function choiceMismatches(branches: Mismatch[][], value: Json, path: Path, isExclusive: boolean): Mismatch[] {
  const fitting = branches.filter(({ length }) => length === 0).length
  if (fitting > 1 && isExclusive)
    return [{ path, keyword: 'oneOf', text: `fits ${fitting} forms of a oneOf, and may fit only one.` }]
  if (fitting > 0) return []

  const isAt =
    (depth: number, keyword: string) =>
    (each: Mismatch): boolean =>
      each.path.length === path.length + depth && each.keyword === keyword
  const ofType = branches.filter((found) => !found.some(isAt(0, 'type')))
  if (ofType.length === 0 && branches.length > 1)
    return [
      {
        path,
        keyword: 'type',
        text: `is ${showValue(value)}, and no form of its schema is ${withArticle(typeOf(value))}.`,
      },
    ]

  // A member with a fixed value tells the forms apart, so the form that was meant refuses the fewest such members.
  const placeOf = (each: Mismatch): string => JSON.stringify(each.path)
  const tags = new Set(
    ofType.flatMap((found) => found.filter((each) => isAt(0, 'enum')(each) || isAt(1, 'enum')(each))).map(placeOf),
  )
  const refused = (found: Mismatch[]): Mismatch[] => found.filter((each) => tags.has(placeOf(each)))
  const cost = (found: Mismatch[]): number =>
    found.reduce(
      (sum, each) =>
        sum +
        (each.allowed && each.path.length <= path.length + 1
          ? each.allowed.length === 1
            ? 100
            : 3
          : 1 / (1 + each.path.length - path.length)),
      0,
    )
  const [best = []] = (ofType.length > 0 ? ofType : branches).toSorted(
    (a, b) => refused(a).length - refused(b).length || cost(a) - cost(b),
  )

  // If forms that are as near refuse the same member, that is the mistake, and any of their values would do.
  const [tag] = refused(best).filter((each) => each.allowed ?? each.isKey)
  if (!tag) return best
  const peers = ofType
    .filter((found) => refused(found).length === refused(best).length)
    .flatMap((found) => found.filter((each) => each.allowed && placeOf(each) === placeOf(tag)))
  if (peers.every((each) => each === tag)) return best
  const [key] = tag.path.slice(path.length)
  const allowed = [...new Set(peers.flatMap((each) => each.allowed ?? []))]
  return [notAllowed(key === undefined ? value : (member(value, key) ?? null), allowed, tag.path)]
}

/** For a value that breaks nothing but a `not`. Most such schemas forbid one member. */
function forbidden(schema: Schema & { not?: Schema }, value: Json, path: Path): Mismatch {
  const [key, ...others] = Array.isArray(schema.not?.required) ? schema.not.required : []
  return key !== undefined && others.length === 0 && member(value, key) !== undefined
    ? {
        path: [...path, key],
        isKey: true,
        keyword: 'not',
        text: 'is not allowed beside the other members as they are.',
      }
    : { path, keyword: 'not', text: `is ${showValue(value)}, which its schema does not allow.` }
}
