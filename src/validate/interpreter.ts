// Validates without compiling. A document has a thousand schemas and a few examples for each, so compiling never pays.
import { validate, type OutputUnit, type Schema as LibrarySchema } from '@cfworker/json-schema'
import { isObject, type Json } from '../spec/json.js'
import { quickJudge } from '../spec/quick-judge.js'
import type { Judges } from '../spec/schema-set.js'
import type { Schema } from '../spec/schema.js'
import { mayBacktrack } from './patterns.js'
import { withinTime } from './time-limit.js'

/** The library's errors. A schema that cannot be applied gives none: its own mistakes are reported where they stand. */
export function errorsOf(
  schema: Schema,
  value: Json,
  definitions: Record<string, Schema> = {},
  firstOnly = false,
): OutputUnit[] {
  const errorsIn = (instance: Json): OutputUnit[] =>
    validate(instance, schema as LibrarySchema, '7', definitions as Record<string, LibrarySchema>, firstOnly).errors
  const run = (): OutputUnit[] => {
    try {
      return errorsIn(value)
    } catch (error) {
      // The library puts keys into URIs, which cannot hold half of a surrogate pair.
      if (error instanceof URIError) return errorsIn(withWellFormedKeys(value))
      throw error
    }
  }
  try {
    return mayBacktrack() ? (withinTime(run) ?? []) : run()
  } catch {
    return []
  }
}

function withWellFormedKeys(value: Json): Json {
  if (!isObject(value)) return Array.isArray(value) ? value.map(withWellFormedKeys) : value
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key.toWellFormed(), withWellFormedKeys(inner)]),
  )
}

export const interpreter: Judges = (definitions) => {
  const lookup = new Proxy<Record<string, Schema>>({}, { get: (_, key: string) => definitions.get(key) })
  const byLibrary = (schema: Schema, value: Json): boolean => errorsOf(schema, value, lookup, true).length === 0
  return {
    accepts: quickJudge(definitions, byLibrary),
    problems: (schema, value) =>
      errorsOf(schema, value, lookup).map(({ keyword, error }) => ({ keyword, text: error })),
  }
}
