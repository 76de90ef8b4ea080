// A method that another app answers, and what the checks of one have in common.
import { idOf, type App, type CheckOptions, type Response } from '../../src/engine/api.js'
import type { Json, JsonObject } from '../../src/spec/json.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { differentSamples, seedsAt } from '../../src/spec/samples.js'
import { providerRole, type ProviderRole } from './providing.js'
import { implemented, stateOf } from './state.js'

export interface Route extends ProviderRole {
  method: Method
}

/** An event, and the method with which another app causes it. */
export interface Feed {
  event: Method
  push: Method
}

/** The one method whose provider has a time limit, which the user-interest suite checks. */
export const REQUEST_USER_INTEREST = 'Content.requestUserInterest'

export const routesOf = (spec: Specification): Route[] => allRoutesOf(spec).filter(({ method }) => !method.aggregates)

export const aggregatedRoutesOf = (spec: Specification): Route[] =>
  allRoutesOf(spec).filter(({ method }) => method.aggregates)

function allRoutesOf(spec: Specification): Route[] {
  return [...spec.methods.values()].flatMap((method) => {
    const role = isEvent(method) ? undefined : providerRole(spec, method.providedBy)
    return role ? { ...role, method } : []
  })
}

export function feedsOf(spec: Specification): Feed[] {
  return [...spec.methods.values()].flatMap((event) => {
    const push = isEvent(event) ? spec.methods.get(event.providedBy ?? '') : undefined
    return push && push.params.length > 0 ? { event, push } : []
  })
}

type Options = Omit<CheckOptions, 'clauses'>

/** `after` names the checks to depend on, in place of those that look for the methods. */
export function onRoute({ method, request, answer }: Route, ...after: string[]): Options & { calls: Method[] } {
  return {
    calls: [method, request, answer],
    needs: ['apps'],
    dependsOn: after.length > 0 ? after : implemented(method, request),
    touches: [stateOf(method)],
    stage: 'actions',
  }
}

/** For a check that needs the tool's provider to be asked, and its answer to be taken. It may call `others` too. */
export function onWorkingRoute(route: Route, ...others: Method[]): ReturnType<typeof onRoute> {
  const options = onRoute(route, ...implemented(route.method, ...others), idOf('pass-through/asked', route.method))
  return { ...options, calls: [...options.calls, ...others] }
}

export function onFeed({ event, push }: Feed, ...after: string[]): Options {
  return {
    calls: [event, push],
    needs: ['apps'],
    dependsOn: after.length > 0 ? after : implemented(event, push),
    touches: [stateOf(event), stateOf(push)],
    stage: 'actions',
  }
}

/** Starts a call that waits for the tool's own provider. */
export function start(caller: App, method: Method, params = method.calls[0], timeoutMs?: number): Promise<Response> {
  return caller.call(method, params, { priority: 'held', timeoutMs })
}

/** Different valid values of a parameter, the examples' first. */
export function valuesOf({ schemas }: Specification, method: Method, name: string): Json[] {
  return differentSamples(schemas, method.paramsSchema.properties?.[name] ?? {}, seedsAt(method.calls, name))
}

/** The first example, and a call that differs from it in every parameter that can. */
export function twoCalls(spec: Specification, method: Method): [JsonObject, JsonObject] {
  const [first = {}] = method.calls
  const others = method.params.flatMap(({ name }) =>
    valuesOf(spec, method, name)
      .slice(0, 2)
      .slice(-1)
      .map((value): [string, Json] => [name, value]),
  )
  return [first, Object.fromEntries(others)]
}
