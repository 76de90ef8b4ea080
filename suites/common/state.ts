import { idOf } from '../../src/engine/api.js'
import { coupledWith, factsOf } from '../../src/spec/method-facts.js'
import { isEvent, isProviderSide, type Method } from '../../src/spec/model.js'

/** Any registered provider may be handed any prompt, so all of them share one name. */
export const PROVIDERS = 'providers'

/** The name of the state that a method changes or, for an event, reports. */
export function stateOf(method: Method): string {
  if (isProviderSide(method) || factsOf(method).hazards.includes('prompts')) return PROVIDERS
  if (method.getter !== undefined) return coupledWith(method.getter)[0] ?? method.getter
  return isEvent(method) ? method.name : method.module
}

/** What a check touches by calling the method. Reads and analytics get in nobody's way. */
export function touchedBy(method: Method): string[] {
  const { hazards } = factsOf(method)
  return hazards.length === 0 || method.module === 'Metrics' ? [] : [stateOf(method)]
}

/** The ids of the checks that find out whether the target has these methods at all. */
export function implemented(...methods: (Method | undefined)[]): string[] {
  return methods.flatMap((method) => (method ? idOf('methods/implemented', method) : []))
}
