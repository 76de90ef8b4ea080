// Decides whether a call may go ahead: available, supported, permitted, granted, and available again.
import type { Requirement } from '../spec/model.js'
import type { Call } from './client.js'
import type { Platform } from './platform.js'
import { RpcError, unsupported } from './rpc-error.js'

export async function admit(platform: Platform, call: Call): Promise<void> {
  if (platform.behaviour.has('prompts-first')) {
    for (const { role, capabilities } of call.method.requirements)
      for (const capability of capabilities) await platform.grants.obtain(call, capability, role)
  }
  const admitted = call.method.requirements.map((requirement) => ({
    ...requirement,
    capabilities: usable(platform, call, requirement),
  }))
  // Ending a subscription needs nobody's consent.
  if (call.params.listen === false) return
  for (const { role, capabilities } of admitted) {
    for (const capability of capabilities) await platform.grants.obtain(call, capability, role)
  }
  if (platform.behaviour.has('availability-checked-once')) return
  for (const requirement of admitted) usable(platform, call, requirement)
}

/** The capabilities that the call will use. Throws if they do not meet the requirement. */
function usable(platform: Platform, call: Call, requirement: Requirement): string[] {
  const refusals = requirement.capabilities.map((name) => refusalOf(platform, call, requirement, name))
  const passing = requirement.capabilities.filter((_, index) => !refusals[index])
  const refusal = refusals.find(Boolean)
  if (refusal && (requirement.operator === 'allOf' || passing.length === 0)) throw refusal
  return requirement.operator === 'oneOf' ? passing.slice(0, 1) : passing
}

function refusalOf(
  { capabilities, behaviour }: Platform,
  { client }: Call,
  { role }: Requirement,
  name: string,
): RpcError | undefined {
  if (!capabilities.isSupported(name)) return unsupported(name)
  // Providing a capability is what makes it available.
  if (role !== 'provide' && !capabilities.isAvailable(name)) {
    return new RpcError(behaviour.has('odd-unavailable-code') ? 32001 : -50300, `${name} is not available`)
  }
  return capabilities.isPermitted(client.appId, name, role)
    ? undefined
    : new RpcError(-40300, `${name} is not permitted`)
}
