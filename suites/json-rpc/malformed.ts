// Frames that have crashed real targets. The mildest go first, so that a crash costs the fewest verdicts.
import { check, Errors, Finding, notRun, type Check } from '../../src/engine/api.js'
import { member, without, type Json } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { eventsOf, type Specification } from '../../src/spec/model.js'
import { implemented } from '../common/state.js'
import { describeReply, errorCodeIn, isRefusedAsMalformed, RAW_ID, request, seenIn, soleReply } from './frames.js'

interface Refusal {
  clause: string
  what: string
  /** The first is the one expected; the others are defensible too. */
  codes: number[]
  dependsOn?: string[]
}

const NOT_JSON: Refusal = { clause: 'json-rpc.parse-error', what: 'a frame that is not JSON', codes: [Errors.parse] }
const NOT_A_REQUEST: Refusal = {
  clause: 'json-rpc.invalid-request',
  what: 'an invalid request',
  codes: [Errors.invalidRequest],
}
const json = (value: Json): string => JSON.stringify(value)

export function malformedChecks(spec: Specification): Check[] {
  return [
    refused('missing-version', NOT_A_REQUEST, (method) => json(without(request(method, RAW_ID), 'jsonrpc'))),
    refused('wrong-version', NOT_A_REQUEST, (method) => json({ ...request(method, RAW_ID), jsonrpc: '1.0' })),
    refused('missing-method', NOT_A_REQUEST, (method) => json(without(request(method, RAW_ID), 'method'))),
    refused('structured-id', NOT_A_REQUEST, (method) => json(request(method, { id: RAW_ID }))),
    refused('empty-batch', NOT_A_REQUEST, () => '[]'),
    refused('invalid-batch-member', { ...NOT_A_REQUEST, dependsOn: ['json-rpc/batch'] }, () => '[1]'),
    refused('not-an-object', NOT_A_REQUEST, () => '42'),
    refused('invalid-json', NOT_JSON, () => 'this is not JSON'),
    refused('truncated-json', NOT_JSON, (method) => json(request(method, RAW_ID)).slice(0, -4)),
    refused('null-frame', NOT_A_REQUEST, () => 'null'),
    refused('numeric-method', NOT_A_REQUEST, (method) => json({ ...request(method, RAW_ID), method: 42 })),
    subscriptionWithStringId(spec),
    refused(
      'unstructured-params',
      { ...NOT_A_REQUEST, codes: [Errors.invalidRequest, Errors.invalidParams] },
      (method) => json(request(method, RAW_ID, 'text')),
    ),
  ]
}

function refused(name: string, { clause, what, codes, dependsOn }: Refusal, write: (method: string) => string): Check {
  return check(
    `json-rpc/${name}`,
    { clauses: [clause], hazards: ['malformed-frames'], dependsOn },
    async ({ sendRaw, witness, audit }) => {
      const text = write(witness)
      const exchange = await sendRaw(text, { answered: true, hostile: true })

      const expected = `error ${codes.join(' or ')}`
      const whole = soleReply(exchange, clause, what, expected)
      // A batch with members is refused member by member.
      const reply = Array.isArray(whole) && text !== '[]' && text.startsWith('[') ? whole[0] : whole
      if (!codes.some((code) => code === errorCodeIn(reply))) {
        throw new Finding(clause, { cause: `${what} gets ${describeReply(reply)}`, expected, ...seenIn(exchange) })
      }
      const id = member(reply, 'id')
      if (id !== null && !(id === RAW_ID && text.includes(`"id":${RAW_ID},`))) {
        const cause = `the error for ${what} has ${id === undefined ? 'no' : 'a made-up'} id`
        throw new Finding(clause, { cause, expected: 'a null id', ...seenIn(exchange) })
      }
      // The audit of envelopes ran before these frames went out.
      const reported = audit.anomalies.unclaimed('envelope').map(({ problem }) => problem)
      const cause = exchange.replies[0]?.problems.find((problem) => !reported.includes(problem))
      if (cause) throw new Finding('json-rpc.envelope', { cause, expected: 'a well-formed error', ...seenIn(exchange) })
      return `The frame got ${describeReply(reply)}.`
    },
  )
}

// The frame is legal, but it takes one real target down.
function subscriptionWithStringId(spec: Specification): Check {
  const plain = eventsOf(spec).filter((event) => event.params.length === 1 && factsOf(event).hazards.length === 0)
  const event = plain.find(({ name }) => name === 'Device.onNameChanged') ?? plain[0]
  const clause = 'json-rpc.id-echoed'
  const dependsOn = ['json-rpc/id-string', ...implemented(event)]

  return check(
    'json-rpc/id-string-subscription',
    { clauses: [clause], hazards: ['malformed-frames'], dependsOn },
    async ({ sendRaw }) => {
      if (!event) throw notRun('the specification has no plain event to try it with')
      const exchange = await sendRaw(json(request(event.name, 'subscription', { listen: true })), {
        answered: true,
        hostile: true,
      })

      if (
        !exchange.replies.some(({ value }) => member(value, 'id') === 'subscription' && !isRefusedAsMalformed(value))
      ) {
        const expected = 'a reply with the id "subscription"'
        throw new Finding(clause, {
          cause: 'a subscription with a string id is not served',
          expected,
          ...seenIn(exchange),
        })
      }
      return 'A subscription with a string id was answered under that id.'
    },
  )
}
