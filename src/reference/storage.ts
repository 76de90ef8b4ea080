// What apps store: secure values, and the device's additional information.
import { member, type Json, type JsonObject } from '../spec/json.js'
import type { Behaviour } from './behaviour.js'
import type { Call, Handlers } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'
import type { Part } from './part.js'

type Place = Record<'owner' | 'scope' | 'key', Json | undefined>

interface Entry extends Place {
  value: Json
  expiresAt: number
}

export class Storage implements Part {
  readonly #secure = new Map<string, Entry>()
  readonly #additionalInfo = new Map<string, Json>()

  constructor(private readonly behaviour: Behaviour) {}

  get state(): JsonObject {
    const secure = [...this.#secure].map(([key, { value }]): [string, Json] => [key, value])
    return { storage: Object.fromEntries([...secure, ...this.#additionalInfo]) }
  }

  readonly handlers: Handlers = {
    'SecureStorage.get': (call) => {
      const entry = this.#secure.get(JSON.stringify(this.#placeOf(call)))
      return entry && entry.expiresAt > Date.now() ? entry.value : null
    },
    'SecureStorage.set': (call) => this.#set(call),
    'SecureStorage.setForApp': (call) => this.#set(call),
    'SecureStorage.remove': (call) => this.#remove(call),
    'SecureStorage.removeForApp': (call) => this.#remove(call),
    'SecureStorage.clear': (call) => this.#clear(call),
    'SecureStorage.clearForApp': (call) => this.#clear(call),
    'Localization.additionalInfo': () => Object.fromEntries(this.#additionalInfo),
    'Localization.addAdditionalInfo': ({ method, params }) => {
      if (!this.behaviour.has('forgets-stored-values', method.name))
        this.#additionalInfo.set(params.key as string, params.value ?? '')
      return null
    },
    'Localization.removeAdditionalInfo': ({ method, params }) => {
      if (!this.behaviour.has('ignores-removal', method.name)) this.#additionalInfo.delete(params.key as string)
      return null
    },
  }

  #set(call: Call): null {
    const has = (name: FaultOrQuirk): boolean => this.behaviour.has(name, call.method.name)
    const place = this.#placeOf(call)
    const id = JSON.stringify(place)
    if (has('forgets-stored-values') || (has('keeps-first-stored-value') && this.#secure.has(id))) return null

    const ttl = member(call.params.options, 'ttl')
    const seconds =
      typeof ttl !== 'number' || has('ignores-ttl') ? Infinity : has('whole-second-ttl') ? Math.ceil(ttl) : ttl
    const expiresAt = Date.now() + seconds * (has('ttl-in-milliseconds') ? 1 : 1000)
    this.#secure.set(id, { ...place, value: call.params.value ?? null, expiresAt })
    return null
  }

  #remove(call: Call): null {
    return this.#delete(call, { owner: true, scope: true, key: !this.behaviour.has('removal-takes-all') })
  }

  #clear(call: Call): null {
    const { behaviour } = this
    return this.#delete(call, {
      owner: !behaviour.has('clears-every-app'),
      scope: !behaviour.has('clears-every-scope'),
      key: false,
    })
  }

  /** Deletes the entries that share the chosen parts of the call's place. */
  #delete(call: Call, sharing: Record<keyof Place, boolean>): null {
    if (this.behaviour.has('ignores-removal', call.method.name)) return null
    const place = this.#placeOf(call)
    const parts = (['owner', 'scope', 'key'] as const).filter((part) => sharing[part])
    for (const [id, entry] of this.#secure)
      if (parts.every((part) => entry[part] === place[part])) this.#secure.delete(id)
    return null
  }

  #placeOf({ client, method, params }: Call): Place {
    const { behaviour } = this
    const isForOther = method.name.endsWith('ForApp') && !behaviour.has('stores-for-caller', method.name)
    return {
      owner: behaviour.has('shared-storage') ? '' : isForOther ? params.appId : client.appId,
      scope: behaviour.has('one-storage-scope') ? '' : params.scope,
      key: params.key,
    }
  }
}
