// Taking a capability away through the driver, and giving it back.
import type { CheckContext } from '../../src/engine/api.js'

export type CapabilityControl = 'support' | 'availability'

export function setCapability(
  { control }: CheckContext,
  what: CapabilityControl,
  capability: string,
  isOn: boolean,
): Promise<unknown> {
  return what === 'support'
    ? control(what, { capability, supported: isOn })
    : control(what, { capability, available: isOn })
}

/** Until the check ends. */
export async function withdraw(context: CheckContext, what: CapabilityControl, capability: string): Promise<void> {
  if (what === 'support') context.controlAfterwards(what, { capability, supported: true })
  else context.controlAfterwards(what, { capability, available: true })
  await setCapability(context, what, capability, false)
}
