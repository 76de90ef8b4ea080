// Reads one received frame as JSON-RPC, forgiving whatever can be forgiven and saying what was wrong.
import { isUtf8 } from 'node:buffer'
import { isObject, member, type Json, type JsonObject } from '../spec/json.js'
import type { FrameData } from '../support/channel.js'
import { bulkOf, MAX_DEPTH } from './bulk.js'

export type Answer = { kind: 'result'; result: Json } | { kind: 'error'; code: number | undefined; error: Json }

export type Message =
  | { kind: 'response'; id: Json | undefined; answer: Answer; problems: string[]; extras: string[] }
  | { kind: 'notification'; method: string; params: Json | undefined; requestId?: Json; problems: string[] }
  | { kind: 'other'; problem: string }
  | { kind: 'unparsable'; problem: string; id?: number; method?: string }

export const CARRIES_ID = 'a notification carries an "id"'

const RESPONSE_MEMBERS = new Set(['jsonrpc', 'id', 'result', 'error'])

export function parseFrame(data: FrameData, { isTooDeep } = bulkOf(data)): { value: Json } | { problem: string } {
  if (typeof data !== 'string' && data.isBinary) return { problem: 'is binary, not text' }
  if (typeof data !== 'string' && !isUtf8(data.bytes)) return { problem: 'is not valid UTF-8' }
  if (isTooDeep) return { problem: `is nested more than ${MAX_DEPTH} levels deep` }
  try {
    return { value: JSON.parse(typeof data === 'string' ? data : data.bytes.toString()) as Json }
  } catch {
    return { problem: 'is not valid JSON' }
  }
}

/** What can still be told from a frame that does not parse: usually whom it was meant for. */
export function unparsable(text: string, problem: string): Message {
  const id = /"id"\s*:\s*(\d+)/.exec(text)?.[1]
  const method = /"method"\s*:\s*"([\w.]+)"/.exec(text)?.[1]
  return { kind: 'unparsable', problem, id: id === undefined ? undefined : Number(id), method }
}

export function readMessage(value: Json): Message {
  if (!isObject(value)) return { kind: 'other', problem: 'a frame is not a JSON-RPC object' }
  const problems = value.jsonrpc === '2.0' ? [] : ['"jsonrpc" is not "2.0"']

  // Some gateways echo `method` in a reply, so a result or an error decides first.
  if (typeof value.method === 'string' && !('result' in value) && !('error' in value)) {
    if ('id' in value) problems.push(CARRIES_ID)
    if ('params' in value && (typeof value.params !== 'object' || value.params === null)) {
      problems.push('the "params" of a notification are neither an object nor an array')
    }
    return { kind: 'notification', method: value.method, params: value.params, requestId: value.id, problems }
  }
  return {
    kind: 'response',
    id: value.id,
    answer: answerOf(value),
    problems: [...problems, ...responseProblems(value)],
    extras: Object.keys(value).filter((key) => !RESPONSE_MEMBERS.has(key)),
  }
}

export function envelopeProblems(value: Json | undefined): string[] {
  const problems = new Set<string>()
  for (const each of Array.isArray(value) ? value : [value ?? null]) {
    const message = readMessage(each)
    if ('problems' in message) for (const problem of message.problems) problems.add(problem)
  }
  return [...problems]
}

function answerOf({ result, error }: JsonObject): Answer {
  if (error === undefined || (error === null && result !== undefined)) return { kind: 'result', result: result ?? null }
  const code = member(error, 'code')
  return { kind: 'error', code: typeof code === 'number' ? code : undefined, error }
}

function responseProblems({ result, error }: JsonObject): string[] {
  if (error === undefined) return result === undefined ? ['a reply has neither "result" nor "error"'] : []
  if (result !== undefined) return ['a reply has both "result" and "error"']
  if (!isObject(error)) return ['"error" is not an object']
  return [
    ...(Number.isInteger(error.code) ? [] : ['an error has no integer "code"']),
    ...(typeof error.message === 'string' ? [] : ['an error has no string "message"']),
  ]
}
