// The keywords of JSON Schema draft-07: the form of each one's value, and the type that it applies to.
import { isObject, type Json } from '../spec/json.js'
import type { Node } from './node.js'
import { usablePattern } from './patterns.js'

export const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null']

export const isSchema = (value: Json | undefined): boolean => isObject(value) || typeof value === 'boolean'
export const isText = (value: Json): boolean => typeof value === 'string'
const isFilledList = (value: Json): boolean => Array.isArray(value) && value.length > 0

const FORMS = {
  anything: ['anything', () => true],
  text: ['a string', isText],
  flag: ['true or false', (value) => typeof value === 'boolean'],
  number: ['a number', (value) => typeof value === 'number'],
  positive: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  count: ['a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0],
  list: ['a list', Array.isArray],
  values: ['a list of one or more values', isFilledList],
  names: ['a list of property names', (value) => Array.isArray(value) && value.every(isText)],
  types: ['the name of a type, or a list of them', (value) => isText(value) || isFilledList(value)],
  schema: ['a schema', isSchema],
  schemas: ['a list of one or more schemas', isFilledList],
  items: ['a schema, or a list of schemas', (value) => isSchema(value) || isFilledList(value)],
  named: ['an object of schemas', isObject],
} satisfies Record<string, [string, (value: Json) => boolean]>

export interface Keyword {
  form: keyof typeof FORMS
  /** The form, in words. */
  expected: string
  fits: (value: Json) => boolean
  /** A JSON type, `any`, or `none` for a keyword that constrains nothing. */
  appliesTo: string
}

const TABLE: [appliesTo: string, form: Keyword['form'], keywords: string][] = [
  ['none', 'text', '$id $schema $ref $comment title description contentMediaType contentEncoding'],
  ['none', 'flag', 'readOnly writeOnly deprecated'],
  ['none', 'anything', 'default'],
  ['none', 'list', 'examples'],
  ['none', 'named', 'definitions $defs'],
  ['any', 'types', 'type'],
  ['any', 'anything', 'const'],
  ['any', 'values', 'enum'],
  ['any', 'text', 'format'],
  ['any', 'schemas', 'allOf anyOf oneOf'],
  ['any', 'schema', 'not if then else'],
  ['number', 'number', 'minimum maximum exclusiveMinimum exclusiveMaximum'],
  ['number', 'positive', 'multipleOf'],
  ['string', 'count', 'minLength maxLength'],
  ['string', 'text', 'pattern'],
  ['array', 'items', 'items'],
  ['array', 'schema', 'additionalItems contains'],
  ['array', 'count', 'minItems maxItems'],
  ['array', 'flag', 'uniqueItems'],
  ['object', 'named', 'properties patternProperties dependencies'],
  ['object', 'schema', 'additionalProperties propertyNames'],
  ['object', 'names', 'required'],
  ['object', 'count', 'minProperties maxProperties'],
]

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  TABLE.flatMap(([appliesTo, form, names]) =>
    names
      .split(' ')
      .map((name) => [name, { form, expected: FORMS[form][0], fits: FORMS[form][1], appliesTo }] as const),
  ),
)

export const branchesOf = (schema: Node): Node[] => [...schema.get('anyOf').items, ...schema.get('oneOf').items]

/** The types that a sound `type` names. */
export function namedTypes(value: Json | undefined): string[] | undefined {
  const names = Array.isArray(value) ? value : [value]
  return names.length > 0 && names.every((name) => TYPES.includes(name as string)) ? (names as string[]) : undefined
}

/** A keyword's value without what is malformed in it, so that whatever applies a schema can trust its shape. */
export function usableValue(name: string, value: Json): Json | undefined {
  const keyword = KEYWORDS.get(name)
  if (!keyword?.fits(value)) return name.startsWith('x-') ? value : undefined
  if (name === 'type') return namedTypes(value) && value
  if (name === 'pattern') return usablePattern(value as string)
  const orAnything = (part: Json): Json => (isSchema(part) ? part : {})
  if (Array.isArray(value)) return keyword.form === 'schemas' || name === 'items' ? value.map(orAnything) : value
  if (keyword.form !== 'named' || !isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, part]) => {
      const usableKey = name === 'patternProperties' ? usablePattern(key) : key
      const isNames = name === 'dependencies' && FORMS.names[1](part)
      return usableKey === undefined ? [] : [[usableKey, isNames ? part : orAnything(part)]]
    }),
  )
}
