// Finds what a profile declares that the specification does not know.
import { capability as urn } from '../spec/capabilities.js'
import { callWith, realValuesOf, usesUnsupportedValue, withDeclarations } from '../spec/declarations.js'
import type { Json, Path } from '../spec/json.js'
import { capabilitiesOf, type Declarations, type Method, type Specification } from '../spec/model.js'
import type { Schema } from '../spec/schema.js'
import { shapesOf } from '../spec/shapes.js'
import { didYouMean } from '../support/nearest.js'

interface Mistake {
  path: Path
  text: string
}

/** A mistake's path ends in a key, and the items of a list have none. */
const item = (list: Path, index: number): Path => [...list, index, '']

export function mistakesIn(declarations: Declarations, spec: Specification): Mistake[] {
  const { unsupported = {}, values = {}, responseTimes = {} } = declarations
  const mistakes = [
    ...(unsupported.capabilities ?? []).flatMap((name, index) =>
      capabilityMistakes(spec, name, item(['unsupported', 'capabilities'], index)),
    ),
    ...(unsupported.methods ?? []).flatMap((name, index) =>
      inMethod(spec, name, item(['unsupported', 'methods'], index)),
    ),
    ...Object.entries(unsupported.values ?? {}).flatMap(([name, params]) =>
      inMethod(spec, name, ['unsupported', 'values', name], (method) => unsupportedMistakes(spec, method, params)),
    ),
    ...Object.entries(values).flatMap(([name, params]) => realMistakes(spec, name, params)),
    ...Object.keys(responseTimes.methods ?? {}).flatMap((name) =>
      inMethod(spec, name, ['responseTimes', 'methods', name]),
    ),
  ]
  return mistakes.length > 0 ? mistakes : contradictions(spec, withDeclarations(spec, declarations))
}

function capabilityMistakes(spec: Specification, name: string, path: Path): Mistake[] {
  const known = new Set([...spec.capabilities.keys(), ...[...spec.methods.values()].flatMap(capabilitiesOf)])
  if (known.has(name)) return []
  const hint = didYouMean(name.startsWith('xrn:') ? name : urn(name), known)
  return [{ path, text: `the specification has no capability "${name}".${hint}` }]
}

function inMethod(spec: Specification, name: string, path: Path, look?: (method: Method) => Mistake[]): Mistake[] {
  const method = spec.methods.get(name)
  if (method) return look?.(method) ?? []
  return [{ path, text: `the specification has no method "${name}".${didYouMean(name, spec.methods.keys())}` }]
}

function unsupportedMistakes(spec: Specification, method: Method, params: Record<string, Json[]>): Mistake[] {
  const known = placesIn(spec, method.paramsSchema)
  return Object.entries(params).flatMap(([param, values]) => {
    const path = ['unsupported', 'values', method.name, param]
    const schema = known.get(param)
    if (!schema) return [{ path, text: unknownParam(method.name, param, [...known.keys()]) }]
    return values.flatMap((value, index) =>
      callWith(spec, method, { param, value })
        ? []
        : [{ path: item(path, index), text: wrongValue(spec, method, param, schema, value) }],
    )
  })
}

function realMistakes(spec: Specification, name: string, params: Record<string, Json>): Mistake[] {
  const all = [...spec.methods.values()]
  const methods = all.filter((method) => method.name === name || method.module === name)
  if (methods.length === 0) {
    const hint = didYouMean(name, name.includes('.') ? spec.methods.keys() : all.map(({ module }) => module))
    return [{ path: ['values', name], text: `the specification has no method or module "${name}".${hint}` }]
  }
  const takers = methods.flatMap((method) => method.params.map((param) => ({ method, param })))
  return Object.entries(params).flatMap(([key, value]) => {
    const path = ['values', name, key]
    const own = takers.filter(({ param }) => param.name === key)
    const names = [...new Set(takers.map(({ param }) => param.name))]
    if (own.length === 0) return [{ path, text: unknownParam(name, key, names) }]
    const refusing = own.find(({ param }) => !spec.schemas.accepts(param.schema, value))
    return refusing ? [{ path, text: wrongValue(spec, refusing.method, key, refusing.param.schema, value) }] : []
  })
}

function contradictions(loaded: Specification, declared: Specification): Mistake[] {
  return [...declared.methods.values()].flatMap((method) => {
    const original = loaded.methods.get(method.name)
    if (original === method || method.calls.length > 0 || original?.calls.length === 0) return []
    const text = usesUnsupportedValue(declared, method, realValuesOf(declared, method))
      ? `a value of ${method.name} is declared both real and unsupported.`
      : `no valid call of ${method.name} is left. Give a supported value under "values", or declare the whole method unsupported.`
    return [{ path: ['unsupported', 'values', method.name], text }]
  })
}

const MAX_DEPTH = 4

/** The parameters and their members, by dotted name. */
function placesIn(spec: Specification, schema: Schema, prefix = '', depth = 1): Map<string, Schema> {
  const members = shapesOf(spec.schemas, schema).flatMap((shape) => Object.entries(shape.schema.properties ?? {}))
  return new Map(
    members.flatMap(([key, inner]): [string, Schema][] => [
      [prefix + key, inner],
      ...(depth < MAX_DEPTH ? placesIn(spec, inner, `${prefix}${key}.`, depth + 1) : []),
    ]),
  )
}

function unknownParam(owner: string, param: string, known: string[]): string {
  const listed = known.length > 0 ? ` It has ${known.filter((name) => !name.includes('.')).join(', ')}.` : ''
  return `${owner} has no parameter "${param}".${didYouMean(param, known) || listed}`
}

function wrongValue(spec: Specification, method: Method, param: string, schema: Schema, value: Json): string {
  const allowed = shapesOf(spec.schemas, schema).flatMap((shape) => shape.schema.enum ?? [])
  const hint =
    typeof value === 'string'
      ? didYouMean(
          value,
          allowed.filter((each) => typeof each === 'string'),
        )
      : ''
  const problem = spec.schemas.firstProblem(schema, value, param)?.text ?? `no valid call has that ${param}`
  return `${method.name} does not take this value: ${problem}.${hint}`
}
