// The apps that the tool has answer one aggregated call.
import {
  check,
  idOf,
  notRun,
  type App,
  type AppOptions,
  type Check,
  type CheckContext,
  type CheckOptions,
  type ProviderPolicy,
  type Response,
} from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import type { AppState } from '../../src/spec/method-facts.js'
import { capabilitiesOf, type Method, type Specification } from '../../src/spec/model.js'
import { heldIn, holderOf } from '../common/composition.js'
import { register, type Provider, type Request } from '../common/providing.js'
import { onRoute, start, valuesOf, type Route } from '../common/routes.js'
import { LAUNCHER } from '../common/state.js'

const SUITE = 'pass-through-aggregation'

export const EVERY = 'pass-through-aggregation.every-candidate'

/** `after` names the route's checks that must pass first. */
export function routeCheck(
  name: string,
  route: Route,
  { after = [], ...own }: CheckOptions & { after?: string[] },
  body: Check['run'],
): Check {
  const { method } = route
  const options = onRoute(route, ...after.map((each) => idOf(`${SUITE}/${each}`, method)))
  return check(
    `${SUITE}/${name}`,
    { ...options, method, touches: [...(options.touches ?? []), LAUNCHER], ...own },
    body,
  )
}

export function policyOf({ deviceManifest }: CheckContext, { method }: Route): ProviderPolicy | undefined {
  return deviceManifest?.providerPolicies.find(({ capabilities }) =>
    capabilitiesOf(method).some((name) => capabilities.includes(name)),
  )
}

/** States that several apps can be in at once come first. */
export const PROVIDER_STATES: AppState[] = ['background', 'inactive', 'foreground']

export async function openMember(context: CheckContext, route: Route, options: AppOptions): Promise<Provider> {
  const distinct = context.can('permissions')
  return register(route, await context.openApp({ calls: [route.request], other: true, distinct, ...options }))
}

/** Providers that the device's policy, if it has one, makes candidates. */
export async function openPanel(
  context: CheckContext,
  route: Route,
  size: number,
  impatient = false,
): Promise<Provider[]> {
  const policy = policyOf(context, route)
  const state = policy && PROVIDER_STATES.find((each) => policy.lifecycle.includes(each))
  if (policy && (state === undefined || (state === 'foreground' && size > 1)))
    throw notRun(`the provider policy lets no ${size} apps provide at once`)
  const panel: Provider[] = []
  while (panel.length < size) panel.push(await openMember(context, route, { state, impatient }))
  if (policy && !panel.every(({ app }) => app.launch))
    throw notRun('the provider policy needs launched apps: use a driver that launches them, and --allow lifecycle')
  await context.settle(...panel.map(({ requests }) => requests))
  return panel
}

export interface Round {
  response: Promise<Response>
  /** Each provider's request, in the panel's order. */
  requests: (Request | undefined)[]
}

/**
 * Makes the call, and waits until it has reached everyone or ended. The draft does not say that providers are asked
 * side by side, so `reply` gets each request as it comes.
 */
export async function callPanel(
  context: CheckContext,
  { method }: Route,
  panel: Provider[],
  reply: (provider: Provider, request: Request, index: number) => Promise<unknown>,
  { caller = context.main, timeoutMs }: { caller?: App; timeoutMs?: number } = {},
): Promise<Round> {
  const response = start(caller, method, undefined, timeoutMs)
  const requests = panel.map(async (provider, index) => {
    await provider.watch(response, timeoutMs)
    // The reply may have overtaken a request on another connection.
    if (provider.received.length === 0) await provider.app.quiet()
    const [request] = provider.received
    if (request) await reply(provider, request, index)
    return request
  })
  return { response, requests: await Promise.all(requests) }
}

/** A value for each provider, different ones as far as the schema has them. */
export function valuesFor(spec: Specification, { answer }: Route, count: number): Json[] {
  const values = valuesOf(spec, answer, 'result')
  if (values.length === 0) throw notRun("no valid answer could be generated: give the provider's response an example")
  return Array.from({ length: count }, (_, index) => values[index % values.length] ?? null)
}

/** The method as if it returned one item of its list. */
export function itemOf({ schemas }: Specification, { method }: Route): Method {
  const [items = {}] = [schemas.resolve(method.result).items ?? []].flat()
  return { ...method, result: items }
}

export const holderIn = (spec: Specification, route: Route): string | undefined =>
  holderOf(spec, itemOf(spec, route), route.answer.params.at(-1))

/** The values that no item holds. Any other item may come from a provider of the device's own. */
export function missingFrom(items: readonly Json[], holder: string | undefined, values: readonly Json[]): Json[] {
  const left = items.map((item) => heldIn(item, holder))
  return values.filter((value) => {
    const index = left.findIndex((held) => sameJson(held, value))
    return index < 0 || left.splice(index, 1).length === 0
  })
}
