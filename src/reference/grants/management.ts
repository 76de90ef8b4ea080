// The methods that list, change and request grants.
import { isObject, member, type Json, type JsonObject } from '../../spec/json.js'
import type { Method, Role } from '../../spec/model.js'
import type { Call, Handlers } from '../client.js'
import { exampleResult } from '../examples.js'
import type { Platform } from '../platform.js'
import { invalidParams, RpcError } from '../rpc-error.js'
import type { Decision } from './decisions.js'

export class Management {
  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'UserGrants.app': ({ params }) =>
      this.#list(({ policy, appId }) =>
        policy.scope === 'app' ? appId === params.appId : this.platform.behaviour.has('app-list-has-device-grants'),
      ),
    'UserGrants.device': () => this.#list(({ policy }) => policy.scope === 'device'),
    'UserGrants.capability': ({ params }) => this.#list(({ policy }) => policy.capability === params.capability),
    'UserGrants.grant': (call) => this.#set(call, true),
    'UserGrants.deny': (call) => this.#set(call, false),
    'UserGrants.clear': (call) => this.#clear(call),
    'UserGrants.request': async ({ client, params }) => {
      const { grants, behaviour, lifecycle } = this.platform
      if (behaviour.has('requests-need-foreground') && lifecycle.stateOf(client.appId) !== 'foreground')
        throw new RpcError(-40300, 'Only the foreground app may ask for a grant')
      const appId = params.appId as string
      const wanted = permissionsIn(params.permissions)
      await this.#request(appId, wanted, member(params.options, 'force') === true && !behaviour.has('ignores-force'))
      const policies = wanted.flatMap(({ capability, role }) => grants.policyOf(capability, role) ?? [])
      return this.#list((decision) => policies.some((policy) => grants.decisions.find(policy, appId) === decision))
    },
    'Capabilities.request': async ({ client: { appId }, method, params }) => {
      const { capabilities, spec } = this.platform
      const wanted = permissionsIn(params.grants)
      await this.#request(appId, wanted, false)
      // The schema lets a permission name no capability, and still wants an entry in the result.
      if (wanted.length === 0) return exampleResult(spec, method)
      return wanted.map(({ capability }) => capabilities.info(appId, capability))
    },
  }

  #list(matches: (decision: Decision) => boolean): Json {
    const { grants, behaviour } = this.platform
    const listed = grants.decisions.all.filter(({ granted }) => granted || !behaviour.has('lists-omit-denials'))
    return listed.filter(matches).map(({ policy, appId = '', granted, madeAt }) => {
      const { capability, role, lifespan, scope, ttlMs } = policy
      const from = behaviour.has('expires-doubled') ? 2 * madeAt : madeAt
      return {
        ...(scope === 'app' && { app: { id: appId } }),
        state: granted ? 'granted' : 'denied',
        capability,
        role,
        lifespan,
        ...(ttlMs !== undefined && { expires: new Date(from + ttlMs).toISOString() }),
      }
    })
  }

  // Without a policy nothing needs granting, so there is nothing to store.
  #set({ method, params }: Call, granted: boolean): null {
    const { grants, behaviour } = this.platform
    const policy = grants.policyOf(params.capability as string, params.role as Role)
    if (!policy || behaviour.has('grant-changes-nothing', method.name)) return null
    const appId = member(params.options, 'appId') as string | undefined
    if (policy.scope === 'app' && appId === undefined) throw invalidParams('this grant is for one app: give its id')
    grants.decide(policy, appId, granted)
    return null
  }

  #clear({ method, params }: Call): null {
    const { grants, behaviour } = this.platform
    if (behaviour.has('grant-changes-nothing', method.name)) return null
    const names = (given: Json | undefined, value: string | undefined): boolean =>
      given === value || (given === '*' && !behaviour.has('literal-wildcards'))
    const wantedApp = member(params.options, 'appId')
    grants.decisions.remove(
      ({ policy, appId }) =>
        names(params.role, policy.role) &&
        names(params.capability, policy.capability) &&
        // Clearing all of one app's grants must not take the device's with them.
        (policy.scope === 'app'
          ? names(wantedApp, appId)
          : params.capability !== '*' || wantedApp === undefined || wantedApp === '*'),
    )
    return null
  }

  async #request(appId: string, wanted: Wanted[], force: boolean): Promise<void> {
    const { grants, capabilities, behaviour } = this.platform
    if (behaviour.has('requests-ask-nobody')) return
    for (const { capability, role } of wanted) {
      const policy = grants.policyOf(capability, role)
      if (!policy || !capabilities.isSupported(capability) || !capabilities.isPermitted(appId, capability, role))
        continue
      if (!force && grants.statusOf(appId, capability, role) !== null) continue
      // With nobody to ask, the result shows the grant as still undecided.
      await grants.ask(policy, appId).catch((error: unknown) => {
        if (!(error instanceof RpcError)) throw error
      })
    }
  }
}

interface Wanted {
  capability: string
  role: Role
}

function permissionsIn(list: Json | undefined): Wanted[] {
  return [list].flat().flatMap((each) => {
    const capability = member(each, 'capability')
    return typeof capability === 'string' ? { capability, role: (member(each, 'role') ?? 'use') as Role } : []
  })
}

/** The requirements let `UserGrants.clear` take `*` where its schema does not. Validates the rest with `validate`. */
export function withWildcards(
  method: Method,
  given: Json | undefined,
  validate: (params?: Json) => JsonObject,
): JsonObject {
  if (method.name !== 'UserGrants.clear' || !isObject(given)) return validate(given)
  const wild = ['role', 'capability'].filter((name) => given[name] === '*')
  const standIns = Object.fromEntries(wild.map((name) => [name, method.calls[0]?.[name] ?? null]))
  return { ...validate({ ...given, ...standIns }), ...Object.fromEntries(wild.map((name) => [name, '*'])) }
}
