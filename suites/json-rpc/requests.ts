// Requests that are legal but unusual: notifications, unknown names, and other ways to write a call.
import {
  check,
  describeAnswer,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  type CallOptions,
  type Check,
  type CheckContext,
} from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import { factsOf, type Hazard } from '../../src/spec/method-facts.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { describeReply, errorCodeIn, RAW_ID, request, seenIn, soleReply } from './frames.js'

const MAX_CANDIDATES = 6

export function requestChecks(spec: Specification): Check[] {
  const reads = [...spec.methods.values()].filter((method) => !isEvent(method) && factsOf(method).hazards.length === 0)
  const withParams = reads.filter(
    (method) => method.takesPositionalParams && method.params[0]?.required && !method.defect,
  )
  // Parameters that are no object crash Ripple's broker, which the gateway's own Capabilities module never reaches.
  const unbrokered = withParams.filter(({ module }) => module === 'Capabilities')
  const positional = unbrokered.length > 0 ? unbrokered : withParams
  const hazards: Hazard[] = unbrokered.length > 0 ? [] : ['malformed-frames']
  const witnessOf = ({ witness }: CheckContext): Method[] => reads.filter(({ name }) => name === witness)

  return [
    notification('notification', ({ witness }) => witness),
    notification('notification-unknown-method', () => 'Conformance.noSuchMethod'),
    unknown('unknown-module', () => 'Conformance.noSuchMethod', {}),
    unknown('unknown-method', ({ witness }) => `${moduleOf(witness)}.noSuchMethod`, {}),
    unknown('unknown-event', ({ witness }) => `${moduleOf(witness)}.onNoSuchEvent`, { listen: true }),
    respelt('params-omitted', 'json-rpc.params-optional', 'no-params', witnessOf),
    ...(positional.length > 0
      ? [respelt('positional-params', 'json-rpc.positional-params', 'positional', () => positional, hazards)]
      : []),
    ...(spec.dialect === 'legacy'
      ? [respelt('lower-case-module', 'json-rpc.lower-case-module', 'lower-case-module', witnessOf)]
      : []),
  ]
}

const moduleOf = (name: string): string => name.split('.')[0] ?? name

function notification(name: string, methodOf: (context: CheckContext) => string): Check {
  return check(`json-rpc/${name}`, { clauses: ['json-rpc.notification-unanswered'] }, async (context) => {
    const exchange = await context.sendRaw(JSON.stringify(request(methodOf(context))), { answered: false })

    if (exchange.replies.length > 0 || exchange.closed) {
      const cause = exchange.closed ? 'a notification ends the connection' : 'a notification is answered'
      throw new Finding('json-rpc.notification-unanswered', { cause, expected: 'no reply', ...seenIn(exchange) })
    }
    return 'The notification got no reply, while a later request did.'
  })
}

function unknown(name: string, methodOf: (context: CheckContext) => string, params: JsonObject): Check {
  const clause = 'json-rpc.method-not-found'
  return check(`json-rpc/${name}`, { clauses: [clause] }, async (context) => {
    const exchange = await context.sendRaw(JSON.stringify(request(methodOf(context), RAW_ID, params)), {
      answered: true,
    })

    const expected = `error ${Errors.methodNotFound}`
    const reply = soleReply(exchange, clause, 'an unknown name', expected)
    if (errorCodeIn(reply) !== Errors.methodNotFound) {
      throw new Finding(clause, {
        cause: `an unknown name gets ${describeReply(reply)}`,
        expected,
        ...seenIn(exchange),
      })
    }
    return `${methodOf(context)} got ${expected}.`
  })
}

const SPELLINGS = {
  'no-params': 'a call without "params"',
  positional: 'a call with parameters by position',
  'lower-case-module': 'a call with its module in lower case',
}

/** A call that works as usually written must also work when written the other way. */
function respelt(
  name: string,
  clause: string,
  spelling: NonNullable<CallOptions['spelling']>,
  candidates: (context: CheckContext) => Method[],
  hazards: Hazard[] = [],
): Check {
  return check(`json-rpc/${name}`, { clauses: [clause], hazards }, async (context) => {
    for (const method of candidates(context).slice(0, MAX_CANDIDATES)) {
      const params = method.calls[0] ?? {}
      if ((await context.main.call(method, params)).kind === 'error') continue

      const response = await context.main.call(method, params, { spelling })
      if (response.kind === 'result') return `${method.name} served ${SPELLINGS[spelling]}.`
      throw new Finding(clause, {
        cause: `${SPELLINGS[spelling]} is refused`,
        message: `${method.name} answered ${SPELLINGS[spelling]} with ${describeAnswer(response)}.`,
        expected: 'a result',
        ...evidenceFrom(response),
      })
    }
    throw notRun('the target serves no harmless method to try it with')
  })
}
