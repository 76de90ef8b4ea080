// JSON-RPC 2.0 on an app's connection: parsing, batches, ids and the envelope, with the faults that break each.
import { isObject, without, type Json, type JsonObject } from '../spec/json.js'
import { messageOf } from '../support/user-error.js'
import type { Behaviour } from './behaviour.js'
import type { Client } from './client.js'
import type { Fault } from './faults/index.js'
import type { Platform } from './platform.js'
import { RpcError } from './rpc-error.js'
import { serialise } from './spoiling.js'
import type { Stability } from './stability.js'

interface Request {
  id?: Json
  method: string
  params?: Json
}

export class JsonRpc {
  readonly #behaviour: Behaviour

  constructor(
    private readonly platform: Platform,
    private readonly stability: Stability,
  ) {
    this.#behaviour = platform.behaviour
  }

  async receive(client: Client, text: string): Promise<void> {
    if (client.deaf || this.stability.hung) return
    client.received++
    let frame: Json
    try {
      frame = JSON.parse(text) as Json
    } catch {
      this.stability.onUnparsable(client)
      const code = this.#behaviour.has('wrong-parse-error') ? -32600 : -32700
      return this.#send(client, this.#refusal(client, code, 'Parse error'))
    }
    if (this.platform.duplex.takesResponse(client, frame)) return
    if (!Array.isArray(frame)) {
      const method =
        isObject(frame) && typeof frame.method === 'string' ? this.platform.find(frame.method)?.name : undefined
      return this.#send(client, await this.#answer(client, frame, false), method)
    }

    if (frame.length === 0 || this.#behaviour.has('refuses-batches')) return this.#send(client, this.#refusal(client))
    const answers = await Promise.all(frame.map((each) => this.#answer(client, each, true)))
    const replies = answers.filter((reply) => reply !== undefined)
    if (this.#behaviour.has('unbatched-replies')) for (const reply of replies) this.#send(client, reply)
    else if (replies.length > 0) client.send(JSON.stringify(replies))
  }

  async #answer(client: Client, frame: Json, inBatch: boolean): Promise<JsonObject | undefined> {
    if (!this.#isRequest(frame)) return this.#refusal(client)
    const { method, params } = frame
    const id = this.#replyId(frame.id, inBatch)
    const outcome = await this.stability.attempt(
      client,
      this.platform.find(method),
      frame,
      async (): Promise<JsonObject | undefined> => {
        try {
          return { result: await this.platform.serve(client, method, params, id ?? null) }
        } catch (error) {
          const isInvalid = error instanceof RpcError && error.code === -32602
          if (isInvalid && this.#behaviour.has('ignores-invalid-calls', this.platform.find(method)?.name))
            return undefined
          const { code, data } = error instanceof RpcError ? error : { code: -32603, data: undefined }
          return {
            error: {
              code,
              message:
                this.#behaviour.has('other-error-texts') && data === undefined && code < -30000
                  ? 'No'
                  : messageOf(error),
              ...(data !== undefined && { data }),
            },
          }
        }
      },
    )
    return outcome && id !== undefined ? { jsonrpc: '2.0', id, ...outcome } : undefined
  }

  #isRequest(frame: Json): frame is JsonObject & Request {
    if (!isObject(frame) || typeof frame.method !== 'string') return false
    const { id = null, params = {} } = frame
    if (this.#behaviour.has('unsigned-ids-only') && id !== null && !(Number.isInteger(id) && Number(id) >= 0))
      return false
    return (
      (frame.jsonrpc === '2.0' || this.#behaviour.has('accepts-any-version')) &&
      (id === null || typeof id === 'string' || typeof id === 'number') &&
      typeof params === 'object' &&
      params !== null
    )
  }

  /** Nothing for a notification. */
  #replyId(id: Json | undefined, inBatch: boolean): Json | undefined {
    if (id === undefined)
      return this.#behaviour.has(inBatch ? 'answers-batched-notifications' : 'answers-notifications') ? 0 : undefined
    if (id === 0 && this.#behaviour.has('ignores-id-zero')) return undefined
    return this.#behaviour.has('coerces-ids') ? Number(id) >>> 0 : id
  }

  #refusal(client: Client, code = -32600, message = 'Invalid Request'): JsonObject | undefined {
    const isLost = client.received === 1 && this.#behaviour.has('slow-registration')
    return isLost || this.#behaviour.has('ignores-malformed-frames')
      ? undefined
      : { jsonrpc: '2.0', id: null, error: { code, message } }
  }

  #send(client: Client, reply: JsonObject | undefined, method?: string): void {
    if (!reply) return
    const has = (fault: Fault): boolean => this.#behaviour.has(fault, method)
    const message = has('omits-version') ? without(reply, 'jsonrpc') : reply
    if (has('result-and-error')) message.error ??= null
    if (has('error-without-message') && isObject(message.error)) message.error = without(message.error, 'message')
    if (has('extra-member')) message.scope = 'global'

    const text = serialise(message, has('unquoted-strings'))
    client.send(text)
    if (has('answers-twice')) client.send(text)
    if (has('stray-garbage')) client.send('OK')
    if (has('unsolicited-reply')) client.send(JSON.stringify({ jsonrpc: '2.0', id: 987654321, result: null }))
  }
}
