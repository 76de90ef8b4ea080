// What apps store: secure values, and the device's additional information.
import { member, type Json, type JsonObject } from '../spec/json.js'
import type { Call, Handlers } from './client.js'

export class Storage {
  readonly #secure = new Map<string, { value: Json; expiresAt: number }>()
  readonly #additionalInfo = new Map<string, Json>()

  get state(): JsonObject {
    const secure = [...this.#secure].map(([key, { value }]): [string, Json] => [key, value])
    return { storage: Object.fromEntries([...secure, ...this.#additionalInfo]) }
  }

  readonly handlers: Handlers = {
    'SecureStorage.get': (call) => {
      const entry = this.#secure.get(keyOf(call))
      return entry && entry.expiresAt > Date.now() ? entry.value : null
    },
    'SecureStorage.set': (call) => this.#set(call),
    'SecureStorage.setForApp': (call) => this.#set(call),
    'SecureStorage.remove': (call) => this.#remove((key) => key === keyOf(call)),
    'SecureStorage.removeForApp': (call) => this.#remove((key) => key === keyOf(call)),
    'SecureStorage.clear': (call) => this.#remove((key) => key.startsWith(shelfOf(call))),
    'SecureStorage.clearForApp': (call) => this.#remove((key) => key.startsWith(shelfOf(call))),
    'Localization.additionalInfo': () => Object.fromEntries(this.#additionalInfo),
    'Localization.addAdditionalInfo': ({ params }) => {
      this.#additionalInfo.set(params.key as string, params.value ?? '')
      return null
    },
    'Localization.removeAdditionalInfo': ({ params }) => {
      this.#additionalInfo.delete(params.key as string)
      return null
    },
  }

  #set(call: Call): null {
    const ttl = member(call.params.options, 'ttl')
    const expiresAt = typeof ttl === 'number' ? Date.now() + ttl * 1000 : Infinity
    this.#secure.set(keyOf(call), { value: call.params.value ?? null, expiresAt })
    return null
  }

  #remove(matches: (key: string) => boolean): null {
    for (const key of this.#secure.keys()) if (matches(key)) this.#secure.delete(key)
    return null
  }
}

function shelfOf({ client, method, params }: Call): string {
  return JSON.stringify([method.name.endsWith('ForApp') ? params.appId : client.appId, params.scope])
}

function keyOf(call: Call): string {
  return shelfOf(call) + JSON.stringify(call.params.key)
}
