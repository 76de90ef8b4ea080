// Calls that one app makes and another answers.
import { randomUUID } from 'node:crypto'
import { isObject, member, type Json } from '../spec/json.js'
import { answerTo, capabilitiesOf, type Method, type Specification } from '../spec/model.js'
import { shapesOf } from '../spec/shapes.js'
import type { Call } from './client.js'
import type { Events } from './events.js'
import { exampleResult } from './examples.js'
import { RpcError } from './rpc-error.js'

const PROVIDER_TIMEOUT_MS = 15_000

export class Providers {
  readonly #open = new Map<string, (answer: Json | RpcError) => void>()

  constructor(
    private readonly spec: Specification,
    private readonly events: Events,
  ) {}

  /** The provider event that serves a method, if an app must answer it. */
  requestFor(method: Method): Method | undefined {
    const request = this.spec.methods.get(method.providedBy ?? '')
    return request && answerTo(this.spec, request.name, 'result') && request
  }

  async ask({ method, params }: Call, request: Method): Promise<Json> {
    const provider = this.events.subscriptionsTo(request).at(-1)
    if (!provider) throw new RpcError(-50300, `Capability ${capabilitiesOf(method).join()} is unavailable.`)

    const correlationId = randomUUID()
    const usual = member(exampleResult(this.spec, request), 'parameters')
    const answer = await new Promise<Json | RpcError>((resolve) => {
      this.#open.set(correlationId, resolve)
      setTimeout(() => resolve(new RpcError(-50400, 'Provider timed-out')), PROVIDER_TIMEOUT_MS).unref()
      this.events.send(provider, { correlationId, parameters: { ...(isObject(usual) && usual), ...params } })
    })
    this.#open.delete(correlationId)
    if (answer instanceof RpcError) throw answer
    if (this.spec.schemas.accepts(method.result, answer)) return answer

    // The provider's answer is one member of the result, beside its own id.
    const members = Object.keys(shapesOf(this.spec.schemas, method.result)[0]?.schema.properties ?? {})
    return Object.fromEntries(members.map((name) => [name, name === 'appId' ? provider.client.appId : answer]))
  }

  isOpen(correlationId: Json | undefined): boolean {
    return typeof correlationId === 'string' && this.#open.has(correlationId)
  }

  answer({ method, params: { correlationId, result = null, error } }: Call): null {
    const settle = this.#open.get(correlationId as string)
    if (method.answers?.with === 'result') settle?.(result)
    if (method.answers?.with === 'error')
      settle?.(new RpcError(member(error, 'code') as number, member(error, 'message') as string))
    return null
  }
}
