// What the RPC draft adds: provider interfaces, and a stricter reading of requests for an app that names that draft.
import { isObject, type Json } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { Call, Client, Handlers } from './client.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'
import { methodNotFound, RpcError } from './rpc-error.js'

export class Duplex implements Part {
  readonly handlers: Handlers = {}
  readonly #providers = new Map<Method, Set<Client>>()
  readonly #awaited = new WeakMap<Client, Set<Json | undefined>>()
  #requests = 0

  constructor(private readonly platform: Platform) {
    for (const method of platform.spec.methods.values()) {
      if (!method.enables) continue
      const clients = new Set<Client>()
      this.#providers.set(method, clients)
      this.handlers[method.name] = ({ client, params }) => {
        clients[params.enabled === true ? 'add' : 'delete'](client)
        return null
      }
    }
  }

  /** Throws what the draft demands for this request, and returns the parameters to go on with. */
  vet(client: Client, name: string, method: Method, params: Json | undefined): Json | undefined {
    const { behaviour } = this.platform
    if (client.draft !== 'rpc') return params
    if (name !== method.name && !behaviour.has('duplex-ignores-method-case')) throw methodNotFound()
    if (!isObject(params) || !behaviour.has('duplex-ignores-parameter-case')) return params
    return Object.fromEntries(
      Object.entries(params).map(([key, value]) => [key.replace(/^./, (first) => first.toLowerCase()), value]),
    )
  }

  refuseId({ client, method, id }: Call): void {
    const isExempt = method.hasResult || method.notifier !== undefined || id === null || client.draft !== 'rpc'
    if (!isExempt && !this.platform.behaviour.has('answers-without-result'))
      throw new RpcError(-32600, `${method.name} has no result, and so takes no id`)
  }

  /** Calls the apps that provide the method. Returns whether an interface has it. */
  call(name: string, params: Json): boolean {
    const { behaviour } = this.platform
    const [, clients] = [...this.#providers].find(([{ enables }]) => enables?.some((each) => each.name === name)) ?? []
    for (const client of behaviour.has('providers-never-called') ? [] : (clients ?? [])) {
      const id = behaviour.has('notifies-providers') ? undefined : ++this.#requests
      this.#awaited.set(client, (this.#awaited.get(client) ?? new Set<Json | undefined>()).add(id))
      client.send(JSON.stringify({ jsonrpc: '2.0', id, method: name, params }))
    }
    return clients !== undefined
  }

  /** Whether the frame is an app's response to one of the platform's requests. */
  takesResponse(client: Client, frame: Json): boolean {
    if (!isObject(frame) || 'method' in frame || this.platform.behaviour.has('answers-responses')) return false
    return this.#awaited.get(client)?.delete(frame.id) ?? false
  }
}
