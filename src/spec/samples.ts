// Builds small valid values, always the same ones. Seeds are values from the specification's own examples.
import type RandExp from 'randexp'
import { requirePackage } from '../support/require-package.js'
import { distinct, member, type Json } from './json.js'
import type { SchemaSet } from './schema-set.js'
import { memberSchema, typesOf, type Schema } from './schema.js'
import { fitsShape, shapesOf, type Shape } from './shapes.js'

const MAX_DEPTH = 10
const FORMATTED: Record<string, string> = {
  'date-time': '2030-01-02T03:04:05Z',
  date: '2030-01-02',
  time: '03:04:05Z',
  duration: 'PT1M',
  uri: 'https://example.invalid/sample',
  email: 'user@example.invalid',
  hostname: 'example.invalid',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uuid: '00000000-0000-4000-8000-000000000001',
}

export function sample(schemas: SchemaSet, schema: Schema, seeds: readonly Json[] = [], depth = 0): Json | undefined {
  const seed = seeds.find((value) => schemas.accepts(schema, value))
  if (seed !== undefined || depth > MAX_DEPTH) return seed
  for (const shape of shapesOf(schemas, schema)) {
    const value = sampleShape(schemas, schema, shape, seeds, depth)
    if (value !== undefined) return value
  }
  return undefined
}

/** A value of `schema` that takes the given shape. */
export function sampleShape(
  schemas: SchemaSet,
  schema: Schema,
  shape: Shape,
  seeds: readonly Json[],
  depth = 0,
): Json | undefined {
  const fits = (value: Json): boolean => schemas.accepts(schema, value) && fitsShape(schemas, shape, value)
  const seed = seeds.find(fits)
  return seed !== undefined ? seed : smallValues(schemas, shape.schema, seeds, depth).find(fits)
}

/** Different valid values, the seeds first, for a check that must change something. */
export function differentSamples(schemas: SchemaSet, schema: Schema, seeds: readonly Json[]): Json[] {
  const built = shapesOf(schemas, schema).flatMap((shape) => smallValues(schemas, shape.schema, seeds, 0))
  return distinct([...seeds, ...built]).filter((value) => schemas.accepts(schema, value))
}

export function seedsAt(seeds: readonly Json[], key: string | number): Json[] {
  return seeds.map((seed) => member(seed, key)).filter((value) => value !== undefined)
}

/** Candidates with nothing optional in them. Not all are valid. */
export function smallValues(schemas: SchemaSet, flat: Schema, seeds: readonly Json[], depth: number): Json[] {
  if (flat.const !== undefined) return [flat.const]
  if (flat.enum) return flat.enum
  const memberSample = (key: string | number): Json =>
    sample(schemas, memberSchema(flat, key) ?? {}, seedsAt(seeds, key), depth + 1) ?? null

  const types = typesOf(flat)
  const built = (types.length > 0 ? types : ['string']).flatMap((type): Json[] => {
    if (type === 'object') return [Object.fromEntries(keysToFill(flat).map((key) => [key, memberSample(key)]))]
    if (type === 'array') {
      const length = Array.isArray(flat.items) ? flat.items.length : (flat.minItems ?? 0)
      return [Array.from({ length }, (_, index) => memberSample(index))]
    }
    if (type === 'string') return strings(flat)
    if (type === 'boolean') return [true, false]
    return type === 'null' ? [null] : numbers(flat)
  })
  return [...built, ...(Array.isArray(flat.examples) ? flat.examples : [])]
}

function keysToFill({ required = [], properties = {}, minProperties = 0 }: Schema): string[] {
  const all = [...new Set([...required, ...Object.keys(properties), 'sample'])]
  return all.slice(0, Math.max(required.length, minProperties))
}

function strings({ format, pattern, minLength = 0, maxLength }: Schema): string[] {
  const formatted = FORMATTED[format ?? '']
  if (formatted !== undefined) return [formatted]
  const plain = ['sample', 'other'].map((word) => word.padEnd(minLength, 'x').slice(0, maxLength))
  return pattern === undefined ? plain : [...plain, ...matching(pattern, minLength)]
}

function matching(pattern: string, minLength: number): string[] {
  const Generator = requirePackage('randexp') as typeof RandExp
  return [0, 1, minLength].map((step) => {
    const generator = new Generator(pattern)
    generator.randInt = (from, to) => Math.min(from + step, to)
    return generator.gen()
  })
}

function numbers(flat: Schema): number[] {
  const low = flat.minimum ?? flat.exclusiveMinimum
  const high = flat.maximum ?? flat.exclusiveMaximum
  const step = flat.multipleOf ?? 1
  const above = (Math.floor((low ?? 0) / step) + 1) * step
  const bounded = [((low ?? NaN) + (high ?? NaN)) / 2, low, high, (high ?? NaN) - step]
  return [above, above + step, ...bounded].filter((value): value is number => Number.isFinite(value))
}
