// One plain form of a value: a single type, with the schemas that all apply to it. Any keyword may be malformed.
import { isObject, member, type Json, type JsonObject } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import type { Conjunction } from './difference.js'

export const TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'] as const
export type Type = (typeof TYPES)[number]

export interface Form {
  type: Type
  /** Their references, allOf, anyOf and oneOf are spent; their other keywords hold. */
  parts: Conjunction
}

export const NOTHING: Schema = { enum: [] }

export const keywordOf = (part: Schema, keyword: string): Json | undefined => member(part as Json, keyword)

export const schemasIn = (value: unknown): Schema[] => [value].flat().filter(isObject)

/** Each use of a keyword, with the part that holds it. */
export function usesOf({ parts }: Form, keyword: string): { part: Schema; value: Json }[] {
  return parts.flatMap((part) => {
    const value = keywordOf(part, keyword)
    return value === undefined ? [] : [{ part, value }]
  })
}

export function entriesOf(part: Schema, keyword: string): [string, Json][] {
  const value = keywordOf(part, keyword)
  return isObject(value) ? Object.entries(value) : []
}

export const isInteger = ({ parts }: Form): boolean =>
  parts.some(({ type }) => [type].flat().includes('integer') && ![type].flat().includes('number'))

export const propertyNamesOf = ({ parts }: Form): string[] => [
  ...new Set(parts.flatMap((part) => entriesOf(part, 'properties').map(([name]) => name))),
]

export const requiredOf = (form: Form): string[] =>
  [...new Set(usesOf(form, 'required').flatMap(({ value }) => value))].filter((name) => typeof name === 'string')

export const declarerOf = ({ parts }: Form, name: string): Schema | undefined =>
  parts.find((part) => member(keywordOf(part, 'properties'), name) !== undefined)

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern).test(text)
  } catch {
    return false
  }
}

const restOf = (value: Json | undefined): Schema[] => (value === false ? [NOTHING] : schemasIn(value))

/** What applies to one property, or with no name to those that nothing declares. */
export function propertyOf({ parts }: Form, name?: string): Conjunction {
  return parts.flatMap((part) => {
    const patterned = entriesOf(part, 'patternProperties').filter(
      ([pattern]) => name !== undefined && matches(pattern, name),
    )
    const declared = name === undefined ? undefined : member(part.properties as JsonObject | undefined, name)
    const own = schemasIn([declared, ...patterned.map(([, schema]) => schema)])
    return own.length > 0 ? own : restOf(keywordOf(part, 'additionalProperties'))
  })
}

export const tupleLengthOf = ({ parts }: Form): number =>
  Math.max(0, ...parts.map(({ items }) => (Array.isArray(items) ? items.length : 0)))

export function itemOf({ parts }: Form, index: number): Conjunction {
  return parts.flatMap((part) => {
    if (!Array.isArray(part.items)) return schemasIn(part.items)
    return index < part.items.length ? schemasIn(part.items[index]) : restOf(keywordOf(part, 'additionalItems'))
  })
}
