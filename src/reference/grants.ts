// The user's consent to an app's use of a capability.
import { capability as urn } from '../spec/capabilities.js'
import type { Role } from '../spec/model.js'
import type { Call } from './client.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'
import { RpcError } from './rpc-error.js'

export class Grants implements Part {
  readonly handlers = {}

  constructor(private readonly platform: Platform) {}

  /** True also where no grant is needed, and null while the user has not decided. */
  statusOf(_appId: string, capability: string, role: Role): boolean | null {
    if (role !== 'use' || !this.platform.behaviour.has('grant-gated')) return true
    return capability === urn('device:sku') ? null : capability !== urn('device:make')
  }

  /** Resolves once the call may use the capability, asking the user if need be. Throws if it may not. */
  async obtain({ client }: Call, capability: string, role: Role): Promise<void> {
    const status = this.statusOf(client.appId, capability, role)
    if (status === false) throw new RpcError(-40300, `The user denied access to ${capability}`)
    if (status === null) await new Promise(() => {})
  }
}
