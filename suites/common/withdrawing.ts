// Taking a capability away through the driver, and giving it back.
import type { Actions, CheckContext } from '../../src/engine/api.js'

export type CapabilityControl = 'support' | 'availability'

export const paramsFor = (what: CapabilityControl, capability: string, isOn: boolean): Actions[CapabilityControl] =>
  what === 'support' ? { capability, supported: isOn } : { capability, available: isOn }

/** Until the check ends. */
export async function withdraw(context: CheckContext, what: CapabilityControl, capability: string): Promise<void> {
  context.controlAfterwards(what, paramsFor(what, capability, true))
  await context.control(what, paramsFor(what, capability, false))
}
