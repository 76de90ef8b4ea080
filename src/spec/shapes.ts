// Flattens references, allOf, anyOf, oneOf and if/then/else into the list of plain forms that a value may take.
import type { Json } from './json.js'
import type { SchemaSet } from './schema-set.js'
import type { Schema } from './schema.js'

export interface Shape {
  /** The keywords of every part, merged. A guide for building values; validation has the last word. */
  schema: Schema
  /** The branches that were chosen on the way. */
  branches: Schema[]
}

const MAX_SHAPES = 64
const MAX_NESTING = 12
const known = new WeakMap<Schema, Shape[]>()

export function shapesOf(schemas: SchemaSet, schema: Schema, nesting = 0): Shape[] {
  const resolved = schemas.resolve(schema)
  const cached = known.get(resolved)
  if (cached) return cached
  if (nesting > MAX_NESTING) return []

  const { allOf = [], anyOf, oneOf, if: condition, then = {}, else: otherwise = {}, ...own } = resolved
  const expand = (part: Schema): Shape[] => shapesOf(schemas, part, nesting + 1)
  const choose = (branches: Schema[]): Shape[] =>
    branches.flatMap((branch) => expand(branch).map((shape) => ({ ...shape, branches: [branch, ...shape.branches] })))

  const factors = [...allOf.map(expand), ...[anyOf, oneOf].flatMap((choice) => (choice ? [choose(choice)] : []))]
  if (condition) factors.push(choose([{ allOf: [condition, then] }, otherwise]))
  const shapes = factors.reduce<Shape[]>(
    (sofar, factor) => sofar.flatMap((a) => factor.map((b) => combine(a, b))).slice(0, MAX_SHAPES),
    [{ schema: own, branches: [] }],
  )
  known.set(resolved, shapes)
  return shapes
}

export function fitsShape(schemas: SchemaSet, shape: Shape, value: Json): boolean {
  return shape.branches.every((branch) => schemas.accepts(branch, value))
}

function combine(a: Shape, b: Shape): Shape {
  const schema = { ...a.schema, ...b.schema }
  if (a.schema.required) schema.required = [...new Set([...a.schema.required, ...(b.schema.required ?? [])])]
  if (a.schema.properties) {
    const properties = new Map(Object.entries(a.schema.properties))
    for (const [name, added] of Object.entries(b.schema.properties ?? {})) {
      const present = properties.get(name)
      properties.set(name, present ? { allOf: [present, added] } : added)
    }
    schema.properties = Object.fromEntries(properties)
  }
  return { schema, branches: [...a.branches, ...b.branches] }
}
