import { check, Finding, type Check, type RawExchange } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import { isRefusedAsMalformed, RAW_ID, request, seenIn } from './frames.js'

const UNANSWERED = 'json-rpc.notification-unanswered'

const repliesIn = ({ replies }: RawExchange): Json[] => replies.flatMap(({ value }) => value ?? null)

export const batchChecks: Check[] = [
  check(
    'json-rpc/batch',
    { clauses: ['json-rpc.batch', 'json-rpc.batch-reply-array'] },
    async ({ sendRaw, witness, spec }) => {
      const ids = [RAW_ID, RAW_ID + 1]
      const exchange = await sendRaw(JSON.stringify(ids.map((id) => request(witness, id))), { answered: true })

      const isServed = (reply: Json): boolean =>
        spec.methods.has(witness) ? member(reply, 'result') !== undefined : !isRefusedAsMalformed(reply)
      const served = repliesIn(exchange).filter(isServed)
      const evidence = { expected: 'an array with one reply to each request', ...seenIn(exchange) }
      if (!ids.every((id) => served.some((reply) => member(reply, 'id') === id))) {
        throw new Finding('json-rpc.batch', { cause: 'the requests in a batch are not all served', ...evidence })
      }
      if (served.length > ids.length)
        throw new Finding('json-rpc.one-reply', { cause: 'a request was answered again', ...evidence })
      if (exchange.replies.length > 1) {
        throw new Finding('json-rpc.batch-reply-array', {
          cause: 'a batch is answered in separate frames',
          ...evidence,
        })
      }
      return 'Both requests of a batch were answered in one array.'
    },
  ),

  check(
    'json-rpc/batch-with-notification',
    { clauses: [UNANSWERED], dependsOn: ['json-rpc/batch', 'json-rpc/notification'] },
    async ({ sendRaw, witness }) => {
      const exchange = await sendRaw(JSON.stringify([request(witness), request(witness, RAW_ID)]), { answered: true })

      const ids = repliesIn(exchange).map((reply) => member(reply, 'id'))
      const evidence = { expected: 'an array with one reply', ...seenIn(exchange) }
      if (!ids.includes(RAW_ID))
        throw new Finding('json-rpc.batch', { cause: 'the requests in a batch are not all served', ...evidence })
      if (ids.length > 1) throw new Finding(UNANSWERED, { cause: 'a notification in a batch is answered', ...evidence })
      return 'Of a notification and a request in one batch, only the request was answered.'
    },
  ),

  check(
    'json-rpc/batch-of-notifications',
    { clauses: [UNANSWERED], dependsOn: ['json-rpc/batch', 'json-rpc/notification'] },
    async ({ sendRaw, witness }) => {
      const exchange = await sendRaw(JSON.stringify([request(witness), request(witness)]), { answered: false })

      if (exchange.replies.length > 0 || exchange.closed) {
        const expected = 'nothing, not even an empty array'
        throw new Finding(UNANSWERED, { cause: 'a notification in a batch is answered', expected, ...seenIn(exchange) })
      }
      return 'A batch of notifications got no reply.'
    },
  ),
]
