// One policy's stored grants, through the manage API. Whatever was there before the check is put back.
import { prerequisite, type CheckContext, type GrantPolicy, type Response } from '../../src/engine/api.js'
import { itemsOf, member, valueAt, type Json, type JsonObject } from '../../src/spec/json.js'
import { methodOf } from '../common/defined.js'

export const LEDGER_METHODS = ['app', 'device', 'grant', 'deny', 'clear'].map((name) => `UserGrants.${name}`)

export const granteeOf = (entry: Json): Json | undefined => valueAt(entry, ['app', 'id'])

export class Ledger {
  constructor(
    private readonly context: CheckContext,
    private readonly gate: GrantPolicy,
  ) {}

  call(name: string, params: JsonObject): Promise<Response> {
    return this.context.main.call(methodOf(this.context.spec, `UserGrants.${name}`), params)
  }

  paramsFor(appId: string | undefined): JsonObject {
    const { role, capability, policy } = this.gate
    return { role, capability, ...(policy.scope === 'app' && appId !== undefined && { options: { appId } }) }
  }

  async set(verb: 'grant' | 'deny' | 'clear', appId: string | undefined): Promise<void> {
    prerequisite(await this.call(verb, this.paramsFor(appId)), `UserGrants.${verb}`)
  }

  /** The list that should hold the app's grant. */
  list(appId = ''): Promise<Response> {
    return this.gate.policy.scope === 'app' ? this.call('app', { appId }) : this.call('device', {})
  }

  /** Those of a list's entries that are about this policy. */
  entriesIn(list: Response): Json[] {
    const { capability, role } = this.gate
    return itemsOf(prerequisite(list, 'Listing the grants')).filter(
      (entry) => member(entry, 'capability') === capability && member(entry, 'role') === role,
    )
  }

  /** Makes the app's grant undecided for now, and as it was afterwards. */
  async borrow(appId: string | undefined): Promise<void> {
    const entries = this.entriesIn(await this.list(appId))
    this.restoreLater(entries, appId)
    this.clearLater(appId)
    if (entries.length > 0) await this.set('clear', appId)
  }

  clearLater(appId: string | undefined): void {
    this.context.main.afterwards(methodOf(this.context.spec, 'UserGrants.clear'), this.paramsFor(appId))
  }

  /** `appId` is the holder of entries that do not name one. */
  restoreLater(entries: Json[], appId?: string): void {
    const { main, spec } = this.context
    for (const entry of entries) {
      const method = methodOf(spec, member(entry, 'state') === 'denied' ? 'UserGrants.deny' : 'UserGrants.grant')
      const holder = granteeOf(entry) ?? (this.gate.policy.scope === 'app' ? appId : undefined)
      const params = {
        role: member(entry, 'role') ?? null,
        capability: member(entry, 'capability') ?? null,
        ...(holder !== undefined && { options: { appId: holder } }),
      }
      if (spec.schemas.accepts(method.paramsSchema, params)) main.afterwards(method, params)
    }
  }
}
