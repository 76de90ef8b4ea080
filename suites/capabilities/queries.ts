// Asking the Capabilities module, and what the checks of its answers have in common.
import {
  check,
  Finding,
  prerequisite,
  type App,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Frame,
} from '../../src/engine/api.js'
import { shortCapability } from '../../src/spec/capabilities.js'
import type { Json } from '../../src/spec/json.js'
import { capabilitiesOf, type Method, type Role, type Specification } from '../../src/spec/model.js'
import { wellFormed } from '../common/defined.js'

export type Query = 'supported' | 'available' | 'permitted' | 'granted' | 'info'

export interface Answer {
  value: Json
  frames: Frame[]
}

export function queryMethod(spec: Specification, query: Query): Method | undefined {
  return spec.methods.get(`Capabilities.${query}`)
}

/** The capabilities that the loaded methods need and that the Capabilities module can be asked about. */
export function capabilitiesInUse(spec: Specification): string[] {
  const method = queryMethod(spec, 'supported')
  const all = new Set([...spec.methods.values()].flatMap(capabilitiesOf))
  return [...all].filter((capability) => method && spec.schemas.accepts(method.paramsSchema, { capability }))
}

export async function ask(
  spec: Specification,
  app: App,
  query: Query,
  capability: string,
  role?: Role,
): Promise<Answer> {
  const method = queryMethod(spec, query)
  if (!method) throw new Error(`The specification has no Capabilities.${query}`)
  const params = query === 'info' ? { capabilities: [capability] } : { capability, ...(role && { options: { role } }) }
  const response = await app.call(method, params as Record<string, Json>)
  return { value: prerequisite(response, method.name), frames: response.frames }
}

/** A check of the answers to some queries. Nothing if the specification lacks one of them. */
export function queryCheck(
  spec: Specification,
  name: string,
  queries: Query[],
  options: CheckOptions,
  run: (context: CheckContext) => Promise<string>,
): Check[] {
  const methods = queries.flatMap((query) => queryMethod(spec, query) ?? [])
  if (methods.length < queries.length) return []
  const dependsOn = [...wellFormed(...methods), ...(options.dependsOn ?? [])]
  return [check(`capabilities/${name}`, { ...options, calls: [...methods, ...(options.calls ?? [])], dependsOn }, run)]
}

export interface Disagreement {
  subject: string
  frames?: Frame[]
}

/** Judges every item, and reports those that are wrong in one finding. */
export async function expectAll<T>(
  items: readonly T[],
  clause: string,
  cause: string,
  expected: string,
  judge: (item: T) => Promise<Disagreement | false> | Disagreement | false,
): Promise<void> {
  const wrong = (await Promise.all(items.map(async (item) => judge(item)))).filter((each) => each !== false)
  if (wrong.length === 0) return
  const named = wrong.slice(0, 10).map(({ subject }) => shortCapability(subject))
  throw new Finding(clause, {
    cause,
    expected,
    actual: `not so for ${named.join(', ')}${wrong.length > named.length ? ` and ${wrong.length - named.length} more` : ''}`,
    frames: wrong[0]?.frames,
  })
}
