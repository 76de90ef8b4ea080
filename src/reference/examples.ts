import { isObject, valueAt, type Json, type Path } from '../spec/json.js'
import type { Method, Specification } from '../spec/model.js'
import { sample } from '../spec/samples.js'
import { undeclaredIn } from '../spec/undeclared.js'

const known = new WeakMap<Method, Json>()

/** A valid result or payload: the first example's, without the members that its schema does not declare. */
export function exampleResult({ schemas }: Specification, method: Method): Json {
  if (!known.has(method)) {
    const seeds = method.examples.map(({ result }) => result).filter((result) => result !== undefined)
    const value = structuredClone(sample(schemas, method.result, seeds) ?? null)
    for (const { path } of undeclaredIn(schemas, method.result, value)) remove(value, path)
    known.set(method, value)
  }
  return known.get(method) ?? null
}

function remove(value: Json, path: Path): void {
  const parent = valueAt(value, path.slice(0, -1))
  if (isObject(parent)) delete parent[String(path.at(-1))]
}
