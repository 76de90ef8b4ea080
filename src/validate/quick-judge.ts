// Decides whether a value fits a schema. The library tries every branch and words every error, which is slow
// on a choice among intents, so it gets only the keywords that are not here.
import { isObject, sameJson, typeOf, type Json } from '../spec/json.js'
import type { Judge } from '../spec/schema-set.js'
import type { Schema } from '../spec/schema.js'

type Accepts = Judge['accepts']

export function quickJudge(definitions: ReadonlyMap<string, Schema>, byLibrary: Accepts): Accepts {
  const fits: Accepts = (schema, value) => {
    for (const keyword in schema) if (!meets(schema, keyword, value)) return false
    return true
  }

  function meets(schema: Schema & { not?: Schema; propertyNames?: Schema }, keyword: string, value: Json): boolean {
    const isFitting = (part: Schema): boolean => fits(part, value)
    switch (keyword) {
      case '$ref':
        return isFitting(definitions.get(schema.$ref ?? '') ?? {})
      case 'type':
        return Array.isArray(schema.type)
          ? schema.type.some((type) => isOfType(value, type))
          : isOfType(value, schema.type)
      case 'const':
        return isEqual(schema.const, value)
      case 'enum':
        return schema.enum?.some((each) => isEqual(each, value)) ?? true
      case 'allOf':
        return schema.allOf?.every(isFitting) ?? true
      case 'anyOf':
        return schema.anyOf?.some(isFitting) ?? true
      case 'oneOf':
        return schema.oneOf?.filter(isFitting).length === 1
      case 'not':
        return !isFitting(schema.not ?? {})
      case 'if':
        return isFitting((isFitting(schema.if ?? {}) ? schema.then : schema.else) ?? {})
      case 'required':
        return !isObject(value) || (schema.required ?? []).every((name) => Object.hasOwn(value, name))
      case 'properties': {
        const { properties = {} } = schema
        return (
          !isObject(value) ||
          Object.keys(value).every(
            (key) => !Object.hasOwn(properties, key) || fits(properties[key] ?? {}, value[key] ?? null),
          )
        )
      }
      case 'additionalProperties': {
        const { properties = {}, patternProperties, additionalProperties: others = true } = schema
        if (!isObject(value) || others === true) return true
        if (patternProperties) return byLibrary({ properties, patternProperties, additionalProperties: others }, value)
        return Object.keys(value).every(
          (key) => Object.hasOwn(properties, key) || (others && fits(others, value[key] ?? null)),
        )
      }
      case 'items': {
        const { items } = schema
        return (
          !Array.isArray(value) ||
          value.every((item, index) => fits((Array.isArray(items) ? items[index] : items) ?? {}, item))
        )
      }
      case 'propertyNames':
        return !isObject(value) || Object.keys(value).every((key) => fits(schema.propertyNames ?? {}, key))
      case 'minimum':
        return typeof value !== 'number' || value >= (schema.minimum ?? value)
      case 'maximum':
        return typeof value !== 'number' || value <= (schema.maximum ?? value)
      case 'additionalItems':
        return (
          !Array.isArray(schema.items) ||
          byLibrary({ items: schema.items, [keyword]: schema[keyword as keyof Schema] } as Schema, value)
        )
      case 'then':
      case 'else':
      case 'title':
      case 'default':
      case 'examples':
        return true
      default:
        return byLibrary({ [keyword]: schema[keyword as keyof Schema] }, value)
    }
  }

  return (schema, value) => {
    try {
      return fits(schema, value)
    } catch {
      // It includes itself without end, or is malformed, and so says nothing about the value.
      return true
    }
  }
}

const isOfType = (value: Json, type: string | undefined): boolean =>
  type === undefined || (type === 'integer' ? Number.isInteger(value) : type === typeOf(value))

const isEqual = (a: Json | undefined, b: Json): boolean => (typeof b === 'object' ? sameJson(a, b) : a === b)
