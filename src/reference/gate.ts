// Decides whether a call may go ahead: available, supported, permitted, granted, and available again.
import { capability } from '../spec/capabilities.js'
import { ROLES, type Requirement, type Role } from '../spec/model.js'
import { permission } from '../spec/permissions.js'
import type { Call } from './client.js'
import type { Fault, FaultOrQuirk } from './faults/index.js'
import type { Platform } from './platform.js'
import { RpcError, unsupported } from './rpc-error.js'

/** Throws if the call may not go ahead. Returns a promise only if that depends on a grant. */
export function admit(platform: Platform, call: Call): Promise<void> | undefined {
  const { requirements } = call.method
  const isGuarded = requirements.some(({ role, capabilities }) =>
    capabilities.some((name) => platform.grants.guards(name, role)),
  )
  if (isGuarded) return admitWithGrants(platform, call)
  for (const requirement of requirements) usable(platform, call, requirement)
  return undefined
}

async function admitWithGrants(platform: Platform, call: Call): Promise<void> {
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
    for (const name of capabilities) await platform.grants.obtain(call, name, role)
  }
  if (platform.behaviour.has('availability-checked-once')) return
  for (const requirement of admitted) usable(platform, call, requirement)
}

/** The capabilities that the call will use. Throws if they do not meet the requirement. */
function usable(platform: Platform, call: Call, requirement: Requirement): string[] {
  const refusals = requirement.capabilities.map((name) => refusalOf(platform, call, requirement, name))
  const passing = requirement.capabilities.filter((_, index) => !refusals[index])
  const refusal = refusals.find(Boolean)
  const has = (fault: Fault): boolean => platform.behaviour.has(fault, call.method.name)
  const needsAll = requirement.operator === 'allOf' ? !has('one-permission-will-do') : has('needs-every-alternative')
  if (refusal && (needsAll || passing.length === 0))
    throw has('one-refusal-code') ? new RpcError(-32603, refusal.message) : refusal
  return requirement.operator === 'oneOf' ? passing.slice(0, 1) : passing
}

function refusalOf(platform: Platform, call: Call, { role }: Requirement, name: string): RpcError | undefined {
  const { capabilities, behaviour, apps } = platform
  const has = (fault: FaultOrQuirk): boolean => behaviour.has(fault, call.method.name)
  if (has('exempt-skips-everything') && !apps.get(call.client.appId).permissions) return undefined
  const unpermitted = isPermitted(platform, call, name, role)
    ? undefined
    : new RpcError(-40300, `${name} is not permitted`)
  const unavailable = (): RpcError =>
    new RpcError(has('odd-unavailable-code') ? 32001 : -50300, `${name} is not available`)
  if (unpermitted && has('permission-first')) return unpermitted

  if (!capabilities.isSupported(name)) {
    return has('ignores-support') ? unpermitted : has('unsupported-as-unavailable') ? unavailable() : unsupported(name)
  }
  // Providing a capability is what makes it available.
  const isOut = role !== 'provide' && !capabilities.isAvailable(name) && !has('ignores-availability')
  return isOut || has('refused-as-unavailable') ? unavailable() : unpermitted
}

function isPermitted(
  { capabilities, behaviour, apps }: Platform,
  { client: { appId }, method }: Call,
  name: string,
  role: Role,
): boolean {
  const has = (fault: Fault): boolean => behaviour.has(fault, method.name)
  if (has('ignores-permissions')) return true
  if (has('nothing-open-to-all')) return apps.get(appId).permissions?.has(permission(name, role)) ?? true
  if (has('hidden-permission') && !capabilities.isPermitted(appId, capability('device:info'), 'use')) return false
  return (has('any-role-will-do') ? ROLES : [role]).some((each) => capabilities.isPermitted(appId, name, each))
}
