// The handshake, and requests that the draft wants refused.
import {
  blockedBy,
  check,
  ConnectError,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  prerequisite,
  type Check,
  type CheckContext,
} from '../../src/engine/api.js'
import { capitalised } from '../../src/spec/derive.js'
import { member, type JsonObject } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { isEvent, type Specification } from '../../src/spec/model.js'
import { implemented, touchedBy } from '../common/state.js'
import { RAW_ID, request, seenIn, soleReply } from '../json-rpc/frames.js'

const CASE = 'rpc.case-sensitive'
const NO_RESULT = 'rpc.no-result-no-id'
const VERSION = 'rpc.version-in-handshake'
const MAX_CANDIDATES = 6

export function requestChecks(spec: Specification): Check[] {
  const calls = [...spec.methods.values()].filter((method) => !isEvent(method) && !method.defect)
  const withParams = calls.filter(
    (method) =>
      factsOf(method).hazards.length === 0 && /^[a-z]/.test(method.params.find(({ required }) => required)?.name ?? ''),
  )

  const methodCase = check('rpc/method-case', { clauses: [CASE] }, async (context) => {
    const { witness } = context
    const method = spec.methods.get(witness)
    if (!method || (await context.main.call(method)).kind === 'error')
      throw notRun('the target serves no harmless method to try it with')
    const spellings = {
      'a module in the wrong case': witness.replace(/^.*\./, (module) => module.toLowerCase()),
      'a method in the wrong case': witness.replace(/\w+$/, (name) => name.toUpperCase()),
    }
    for (const [what, name] of Object.entries(spellings))
      if (!spec.methods.has(name)) await expectRefused(context, what, name, {})
    return `${witness} was refused in another case.`
  })

  const paramCase = check('rpc/parameter-case', { clauses: [CASE] }, async (context) => {
    for (const method of withParams.slice(0, MAX_CANDIDATES)) {
      const [params = {}] = method.calls
      if ((await context.main.call(method, params)).kind === 'error') continue
      // A target that does not miss the parameter says nothing about its case.
      if ((await context.main.call(method, {}, { invalid: true })).kind === 'result') continue
      const respelt = Object.fromEntries(Object.entries(params).map(([name, value]) => [capitalised(name), value]))
      await expectRefused(context, 'a parameter in the wrong case', method.name, respelt)
      return `${method.name} was refused with its parameters in another case.`
    }
    throw notRun('the target serves no harmless method that insists on a parameter')
  })

  const noResult = calls
    .filter(({ hasResult }) => !hasResult)
    .map((method) => {
      const options = { method, clauses: [NO_RESULT], dependsOn: implemented(method), touches: touchedBy(method) }
      return check('rpc/no-result', options, async ({ main }) => {
        const response = await main.call(method, method.calls[0])
        if (errorCodeOf(response) === Errors.invalidRequest) return 'The request with an id got -32600.'
        throw (
          blockedBy(response) ??
          new Finding(NO_RESULT, {
            cause: `a method without a result, called with an id, gets ${describeAnswer(response)}`,
            expected: 'error -32600',
            ...evidenceFrom(response),
          })
        )
      })
    })
  return [versionCheck(spec), methodCase, ...(withParams.length > 0 ? [paramCase] : []), ...noResult]
}

async function expectRefused(context: CheckContext, what: string, name: string, params: JsonObject): Promise<void> {
  const exchange = await context.sendRaw(JSON.stringify(request(name, RAW_ID, params)), { answered: true })
  if (member(soleReply(exchange, 'json-rpc.reply', what, 'an error'), 'error') !== undefined) return
  throw new Finding(CASE, { cause: `${what} is served`, expected: 'an error', ...seenIn(exchange) })
}

/** The draft describes version 2, which a target may not serve to an app that names an earlier one. */
export function handshakeFor({ version }: Specification): string {
  const [loaded, major] = /^(\d+)\.\d+\.\d+/.exec(version) ?? []
  return `firebolt.v${Number(major) >= 2 ? loaded : '2.0.0'}, jsonrpc`
}

function versionCheck(spec: Specification): Check {
  const protocols = handshakeFor(spec)
  return check('rpc/versioned-handshake', { clauses: [VERSION] }, async ({ openApp, main, witness }) => {
    const method = spec.methods.get(witness)
    if (!method) throw notRun('the target serves no harmless method to try it with')
    const app = await openApp({ protocols }).catch(async (error: unknown) => {
      if (!(error instanceof ConnectError)) throw error
      // Only a target that takes another plain connection has refused the header.
      await (await openApp({ protocols: 'jsonrpc' })).ping()
      throw new Finding(VERSION, {
        cause: 'a connection that names its API version is refused',
        expected: `a connection with Sec-WebSocket-Protocol: ${protocols}`,
        actual: error.message,
      })
    })
    prerequisite(await main.call(method), witness)
    prerequisite(await app.call(method), witness)
    return `A connection that offered "${protocols}" was served.`
  })
}
