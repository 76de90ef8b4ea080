// A call's way to the service, and the way of its answer back.
import { Finding } from '../../src/engine/api.js'
import { member, sameJson, valueAt, type Json } from '../../src/spec/json.js'
import { serviceCheck } from './define.js'
import { evidenceOf, type Delivery, type Stage } from './playing.js'

const CONTEXT = 'ripple-services.context'
const ERROR = { code: -31234, message: 'The service declines' }

const handshake = serviceCheck('handshake', {}, async (stage) => {
  const service = await stage.tryToConnect()
  const { reply, deliveries } = await (service?.isOpen ? stage.callUntilDelivered() : stage.call())
  const [delivery] = deliveries
  if (!delivery) {
    const cause = service?.isOpen ? 'a connected service is said not to be there' : "a service's handshake is refused"
    throw stage.undelivered(await stage.ended(reply), cause)
  }
  stage.answer(delivery)
  return `The tool connected as ${stage.serviceId}, and got a call with no further step.`
})

function flawOf(stage: Stage, { whole, message }: Delivery): string | undefined {
  if (member(whole, 'message') === undefined) return 'without its envelope'
  if (message.jsonrpc !== '2.0' || !['number', 'string'].includes(typeof message.id)) return 'as no JSON-RPC request'
  if (!stage.isMethod(message.method)) return 'under another name'
  const isKept = Object.entries(stage.params).every(([name, value]) => sameJson(member(message.params, name), value))
  return isKept ? undefined : 'without its parameters'
}

const request = serviceCheck('request', { after: 'handshake', also: [CONTEXT] }, async (stage) => {
  await stage.connect()
  const { delivery, reply } = await stage.delivered()
  stage.answer(delivery)
  const evidence = { actual: { value: delivery.whole ?? null }, frames: [delivery.frame] }
  const flaw = flawOf(stage, delivery)
  if (flaw !== undefined) {
    const expected = `a request for ${stage.method}, with its parameters, under "message"`
    throw new Finding('ripple-services.request', { cause: `a call reaches the service ${flaw}`, expected, ...evidence })
  }
  if (typeof valueAt(delivery.whole, ['context', 'app_id']) !== 'string')
    throw new Finding(CONTEXT, { cause: 'the service is not told who calls', expected: 'context.app_id', ...evidence })
  await reply
  return "The call came in its envelope, with the caller's id."
})

const result = serviceCheck('result', { after: 'handshake' }, async (stage) => {
  await stage.connect()
  const { delivery, reply } = await stage.delivered()
  const value: Json = { text: 'pöng', list: [1, false, null] }
  const sent = stage.answer(delivery, { result: value })
  const got = await stage.ended(reply)
  if (got.kind === 'result' && sameJson(got.result, value)) return "The caller got the service's result."
  throw new Finding('ripple-services.result', {
    cause: `the service's result ${got.kind === 'result' ? 'is changed on its way' : 'does not reach the caller'}`,
    expected: JSON.stringify({ result: value }),
    ...evidenceOf(got, sent),
  })
})

const overlapping = serviceCheck('overlapping-calls', { after: 'result' }, async (stage) => {
  await stage.connect()
  const calls = [
    { ...(await stage.delivered()), value: 'first' },
    { ...(await stage.delivered()), value: 'second' },
  ]
  const sent = calls.toReversed().flatMap(({ delivery, value }) => stage.answer(delivery, { result: value }))
  for (const { reply, value } of calls) {
    const got = await stage.ended(reply)
    if (got.kind === 'result' && got.result === value) continue
    throw new Finding('ripple-services.overlapping-calls', {
      cause: 'a call does not get its own result when the service answers out of order',
      expected: JSON.stringify({ result: value }),
      ...evidenceOf(got, sent),
    })
  }
  return 'Two calls that were answered in reverse order each got their own result.'
})

const error = serviceCheck('error', { after: 'result' }, async (stage) => {
  await stage.connect()
  const { delivery, reply } = await stage.delivered()
  const sent = stage.answer(delivery, { error: ERROR })
  const got = await stage.ended(reply)
  if (got.kind === 'error' && got.code === ERROR.code && member(got.error, 'message') === ERROR.message)
    return "The caller got the service's error."
  throw new Finding('ripple-services.error', {
    cause: `the service's error ${got.kind === 'error' ? 'is changed on its way' : 'does not reach the caller'}`,
    expected: JSON.stringify({ error: ERROR }),
    ...evidenceOf(got, sent),
  })
})

export const routingChecks = [handshake, request, result, overlapping, error]
