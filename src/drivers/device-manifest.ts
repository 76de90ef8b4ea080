// The parts of a device manifest that verdicts depend on. Ripple's additions are read where they are present.
import { isObject, itemsOf, member, valueAt, type Json, type JsonObject } from '../spec/json.js'
import { ROLES, type Role } from '../spec/model.js'
import { readJson } from '../support/read-json.js'
import { UserError } from '../support/user-error.js'

export interface Timeouts {
  appReadyMs?: number
  appFinishedMs?: number
  /** How long a provider has to answer. */
  providerMs?: number
  /** This and the rest are those of the lifecycle and presentation drafts. */
  appActivateMs?: number
  appDeactivateMs?: number
  appSuspendMs?: number
  appResumeMs?: number
  appUnloadMs?: number
  loadingScreenMs?: number
}

export interface GrantPolicy {
  capability: string
  role: Role
  /** As the manifest writes it: `options`, `scope`, `lifespan` and so on. */
  policy: JsonObject
}

export interface ProviderPolicy {
  capabilities: string[]
  /** The states in which an app may provide them. */
  lifecycle: string[]
}

export interface DeviceManifest {
  supported: ReadonlySet<string>
  grantPolicies: readonly GrantPolicy[]
  providerPolicies: readonly ProviderPolicy[]
  timeouts: Timeouts
  /** Whether the distributor lets the app call the method whatever its permissions. */
  exempts: (appId: string | undefined, method: string) => boolean
  /** Whether other permissions are checked in place of this capability's. */
  delegates: (capability: string) => boolean
}

export function readDeviceManifest(path: string): DeviceManifest {
  const root = readJson(path, 'device manifest')
  if (!Array.isArray(at(root, 'capabilities', 'supported'))) {
    throw new UserError(`${path} is not a device manifest: it has no list at capabilities.supported.`)
  }
  return deviceManifestFrom(root)
}

export function deviceManifestFrom(root: Json | undefined): DeviceManifest {
  const policies = at(root, 'capabilities', 'grantPolicies')
  const milliseconds = (...path: string[]): number | undefined => {
    const value = at(root, ...path)
    return typeof value === 'number' && value > 0 ? value : undefined
  }
  // Manifests end these names in "Ms", and the drafts do not.
  const lifecycle = (name: string): number | undefined =>
    milliseconds('lifecycle', `${name}TimeoutMs`) ?? milliseconds('lifecycle', `${name}Timeout`)
  const dependencies = at(root, 'capabilities', 'dependencies')
  return {
    supported: new Set(strings(at(root, 'capabilities', 'supported')).map(withoutRole)),
    grantPolicies: Object.entries(isObject(policies) ? policies : {}).flatMap(([capability, byRole]) =>
      ROLES.flatMap((role) => {
        const policy = member(byRole, role)
        return isObject(policy) ? [{ capability, role, policy }] : []
      }),
    ),
    timeouts: {
      appReadyMs: lifecycle('appReady'),
      appFinishedMs: lifecycle('appFinished'),
      appActivateMs: lifecycle('appActivate'),
      appDeactivateMs: lifecycle('appDeactivate') ?? lifecycle('appStarted'),
      appSuspendMs: lifecycle('appSuspend'),
      appResumeMs: lifecycle('appResume'),
      appUnloadMs: lifecycle('appUnload'),
      loadingScreenMs: lifecycle('loadingScreen'),
      providerMs: milliseconds('configuration', 'interestTimeout'),
    },
    // The draft does not say where in the manifest the list stands.
    providerPolicies: [at(root, 'providerPolicies') ?? at(root, 'capabilities', 'providerPolicies') ?? []]
      .flat()
      .map((policy) => ({
        capabilities: strings(member(policy, 'capabilities')),
        lifecycle: strings(member(policy, 'lifecycle')),
      })),
    exempts: exemptionsOf(at(root, 'configuration')),
    delegates: (capability) =>
      isObject(dependencies) && Object.keys(dependencies).map(withoutRole).includes(capability),
  }
}

function exemptionsOf(configuration: Json | undefined): DeviceManifest['exempts'] {
  const rules = member(configuration, 'exclusory')
  // Ripple checks no permission at all unless its manifest has this block.
  if (!isObject(rules)) return () => member(configuration, 'ws_configuration') !== undefined
  const names = (list: Json | undefined): string[] => strings(list).map((name) => name.toLowerCase())
  const only = names(rules.resolve_only)
  return (appId = '', method) => {
    const exempt = [
      ...names(rules.method_ignore_rules),
      ...names(at(rules, 'app_authorization_rules', 'app_ignore_rules', appId)),
    ]
    const name = method.toLowerCase()
    return exempt.includes('*') || exempt.includes(name) || (only.length > 0 && !only.includes(name))
  }
}

const at = (root: Json | undefined, ...path: string[]): Json | undefined => valueAt(root, path)

const strings = (list: Json | undefined): string[] => itemsOf(list).filter((item) => typeof item === 'string')

const withoutRole = (permission: string): string => permission.replace(/\[\w+]$/, '')
