// What error codes mean, for checks that must tell a refusal from a defect.
import type { Json } from '../spec/json.js'
import type { Answer } from '../wire/messages.js'
import type { Frame } from '../wire/transcript.js'
import { Finding, notRun, setupFailed, type Evidence, type Skip } from './findings.js'

/** A result or an error, with the frames of its request. */
export type Response = Answer & { frames: Frame[] }

export const Errors = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  unsupported: -50100,
  unavailable: -50300,
  unpermitted: -40300,
  providerTimeout: -50400,
  noGrantProvider: -40403,
} as const

/** Gateways disagree on the code. */
export const UNAVAILABLE_CODES = [Errors.unavailable, -50200, 32001]

const BLOCKED: [codes: number[], reason: string][] = [
  [[Errors.unpermitted], 'the app lacks a permission or a user grant: connect as one that has it'],
  [[Errors.noGrantProvider], 'a user grant is needed, and the target has no provider to ask for it'],
  [UNAVAILABLE_CODES, 'the target says that the capability is unavailable at the moment'],
]

export function errorCodeOf(response: Answer): number | undefined {
  return response.kind === 'error' ? response.code : undefined
}

export function isAbsent(response: Answer): boolean {
  return errorCodeOf(response) === Errors.methodNotFound || errorCodeOf(response) === Errors.unsupported
}

/** A refusal that says nothing about the method itself. */
export function blockedBy(response: Answer): Skip | undefined {
  const code = errorCodeOf(response)
  const blocked = BLOCKED.find(([codes]) => code !== undefined && codes.includes(code))
  return blocked && notRun(blocked[1], `It answered ${code}.`)
}

export function describeAnswer(response: Answer): string {
  if (response.kind === 'result') return 'a result'
  return response.code === undefined ? 'an error with no code' : `error ${response.code}`
}

/** The `actual` and `frames` of a finding about this response. */
export function evidenceFrom(response: Response): Pick<Evidence, 'actual' | 'frames'> {
  const value: Json = response.kind === 'result' ? { result: response.result } : { error: response.error }
  return { actual: { value }, frames: response.frames }
}

export function unreadableReply(subject: string, problem: string, frames: Frame[]): Finding {
  return new Finding('json-rpc.valid-json', {
    cause: `a reply ${problem}`,
    message: `The reply to ${subject} ${problem}.`,
    expected: 'a JSON-RPC response',
    actual: 'the last frame shown',
    frames,
  })
}

/** The result of a step that only sets a check up. If it fails, another check reports why. */
export function prerequisite(response: Response, step: string): Json {
  if (response.kind === 'result') return response.result
  throw blockedBy(response) ?? setupFailed(`${step} gave ${describeAnswer(response)}.`)
}
