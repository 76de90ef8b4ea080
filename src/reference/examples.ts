import { isObject, valueAt, type Json, type Path } from '../spec/json.js'
import type { Method, Specification } from '../spec/model.js'
import { sample } from '../spec/samples.js'
import { undeclaredIn } from '../spec/undeclared.js'

const known = new WeakMap<Method, Json>()

/** A valid result or payload: the first example's, without the members that its schema does not declare. */
export function exampleResult({ schemas, version }: Specification, method: Method): Json {
  if (!known.has(method)) {
    const seeds = method.examples.map(({ result }) => result).filter((result) => result !== undefined)
    const value = structuredClone(sample(schemas, method.result, seeds) ?? null)
    for (const { path } of undeclaredIn(schemas, method.result, value)) remove(value, path)
    if (method.name === 'Device.version' && isObject(value) && 'api' in value) value.api = apiOf(version) ?? value.api
    known.set(method, value)
  }
  return known.get(method) ?? null
}

/** The example's is that of an early release, and a run warns of a platform that reports another than it serves. */
function apiOf(version: string): Json | undefined {
  const [release, major, minor, patch] = /^(\d+)\.(\d+)\.(\d+)/.exec(version) ?? []
  const readable = `Firebolt API v${version}`
  return release && { major: Number(major), minor: Number(minor), patch: Number(patch), readable }
}

function remove(value: Json, path: Path): void {
  const parent = valueAt(value, path.slice(0, -1))
  if (isObject(parent)) delete parent[String(path.at(-1))]
}
