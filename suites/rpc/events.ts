// Events as the draft frames them. The events suite judges every event, but accepts the older habits too.
import {
  blockedBy,
  check,
  describeAnswer,
  evidenceFrom,
  Finding,
  idOf,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Control,
  type Subscription,
} from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import { eventsOf, isProviderSide, propertyOf, type Method, type Specification } from '../../src/spec/model.js'
import { framesOf, listen, refuseGarbled } from '../common/listening.js'
import { resultOf } from '../common/readings.js'
import { exampleContext } from '../common/settings.js'
import { implemented, touchedBy } from '../common/state.js'
import { expectSilence, hear, missedBecause } from '../events/occurrences.js'
import { triggerFor, type Trigger } from '../events/triggers.js'

const RESPONSE = 'rpc.registration-response'
const DUPLEX = 'rpc.events-duplex'
const SENT = 'rpc.occurrences-sent'
const REPEATED = 'rpc.repeated-registration'
const ONCE = 'rpc.one-notification'
const OFF = 'rpc.one-unregistration'

export function eventChecks(spec: Specification, controls: ReadonlySet<Control>): Check[] {
  const events = eventsOf(spec).filter((event) => !event.defect && !isProviderSide(event))
  // The protocol is the same for all events, so one that a setter can cause stands for those with the usual name.
  const usual =
    events.find(({ name }) => name === 'Device.onNameChanged') ??
    events.find((event) => propertyOf(spec, event)?.setter) ??
    events[0]
  return events
    .filter((event) => event === usual || event.notifier !== event.name)
    .flatMap((event) => [...registrationChecks(event), ...occurrenceChecks(spec, triggerFor(spec, event, controls))])
}

/** Documents for the older dialect name no notifier. The draft would pair `Module.onThing` with `Module.thing`. */
function notifiersOf({ dialect }: Specification, { name, notifier = name }: Method): string[] {
  const paired = name.replace(/(?<=^|\.)on([A-Z])(?=\w*$)/, (_, first: string) => first.toLowerCase())
  return dialect === 'legacy' && notifier === name ? [...new Set([paired, name])] : [notifier]
}

function registrationChecks(event: Method): Check[] {
  const options = { method: event, dependsOn: implemented(event), touches: touchedBy(event) }
  return [
    check('rpc/registration', { ...options, clauses: [RESPONSE] }, async ({ main }) => {
      const { response } = await listen(main, event, exampleContext(event))
      if (resultOf(response) === null) return 'Registering was answered with null.'
      throw new Finding(RESPONSE, {
        cause: 'registering for an event is answered with a value',
        expected: '{"result":null}',
        ...evidenceFrom(response),
      })
    }),

    check('rpc/repeated-registration', { ...options, clauses: [REPEATED] }, async ({ main }) => {
      await listen(main, event, exampleContext(event))
      const again = await main.subscribe(event, exampleContext(event))
      const refusal = [again.response, await again.cancel(), await again.cancel()].find(({ kind }) => kind === 'error')
      if (!refusal) return 'Registering twice and unregistering twice all succeeded.'
      throw (
        blockedBy(refusal) ??
        new Finding(REPEATED, {
          cause: `registering or unregistering again gets ${describeAnswer(refusal)}`,
          expected: 'a result',
          ...evidenceFrom(refusal),
        })
      )
    }),
  ]
}

function occurrenceChecks(spec: Specification, trigger: Trigger): Check[] {
  const { event } = trigger
  const notifiers = notifiersOf(spec, event)
  const options = (clauses: string[], ...after: string[]): CheckOptions => ({
    ...trigger.options,
    method: event,
    clauses,
    stage: 'events',
    dependsOn: [...trigger.options.dependsOn, ...after.map((name) => idOf(`rpc/${name}`, event))],
  })

  return [
    check('rpc/notification', options([DUPLEX, SENT]), async (context) => {
      const { which, subscriptions } = await register(context, trigger, 1)
      const missed = missedBecause(SENT, 'an event does not reach the app that registered')
      const heard = await hear(context, await trigger.fire(context, which), subscriptions, missed)
      refuseGarbled(heard)
      const name = heard.framing === 'notification' && member(JSON.parse(heard.frame.text) as Json, 'method')
      if (typeof name === 'string' && notifiers.includes(name)) return `The event came as the notification ${name}.`
      throw new Finding(DUPLEX, {
        cause: `an event comes ${name ? "under another name than its notifier's" : 'as a second response to the registration'}`,
        expected: `a notification named ${notifiers.join(' or ')}`,
        actual: name ? { value: name } : 'a response',
        frames: framesOf(subscriptions[0]),
      })
    }),

    check('rpc/one-notification', options([ONCE], 'notification', 'repeated-registration'), async (context) => {
      const { which, subscriptions } = await register(context, trigger, 2)
      const missed = missedBecause(ONCE, 'after registering twice, no notification comes')
      await hear(context, await trigger.fire(context, which), subscriptions, missed)
      await context.main.quiet()
      const { length } = subscriptions.flatMap(({ events }) => events)
      if (length === 1) return 'After two registrations, one notification came.'
      throw new Finding(ONCE, {
        cause: 'registering twice doubles the notification',
        expected: 'one notification',
        actual: `${length} notifications`,
        frames: subscriptions.flatMap(framesOf),
      })
    }),

    check('rpc/one-unregistration', options([OFF], 'notification', 'repeated-registration'), async (context) => {
      const { which, subscriptions } = await register(context, trigger, 2)
      await subscriptions[0].cancel()
      await context.settle(...subscriptions)
      await trigger.fire(context, which)
      await context.main.quiet()
      expectSilence(subscriptions, OFF, 'after registering twice, unregistering once is not enough')
      return 'One unregistration ended both registrations.'
    }),
  ]
}

async function register(
  context: CheckContext,
  trigger: Trigger,
  times: 1 | 2,
): Promise<{ which: JsonObject; subscriptions: [Subscription, ...Subscription[]] }> {
  const [which = {}] = await trigger.contexts(context)
  // A subscription hears both its notifier's name and its own.
  const event = { ...trigger.event, notifier: notifiersOf(context.spec, trigger.event)[0] }
  const subscribe = (): Promise<Subscription> => listen(context.main, event, which)
  const subscriptions: [Subscription, ...Subscription[]] = [await subscribe()]
  if (times === 2) subscriptions.push(await subscribe())
  await context.settle(...subscriptions)
  return { which, subscriptions }
}
