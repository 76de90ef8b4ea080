import type { Json } from '../spec/json.js'
import { ExpectedError } from '../support/expected-error.js'

export class RpcError extends ExpectedError {
  constructor(
    readonly code: number,
    message: string,
    readonly data?: Json,
  ) {
    super(message)
  }
}

export const methodNotFound = (): RpcError => new RpcError(-32601, 'Method not found')

export const invalidParams = (problem: string): RpcError => new RpcError(-32602, `Invalid params: ${problem}`)

export const unsupported = (what: string): RpcError => new RpcError(-50100, `${what} is not supported`)

export const refused = (why: string): RpcError => new RpcError(-32001, why)
