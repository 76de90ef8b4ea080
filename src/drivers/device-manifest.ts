import { isObject, member } from '../spec/json.js'
import { ROLES, type Role } from '../spec/model.js'
import { readJson } from '../support/read-json.js'
import { UserError } from '../support/user-error.js'

export interface DeviceManifest {
  supported: ReadonlySet<string>
  /** The roles of each capability that need the user's grant. */
  grantPolicies: ReadonlyMap<string, readonly Role[]>
}

export function readDeviceManifest(path: string): DeviceManifest {
  const capabilities = member(readJson(path, 'device manifest'), 'capabilities')
  const supported = member(capabilities, 'supported')
  if (!Array.isArray(supported)) {
    throw new UserError(`${path} is not a device manifest: it has no list at capabilities.supported.`)
  }
  const policies = member(capabilities, 'grantPolicies')
  return {
    supported: new Set(supported.filter((name) => typeof name === 'string').map((name) => name.replace(/\[\w+]$/, ''))),
    grantPolicies: new Map(
      Object.entries(isObject(policies) ? policies : {}).map(([name, policy]) => [
        name,
        ROLES.filter((role) => isObject(member(policy, role))),
      ]),
    ),
  }
}
