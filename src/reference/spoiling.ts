// The faults that damage a value on its way out.
import { isObject, without, type Json, type JsonObject } from '../spec/json.js'
import type { Method, Specification } from '../spec/model.js'
import { shapesOf } from '../spec/shapes.js'
import type { Behaviour } from './behaviour.js'

/** A value of another type. */
export function spoiled(value: Json): Json {
  return typeof value === 'string' ? 12345 : 'spoiled'
}

/** Changes every object inside a value, the innermost first. */
export function everywhere(value: Json, change: (part: JsonObject) => JsonObject): Json {
  if (Array.isArray(value)) return value.map((item) => everywhere(item, change))
  if (!isObject(value)) return value
  return change(Object.fromEntries(Object.entries(value).map(([name, part]) => [name, everywhere(part, change)])))
}

export function serialise(message: JsonObject, unquoted: boolean): string {
  const text = JSON.stringify(message)
  return unquoted ? text.replace(/"result":"([^"]*)"}$/, '"result":$1}') : text
}

export function withResultFaults({ schemas }: Specification, behaviour: Behaviour, method: Method, result: Json): Json {
  if (behaviour.has('wrong-result-type', method.name)) return spoiled(result)
  const isSpoilt =
    behaviour.has('missing-result-property', method.name) || behaviour.has('misspelt-result-property', method.name)
  if (!isObject(result) || !isSpoilt) return result
  const required = shapesOf(schemas, method.result)[0]?.schema.required ?? []
  if (behaviour.has('missing-result-property', method.name)) return without(result, required[0] ?? '')
  const optional = Object.keys(result).find((key) => !required.includes(key) && /[A-Z]/.test(key))
  if (optional === undefined) return result
  return { ...without(result, optional), [optional.replace(/[A-Z]/g, '_$&').toLowerCase()]: result[optional] ?? null }
}
