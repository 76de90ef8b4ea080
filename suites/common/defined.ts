// Hand-written checks exist only where the loaded specification has what they are about.
import { idOf, type Check } from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import type { Schema } from '../../src/spec/schema.js'
import { shapesOf } from '../../src/spec/shapes.js'
import type { Setting } from './settings.js'

/** The checks that `build` makes of these methods, or none if one of them is not defined. */
export function withMethods<const Names extends readonly string[]>(
  spec: Specification,
  names: Names,
  build: (...methods: { -readonly [Index in keyof Names]: Method }) => Check | Check[],
): Check[] {
  const methods = names.map((name) => spec.methods.get(name))
  if (methods.some((method) => !method || method.defect)) return []
  return [build(...(methods as { -readonly [Index in keyof Names]: Method }))].flat()
}

/** For a method that is known to exist: a draft's own, or one that the check has declared. */
export function methodOf({ methods }: Specification, name: string): Method {
  const method = methods.get(name)
  if (!method) throw new Error(`${name} is not in the specification`)
  return method
}

export function settingNamed(spec: Specification, name: string): Setting | undefined {
  const property = spec.properties.get(name)
  return property?.setter && { ...property, setter: property.setter }
}

/** Whether some form of the schema names the member at `path`. */
export function declares(spec: Specification, schema: Schema, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined) return true
  return shapesOf(spec.schemas, schema).some((shape) => {
    const inner = shape.schema.properties?.[name]
    return inner !== undefined && declares(spec, inner, rest)
  })
}

/** The ids of the checks that hold these methods' results against their schemas. */
export const wellFormed = (...methods: Method[]): string[] => methods.map((method) => idOf('methods/examples', method))

/** The ids of the checks that show these settings to be kept. */
export const kept = (...settings: Setting[]): string[] =>
  settings.map(({ getter }) => idOf('properties/read-back', getter))
