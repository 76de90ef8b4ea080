// Tokens, and apps' word that their user has signed in or out.
import { createHash, randomUUID } from 'node:crypto'
import { capability } from '../spec/capabilities.js'
import type { Json } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import { textParam, type Part } from './part.js'
import type { Platform } from './platform.js'
import { RpcError, unsupported } from './rpc-error.js'

const LIFETIME_MS = 3_600_000

export class Authentication implements Part {
  readonly #secret = randomUUID()

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'Authentication.token': (call) => this.#typed(call),
    'Authentication.device': (call) => this.#token(call, 'device'),
    'Authentication.session': (call) => this.#token(call, 'session'),
    'Authentication.root': (call) => this.#token(call, 'root'),
    'Discovery.signIn': (call) => this.#announce(call, 'Discovery.onSignIn'),
    'Discovery.signOut': (call) => this.#announce(call, 'Discovery.onSignOut'),
  }

  #typed(call: Call): Json {
    const { behaviour, capabilities, spec } = this.platform
    const type = textParam(call.params, 'type')
    const kind = type === 'distributor' ? 'session' : type
    const needed = capability(`token:${kind}`)
    if (spec.methods.has(`Authentication.${kind}`) && !capabilities.isSupported(needed)) {
      throw behaviour.has('unsupported-token-unavailable')
        ? new RpcError(-50300, `${needed} is not available`)
        : unsupported(needed)
    }
    return {
      value: this.#token(call, kind),
      expires: new Date(Date.now() + LIFETIME_MS).toISOString(),
      type: behaviour.has('mislabelled-tokens') ? 'platform' : type,
    }
  }

  #token({ client, method }: Call, kind: string): string {
    const fetched = this.platform.behaviour.has('one-token-for-all', method.name) ? 'platform' : kind
    return createHash('sha256').update([this.#secret, fetched, client.appId].join()).digest('base64url')
  }

  #announce({ client, method }: Call, event: string): true {
    const { behaviour, events } = this.platform
    if (!behaviour.has('silent-sign-in', method.name))
      events.emit(event, (hearer) => ({ appId: (behaviour.has('anonymous-sign-in') ? hearer : client).appId }))
    return true
  }
}
