// The optional requests of Ripple's documentation, sent as it writes them: without an envelope.
import { Errors, Finding, notApplicable, type Frame } from '../../src/engine/api.js'
import { member, valueAt, type Json } from '../../src/spec/json.js'
import { serviceCheck } from './define.js'
import type { Connection, Stage } from './playing.js'

const ABSENT: unknown[] = [Errors.methodNotFound, Errors.unsupported, Errors.invalidRequest]
const IDS = { register: 1, unregister: 2 }

async function expectSuccess(stage: Stage, service: Connection, verb: keyof typeof IDS): Promise<void> {
  const [id, method] = [IDS[verb], `Service.${verb}`]
  const sent = stage.send(service, { jsonrpc: '2.0', id, method, params: { serviceId: stage.serviceId } })
  const find = (): { reply: Json; frame: Frame } | undefined =>
    service.loose
      .map(({ value, frame }) => ({ reply: member(value, 'message') ?? value ?? null, frame }))
      .find(({ reply }) => member(reply, 'id') === id && member(reply, 'method') === undefined)
  await service.changes.until(() => find() !== undefined || !service.isOpen, stage.context.lagMs)

  const found = find()
  if (!found || ABSENT.includes(valueAt(found.reply, ['error', 'code']))) {
    await stage.context.main.ping()
    throw notApplicable(
      `the target does not have ${method}, which is optional`,
      found ? undefined : 'It gave no answer.',
    )
  }
  if (valueAt(found.reply, ['result', 'status']) === 'success') return
  throw new Finding(`ripple-services.${verb}`, {
    cause: `${method} does not report success`,
    expected: '{"result":{"status":"success"}}',
    actual: { value: found.reply },
    frames: [...sent, found.frame],
  })
}

const register = serviceCheck('register', { after: 'handshake' }, async (stage) => {
  await expectSuccess(stage, await stage.connect(), 'register')
  return 'Service.register reported success.'
})

const unregister = serviceCheck('unregister', { after: 'register' }, async (stage) => {
  const service = await stage.connect()
  await expectSuccess(stage, service, 'register')
  await expectSuccess(stage, service, 'unregister')
  await stage.context.pause(stage.context.graceMs)
  const [delivery] = (await stage.call()).deliveries
  if (!delivery) return 'After Service.unregister, the service got no more calls.'
  stage.answer(delivery)
  throw new Finding('ripple-services.unregister', {
    cause: 'a service still gets calls after Service.unregister',
    expected: 'no call',
    actual: 'the call shown',
    frames: [delivery.frame],
  })
})

export const registrationChecks = [register, unregister]
