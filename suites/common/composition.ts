// Where a provider's value belongs in what the other app receives.
import { Finding, notRun, type App, type Frame } from '../../src/engine/api.js'
import { member, sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Param, Specification } from '../../src/spec/model.js'
import { sample } from '../../src/spec/samples.js'
import type { Schema } from '../../src/spec/schema.js'
import { shapesOf } from '../../src/spec/shapes.js'
import type { Route } from './routes.js'

export function propertiesOf({ schemas }: Specification, schema: Schema | undefined): Record<string, Schema> {
  return Object.fromEntries(
    shapesOf(schemas, schema ?? {}).flatMap((shape) => Object.entries(shape.schema.properties ?? {})),
  )
}

/** The property of the method's result that holds the provider's parameter. None if it is passed on as it is. */
export function holderOf(spec: Specification, method: Method, provided: Param | undefined): string | undefined {
  const { schemas } = spec
  const name = spec.methods.get(method.providedBy ?? '')?.responseName ?? provided?.name ?? ''
  const properties = propertiesOf(spec, method.result)
  if (Object.keys(properties).length === 0) return undefined
  if (name in properties && !(name in propertiesOf(spec, provided?.schema))) return name
  const value = sample(schemas, provided?.schema ?? {}) ?? null
  if (schemas.accepts(method.result, value)) return undefined
  return Object.entries(properties).find(([key, schema]) => key !== 'appId' && schemas.accepts(schema, value))?.[0]
}

export function namesProvider(spec: Specification, method: Method, provided: Param | undefined): boolean {
  return 'appId' in propertiesOf(spec, method.result) && holderOf(spec, method, provided) !== undefined
}

/** The names of the parameters that a provider is handed. */
export const parametersOf = (spec: Specification, { request }: Route): string[] =>
  Object.keys(propertiesOf(spec, propertiesOf(spec, request.result).parameters))

export const injectsCallerId = (spec: Specification, route: Route): boolean =>
  parametersOf(spec, route).includes('appId') && !route.method.params.some(({ name }) => name === 'appId')

export function knownId({ id }: App): string {
  if (id === undefined) throw notRun('the id of the app is not known: declare it under "apps" in a profile')
  return id
}

export const heldIn = (whole: Json, holder: string | undefined): Json | undefined =>
  holder === undefined ? whole : member(whole, holder)

interface Received {
  whole: Json
  frames: readonly Frame[]
}

export function requireValue(
  clause: string,
  { whole, frames }: Received,
  holder: string | undefined,
  value: Json,
): void {
  const held = heldIn(whole, holder)
  if (sameJson(held, value)) return
  const isBare = holder !== undefined && sameJson(whole, value)
  throw new Finding(clause, {
    cause: isBare
      ? "the provider's value is passed on bare, where it should be wrapped"
      : "the provider's value does not arrive as it was given",
    expected: JSON.stringify(holder === undefined ? value : { [holder]: value }),
    actual: { value: whole },
    frames,
  })
}

export function requireProviderId({ whole, frames }: Received, provider: App): string {
  if (member(whole, 'appId') === knownId(provider)) return 'The appId is that of the providing app.'
  throw new Finding('pass-through.provider-id', {
    cause: 'the appId is not that of the providing app',
    expected: JSON.stringify({ appId: provider.id }),
    actual: { value: whole },
    frames,
  })
}
