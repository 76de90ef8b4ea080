import { check, Finding, type Check } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import { isRefusedAsMalformed, request, seenIn, soleReply } from './frames.js'

const IDS: [name: string, id: Json, clause: string][] = [
  ['zero', 0, 'json-rpc.id-echoed'],
  ['negative', -7, 'json-rpc.id-echoed'],
  ['large', 2 ** 40 + 1, 'json-rpc.id-echoed'],
  ['string', 'request-é', 'json-rpc.id-echoed'],
  ['numeric-string', '900000007', 'json-rpc.id-echoed'],
  ['fraction', 900000007.5, 'json-rpc.unusual-id-echoed'],
  ['null', null, 'json-rpc.unusual-id-echoed'],
]

export const idChecks: Check[] = IDS.map(([name, id, clause]) =>
  check(`json-rpc/id-${name}`, { clauses: [clause] }, async ({ sendRaw, witness }) => {
    const exchange = await sendRaw(JSON.stringify(request(witness, id)), { answered: true })

    const expected = `a reply with the id ${JSON.stringify(id)}`
    const reply = soleReply(exchange, clause, 'a request with a legal id', expected)
    const refused = isRefusedAsMalformed(reply)
    if (refused || member(reply, 'id') !== id) {
      throw new Finding(clause, {
        cause: refused ? 'a request with a legal id is refused' : 'a reply carries another id than its request',
        message: `A request with the id ${JSON.stringify(id)} was ${refused ? 'refused' : 'answered under another id'}.`,
        expected,
        ...seenIn(exchange),
      })
    }
    return `The id ${JSON.stringify(id)} came back unchanged.`
  }),
)
