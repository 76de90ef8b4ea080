// The signal is sampled at the subscriber's interval, and announced when it has crossed a threshold.
import {
  check,
  Finding,
  notRun,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Subscription,
} from '../../src/engine/api.js'
import { isObject } from '../../src/spec/json.js'
import { framesOf, heardOn, listen, refuseGarbled } from '../common/listening.js'
import { connect, FOLLOWS, keepConnection, requireWireless, survey, surveying } from './connections.js'
import { DBM, expectDbm, expectShape, shapeClause, type Network } from './network.js'

const EVENT = 'networking.signal-event'
const INTERVAL = 'networking.signal-interval'
const THRESHOLDS = 'networking.signal-thresholds'
const CROSSING = 'networking/signal-crossing'

/** The thresholds are the operator's, so these lie well beyond the draft's guide on either side. */
const [STRONG, WEAK] = [-40, -82]
/** Steps of 1 dB. An operator may have a threshold at one or two of them, but not at all. */
const DRIFT = [-53, -54, -55, -56, -57] as const
const LONG_INTERVAL_MS = 600_000

type Sample = {
  interfaceName: string
  currentValue: number
  previousValue: number
}

export function signalChecks(network: Network): Check[] {
  const options = (clauses: string[], after: string): CheckOptions => ({
    ...surveying(network, clauses, [network.onSignal], [after]),
    needs: ['network'],
  })
  return [
    crossingCheck(network, options([EVENT, shapeClause(network.onSignal), DBM], FOLLOWS)),
    intervalCheck(network, { ...options([INTERVAL], CROSSING), needs: ['network', 'apps'] }),
    thresholdCheck(network, options([INTERVAL, THRESHOLDS], CROSSING)),
  ]
}

const shortInterval = ({ graceMs }: CheckContext): number => 4 * graceMs

/** Goes wireless until the check ends, and returns the interface's name. */
async function goWireless(context: CheckContext, network: Network, signalStrength: number): Promise<string> {
  const found = await survey(context, network)
  requireWireless(found.interfaces)
  await keepConnection(context, network, found)
  return (await connect(context, network, 'wireless', signalStrength)).routes[0]?.interfaceName ?? ''
}

/** Subscribes at the short interval. A device may take its first sample only when one has passed. */
async function watch(context: CheckContext, { onSignal }: Network): Promise<Subscription> {
  const interval = shortInterval(context)
  const subscription = await listen(await context.openApp({ calls: [onSignal] }), onSignal, { interval })
  await context.pause(interval)
  await context.settle(subscription)
  return subscription
}

function samplesOf(context: CheckContext, subscription: Subscription): Sample[] {
  return subscription.events.map((event) => {
    const { payload, frame } = event
    refuseGarbled(event)
    const seen = { actual: { value: payload }, frames: [frame] }
    expectShape(context, subscription.method, payload, seen)
    const sample = payload as Sample
    expectDbm([sample.currentValue, sample.previousValue], seen)
    return sample
  })
}

/** Moves the signal from one end to the other. Real radios do not land on a value, so only the direction is judged. */
async function expectCrossing(
  context: CheckContext,
  subscription: Subscription,
  name: string,
  to: number,
): Promise<void> {
  const [direction, word] = to === WEAK ? [-1, 'fall'] : [1, 'rise']
  const isAwaited = ({ interfaceName, currentValue, previousValue }: Sample): boolean =>
    interfaceName === name && Math.sign(currentValue - previousValue) === direction
  const isHeard = (): boolean =>
    subscription.events.some(({ payload }) => isObject(payload) && isAwaited(payload as Sample))
  subscription.forget()
  await context.control('network', { connection: 'wireless', signalStrength: to })
  await subscription.wait({ until: isHeard, timeoutMs: context.timeoutMs + 2 * shortInterval(context) })

  const samples = samplesOf(context, subscription)
  if (samples.some(isAwaited)) return
  throw new Finding(samples.length > 0 ? shapeClause(subscription.method) : EVENT, {
    cause: `a large ${word} of the signal ${samples.length > 0 ? 'is announced as something else' : 'is not announced'}`,
    expected: `${subscription.method.name} for the wireless interface, with values that ${word}`,
    ...heardOn(subscription),
  })
}

function crossingCheck(network: Network, options: CheckOptions): Check {
  return check(CROSSING, options, async (context) => {
    const name = await goWireless(context, network, STRONG)
    const subscription = await watch(context, network)
    await expectCrossing(context, subscription, name, WEAK)
    await expectCrossing(context, subscription, name, STRONG)
    return 'A large fall and a large rise of the signal were announced.'
  })
}

function intervalCheck(network: Network, options: CheckOptions): Check {
  const { onSignal } = network
  return check('networking/signal-interval', options, async (context) => {
    const name = await goWireless(context, network, STRONG)
    const patient = await context.openApp({ calls: [onSignal], other: true })
    const subscribedAt = performance.now()
    const slow = await listen(patient, onSignal, { interval: LONG_INTERVAL_MS })
    const witness = await watch(context, network)
    slow.forget()

    await expectCrossing(context, witness, name, WEAK)
    await patient.quiet()
    if (performance.now() - subscribedAt > LONG_INTERVAL_MS) throw notRun('changing the signal took too long')
    const [early] = slow.events
    if (!early) return 'An app with a long interval heard nothing of a change that one with a short interval heard.'
    throw new Finding(INTERVAL, {
      cause: 'the signal is announced before the interval has passed',
      expected: `no event within ${LONG_INTERVAL_MS} ms`,
      actual: { value: early.payload },
      frames: framesOf(slow),
    })
  })
}

function thresholdCheck(network: Network, options: CheckOptions): Check {
  return check('networking/signal-thresholds', options, async (context) => {
    const [start, ...steps] = DRIFT
    await goWireless(context, network, start)
    const subscription = await watch(context, network)
    const unwanted = (clause: string, cause: string): Finding =>
      new Finding(clause, { cause, expected: 'no event', ...heardOn(subscription) })

    for (const signalStrength of steps) {
      const earlier = subscription.events.length
      await context.control('network', { connection: 'wireless', signalStrength })
      await context.pause(2 * shortInterval(context))
      await context.main.quiet()
      const moves = samplesOf(context, subscription).map((each) => Math.abs(each.currentValue - each.previousValue))
      if (moves.includes(0)) throw unwanted(INTERVAL, 'a signal that has not changed is announced')
      if (moves.length === earlier) return 'A change of 1 dB was not announced.'
      if (!moves.slice(earlier).includes(1)) throw notRun('the signal is too unsteady to be moved by 1 dB')
    }
    throw unwanted(THRESHOLDS, 'every change of 1 dB is announced')
  })
}
