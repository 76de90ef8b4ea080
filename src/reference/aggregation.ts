// Asking every candidate, for a method with `x-multiple-providers`.
import type { JsonObject } from '../spec/json.js'
import { capabilitiesOf, type Method, type Specification } from '../spec/model.js'
import type { FaultOrQuirk } from './faults/index.js'
import type { Platform } from './platform.js'
import type { Answer } from './providers.js'
import { RpcError } from './rpc-error.js'

const PROVIDING_STATES = ['foreground', 'background']

/** As a device manifest writes them. */
export function providerPolicies({ methods }: Specification): JsonObject[] {
  const capabilities = [...methods.values()].filter(({ aggregates }) => aggregates).flatMap(capabilitiesOf)
  return capabilities.length > 0 ? [{ lifecycle: PROVIDING_STATES, allowLaunch: false, capabilities }] : []
}

/** The answers of the providers that gave one. Throws if there is no candidate. */
export async function askAll(platform: Platform, event: Method, parameters: JsonObject): Promise<Answer[]> {
  const { providers, lifecycle, behaviour } = platform
  const has = (name: FaultOrQuirk): boolean => behaviour.has(name, event.name)
  // An app that has only connected has no state of its own to be judged by.
  const mayProvide = (appId: string): boolean =>
    !lifecycle.isLaunched(appId) ||
    PROVIDING_STATES.includes(lifecycle.stateOf(appId)) ||
    has('ignores-provider-policy')
  const ranked = providers.candidates.ranked(event).filter(({ client }) => mayProvide(client.appId))
  const all = ranked.filter(
    (each) => !has('one-request-per-app') || each === ranked.find(({ client }) => client.appId === each.client.appId),
  )
  const candidates = has('aggregates-best-only') ? all.slice(0, 1) : all
  if (candidates.length === 0 && !has('empty-list-without-provider')) throw providers.unavailable(event)

  const asked: Promise<Answer | RpcError>[] = []
  for (const candidate of candidates) {
    asked.push(providers.ask(event, parameters, [candidate]))
    if (has('asks-providers-in-turn')) await asked.at(-1)
  }
  const outcomes = has('first-answer-wins') && asked.length > 0 ? [await Promise.race(asked)] : await Promise.all(asked)
  const failure = outcomes.find((outcome) => outcome instanceof RpcError)
  if (failure && has('one-failure-fails-all')) throw failure
  if (failure && has('one-failure-empties-list')) return []
  return outcomes.filter((outcome): outcome is Answer => !(outcome instanceof RpcError))
}
