// A service that is displaced, or goes.
import { Finding } from '../../src/engine/api.js'
import { serviceCheck } from './define.js'
import { evidenceOf, type Reply } from './playing.js'

const DUPLICATE = 'ripple-services.duplicate-id'

const duplicate = serviceCheck('duplicate-id', { after: 'result' }, async (stage) => {
  const { lagMs, graceMs, pause } = stage.context
  const first = await stage.join()
  const second = await stage.tryToConnect()
  const hasLoser = (): boolean => !first.isOpen || !second?.isOpen
  await Promise.race([first, second ?? first].map(({ changes }) => changes.until(hasLoser, lagMs)))
  // The gateway's cleaning up after the loser must not take the winner with it.
  await pause(graceMs)

  const { reply, deliveries } = await stage.callUntilDelivered()
  for (const delivery of deliveries) stage.answer(delivery)
  const got = await stage.ended(reply)
  const expected = 'one connection is closed, and the other gets the calls'
  if (deliveries.length === 0)
    throw new Finding(DUPLICATE, {
      cause: 'neither of two services with one id gets calls',
      expected,
      ...evidenceOf(got),
    })
  if (hasLoser()) return `The ${first.isOpen ? 'later' : 'earlier'} connection was closed, and the other got the call.`
  throw new Finding(DUPLICATE, {
    cause: 'two services with one id both stay connected',
    expected,
    actual: 'both are open',
    frames: deliveries.map(({ frame }) => frame),
  })
})

const left = serviceCheck('after-leaving', { after: 'result' }, async (stage) => {
  const { graceMs, pause } = stage.context
  await (await stage.join()).close()
  await pause(graceMs)
  const ask = async (): Promise<Reply> => stage.ended((await stage.call()).reply)
  // The first call may have overtaken the gateway's notice that the service has gone.
  const first = await ask()
  const got = first.kind === 'silent' ? await ask() : first
  if (got.kind === 'error') return 'A call for a service that had left got an error.'
  if (got.kind === 'result') return 'A call for a service that had left was answered from elsewhere.'
  throw new Finding('ripple-services.after-leaving', {
    cause: 'a call for a service that has left is not answered',
    expected: 'an error',
    ...evidenceOf(got),
  })
})

const stranded = serviceCheck('leaving-mid-call', { after: 'result' }, async (stage) => {
  const service = await stage.connect()
  const { delivery, reply } = await stage.delivered()
  await service.close()
  const got = await stage.ended(reply)
  if (got.kind === 'error' || got.kind === 'result') return 'The call was ended when its service left.'
  throw new Finding('ripple-services.leaving-mid-call', {
    cause: 'a call stays open when its service leaves',
    expected: 'an error',
    ...evidenceOf(got, [delivery.frame]),
  })
})

export const leavingChecks = [duplicate, left, stranded]
