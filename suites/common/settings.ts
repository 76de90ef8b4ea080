// Changing a setting to a value that a real device can be expected to take.
import { notRun, prerequisite, type App, type CheckContext, type Skip } from '../../src/engine/api.js'
import { usesUnsupportedValue } from '../../src/spec/declarations.js'
import { isObject, sameJson, type Json, type JsonObject } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { contextOf, type Method, type Property, type Specification } from '../../src/spec/model.js'
import { differentSamples, seedsAt } from '../../src/spec/samples.js'

export interface Setting extends Property {
  setter: Method
}

export function settingsOf(spec: Specification): Setting[] {
  return [...spec.properties.values()].filter((property): property is Setting => property.setter !== undefined)
}

export function isNullable({ schemas }: Specification, { setter }: Setting): boolean {
  return !setter.defect && schemas.accepts(setter.paramsSchema, { ...exampleContext(setter), value: null })
}

/** Why a setter that succeeded may rightly have changed nothing. */
export function mayHaveNoEffect({ setter }: Setting): Skip | undefined {
  const { effectiveWith } = factsOf(setter)
  return effectiveWith === undefined ? undefined : notRun(`the setting takes effect only with ${effectiveWith}`)
}

export function exampleContext(method: Method): JsonObject {
  return contextOf(method, method.calls[0] ?? {})
}

export async function read(app: App, { getter }: Property, context: JsonObject): Promise<Json> {
  return prerequisite(await app.call(getter, context), getter.name)
}

export async function write(app: App, { setter }: Setting, context: JsonObject, value: Json): Promise<void> {
  prerequisite(await app.call(setter, { ...context, value }), setter.name)
}

/** A value other than the present one and null: an example's if there is one. */
function otherValue({ spec }: CheckContext, { getter, setter }: Setting, present: Json): Json {
  const schema = setter.paramsSchema.properties?.value ?? {}
  const seeds = [...seedsAt(setter.calls, 'value'), ...getter.examples.flatMap(({ result }) => [result ?? null])]
  const value = differentSamples(spec.schemas, schema, seeds).find(
    (each) => each !== null && !sameJson(each, present) && !usesUnsupportedValue(spec, setter, { value: each }),
  )
  if (value === undefined) throw notRun('the setting has no second value to change it to')
  return value
}

/** Sets another value, and returns it. */
export async function change(context: CheckContext, app: App, setting: Setting, which: JsonObject): Promise<Json> {
  const value = otherValue(context, setting, await read(app, setting, which))
  await write(app, setting, which, value)
  return value
}

/** Whether an event's payload announces `value`. A subscriber without the getter's context holds both in an object. */
export function announces({ getter, subscriber }: Property, payload: Json, context: JsonObject, value: Json): boolean {
  const isGlobal = getter.params.some(({ name }) => !subscriber?.params.some((param) => param.name === name))
  if (!isGlobal || !isObject(payload)) return sameJson(payload, value)
  const members = Object.entries(payload)
  return (
    members.every(([key, content]) => !(key in context) || sameJson(content, context[key])) &&
    members.some(([key, content]) => !(key in context) && sameJson(content, value))
  )
}
