// Writing frames by hand, and reading what comes back.
import { Errors, Finding, type Evidence, type RawExchange } from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'

/** Far above the ids that the engine gives its own requests. */
export const RAW_ID = 900_000_001

export function request(method: string, id?: Json, params: Json = {}): JsonObject {
  return { jsonrpc: '2.0', ...(id !== undefined && { id }), method, params }
}

export function errorCodeIn(reply: Json | undefined): Json | undefined {
  return member(member(reply, 'error'), 'code')
}

export function isRefusedAsMalformed(reply: Json | undefined): boolean {
  return errorCodeIn(reply) === Errors.invalidRequest || errorCodeIn(reply) === Errors.parse
}

export function describeReply(reply: Json | undefined): string {
  if (reply === undefined) return 'a frame that is not JSON'
  if (Array.isArray(reply)) return 'an array'
  if (member(reply, 'error') === undefined) return 'a result'
  const code = errorCodeIn(reply)
  return typeof code === 'number' ? `error ${code}` : 'an error with no code'
}

export function seenIn({ replies, closed, frames }: RawExchange): Pick<Evidence, 'actual' | 'frames'> {
  const value = replies[0]?.value
  const nothing = replies.length > 0 ? 'a frame that is not JSON' : closed ? 'the connection was closed' : 'no reply'
  return { actual: value === undefined ? nothing : { value }, frames }
}

/** The one reply to a frame that must get exactly one. `what` names the frame in a finding. */
export function soleReply(exchange: RawExchange, clause: string, what: string, expected: string): Json | undefined {
  const [first, second] = exchange.replies
  if (!first) throw new Finding(clause, { cause: `${what} gets no reply`, expected, ...seenIn(exchange) })
  if (second) {
    throw new Finding('json-rpc.one-reply', {
      cause: 'a request was answered again',
      expected: 'one reply',
      actual: `${exchange.replies.length} replies`,
      frames: exchange.frames,
    })
  }
  return first.value
}
