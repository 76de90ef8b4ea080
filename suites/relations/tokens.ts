// Each kind of token is its own. Findings never quote one.
import {
  blockedBy,
  check,
  errorCodeOf,
  Errors,
  evidenceFrom,
  excuseFor,
  Finding,
  notApplicable,
  notRun,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Frame,
} from '../../src/engine/api.js'
import { capability } from '../../src/spec/capabilities.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { readOnce, resultOf } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { withdraw } from '../common/withdrawing.js'

const OWN = 'relations.own-token'
const LABEL = 'relations.token-type'
const UNSUPPORTED = 'relations.unsupported-token-type'

/** The kind that each type of `Authentication.token` stands for, as the newer methods and the capabilities name it. */
const KINDS = Object.entries({ platform: 'platform', device: 'device', distributor: 'session' })

interface Request {
  kind: string
  method: Method
  params: JsonObject
}

interface Token extends Request {
  value: string
  /** The type that it says it has. */
  label: Json | undefined
  frames: Frame[]
}

export function tokenChecks(spec: Specification): Check[] {
  const typed = spec.methods.get('Authentication.token')
  const byType = KINDS.flatMap(([type, kind]): Request[] => {
    const params = typed?.calls.find((call) => call.type === type) ?? { type }
    return typed && spec.schemas.accepts(typed.paramsSchema, params) ? [{ kind, method: typed, params }] : []
  })
  const byMethod = ['device', 'session', 'root'].flatMap((kind): Request[] => {
    const method = spec.methods.get(`Authentication.${kind}`)
    return method ? [{ kind, method, params: {} }] : []
  })
  const requests = [...byType, ...byMethod]
  return [
    ...[...new Set(requests.map(({ method }) => method))].map((method) => ownTokenCheck(method, requests)),
    ...withMethods(spec, ['Authentication.token', 'Capabilities.supported'], (token, supported) => {
      // Where the platform token is unsupported, so is the whole method.
      const optional = byType.filter(({ kind }) => byMethod.some((each) => each.kind === kind))
      return optional.length > 0 ? unsupportedCheck(token, supported, optional) : []
    }),
  ]
}

function ownTokenCheck(method: Method, requests: Request[]): Check {
  const options = {
    method,
    clauses: [OWN, ...(method.params.length > 0 ? [LABEL] : [])],
    dependsOn: implemented(method),
  }
  return check('relations/own-token', options, async (context) => {
    // Each method is compared with those before it, so that one pair gives one finding.
    const relevant = requests.slice(0, requests.findLastIndex((each) => each.method === method) + 1)
    const supported = relevant.filter((each) => !excuseFor(context.spec, each.method, each.params))
    const tokens = (await Promise.all(supported.map((request) => fetchToken(context, request)))).flat()
    const own = tokens.filter((token) => token.method === method)

    const mislabelled = own.find(({ label, params }) => label !== undefined && label !== params.type)
    if (mislabelled) {
      const { label = null, params, frames } = mislabelled
      throw new Finding(LABEL, {
        cause: 'a token is of another type than was asked for',
        expected: `type: ${JSON.stringify(params.type)}`,
        actual: { value: label },
        frames,
      })
    }
    // A root token is a device's token too, and nothing says that the two differ.
    const pairs = own.flatMap((a) =>
      tokens
        .filter((b) => a.kind !== b.kind && [a.kind, b.kind].sort().join() !== 'device,root')
        .map((b) => [a, b] as const),
    )
    if (pairs.length === 0) throw notRun('the target issued no token of another kind to compare with')
    const [a, b] = pairs.find(([one, other]) => one.value === other.value) ?? []
    if (!a || !b) return 'It differs from the tokens of other kinds.'
    throw new Finding(OWN, {
      cause: 'two kinds of token are the same',
      message: `The ${a.kind} token is the same as the ${b.kind} token.`,
      expected: 'a token for each kind',
      actual: 'the same token twice',
      frames: [...a.frames, ...b.frames],
    })
  })
}

async function fetchToken({ main }: CheckContext, request: Request): Promise<Token[]> {
  const response = await main.call(request.method, request.params)
  const result = resultOf(response)
  const value = member(result, 'value') ?? result
  return typeof value === 'string'
    ? [{ ...request, value, label: member(result, 'type'), frames: response.frames }]
    : []
}

function unsupportedCheck(token: Method, supported: Method, requests: Request[]): Check {
  const options: CheckOptions = {
    calls: [token, supported],
    clauses: [UNSUPPORTED],
    dependsOn: implemented(token, supported),
    // No other check of this stage asks for a token, or about capabilities.
    stage: 'settings',
  }
  return check('relations/unsupported-token-type', options, async (context) => {
    const { params } = await unsupportedRequest(context, supported, requests)
    const response = await context.main.call(token, params)

    if (errorCodeOf(response) === Errors.unsupported) return 'An unsupported type got -50100.'
    if (response.kind === 'result') throw notApplicable('the target issues that type of token without its capability')
    const blocked = errorCodeOf(response) === Errors.unavailable ? undefined : blockedBy(response)
    throw (
      blocked ??
      new Finding(UNSUPPORTED, {
        ...evidenceFrom(response),
        cause: 'an unsupported token type gets another error',
        expected: 'error -50100',
      })
    )
  })
}

/** A type that the target does not support, or else one that the driver takes away. */
async function unsupportedRequest(context: CheckContext, supported: Method, requests: Request[]): Promise<Request> {
  const needs = ({ kind }: Request): { capability: string } => ({ capability: capability(`token:${kind}`) })
  for (const request of requests)
    if ((await readOnce(context, supported, needs(request))).value === false) return request
  const [request] = requests
  if (!request || !context.can('support')) throw notApplicable('the target supports every type of token')
  await withdraw(context, 'support', needs(request).capability)
  return request
}
