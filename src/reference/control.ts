// The control channel: JSON-RPC on the path /control, through which a driver causes what an app cannot.
import { capability } from '../spec/capabilities.js'
import { isObject, member, type Json, type JsonObject } from '../spec/json.js'
import { capabilitiesOf } from '../spec/model.js'
import { PACKAGE } from '../support/package.js'
import { messageOf } from '../support/user-error.js'
import { providerPolicies } from './aggregation.js'
import { DEFAULT_TIMEOUTS } from './apps.js'
import type { Controls } from './part.js'
import type { Platform } from './platform.js'
import { methodNotFound, RpcError } from './rpc-error.js'
import type { Stability } from './stability.js'

export class Control {
  readonly #controls: Map<string, Controls[string]>

  constructor(platform: Platform, stability: Stability) {
    const own: Controls = {
      hello: () => ({ name: PACKAGE.name, version: PACKAGE.version, deviceManifest: manifestOf(platform) }),
      state: () => ({ ...platform.state, ...(stability.dropped > 0 && { droppedRequests: stability.dropped }) }),
    }
    const all = [own, ...platform.parts.map(({ controls = {} }) => controls)].flatMap((controls) =>
      Object.entries(controls),
    )
    this.#controls = new Map(all.map(([name, control]) => [`control.${name}`, control]))
  }

  answer(text: string): string {
    let id: Json = null
    try {
      const request = JSON.parse(text) as Json
      id = member(request, 'id') ?? null
      const control = this.#controls.get(member(request, 'method') as string)
      if (!control) throw methodNotFound()
      const params = member(request, 'params')
      return JSON.stringify({ jsonrpc: '2.0', id, result: control(isObject(params) ? params : {}) ?? null })
    } catch (error) {
      const code = error instanceof RpcError ? error.code : error instanceof SyntaxError ? -32700 : -32603
      return JSON.stringify({ jsonrpc: '2.0', id, error: { code, message: messageOf(error) } })
    }
  }
}

function manifestOf({ capabilities, behaviour, released, spec }: Platform): JsonObject {
  // A manifest is written for a release, and may not list what only a draft defines.
  const isDraftOnly = (name: string): boolean =>
    spec.capabilities.has(name) &&
    !released.capabilities.has(name) &&
    ![...released.methods.values()].flatMap(capabilitiesOf).includes(name)
  const supported = capabilities.supported
    .filter((name) => !isDraftOnly(name))
    .filter((name) => name !== capability('network:status') || !behaviour.has('manifest-lacks-capability'))
  if (behaviour.has('manifest-has-unknown')) supported.push(capability('device:teleport'))
  return {
    capabilities: { supported },
    providerPolicies: providerPolicies(spec),
    lifecycle: { appReadyTimeoutMs: DEFAULT_TIMEOUTS.appReadyMs, appFinishedTimeoutMs: DEFAULT_TIMEOUTS.appFinishedMs },
    configuration: { interestTimeout: DEFAULT_TIMEOUTS.providerMs },
  }
}
