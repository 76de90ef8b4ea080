import { Finding, notRun, type App, type Check, type Subscription } from '../../src/engine/api.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { eventsOf, propertyOf, type Method, type Specification } from '../../src/spec/model.js'
import { remembering } from '../../src/spec/remembering.js'
import { listen } from '../common/listening.js'
import { stateOf } from '../common/state.js'
import { expectSilence, hear, missedBecause, triggered } from './occurrences.js'
import type { Trigger } from './triggers.js'

const CONNECTIONS = 'events.connection-isolation'
const EVENTS = 'events.event-isolation'
const BYSTANDER_MODULES = 3

export function isolationChecks(spec: Specification, trigger: Trigger): Check[] {
  const bystanders = bystandersFor(spec, trigger.event)
  return [betweenConnections(trigger), ...(bystanders.length > 0 ? [betweenEvents(trigger, bystanders)] : [])]
}

function betweenConnections(trigger: Trigger): Check {
  const { event } = trigger
  return triggered(
    'connection-isolation',
    trigger,
    { clauses: [CONNECTIONS], needs: ['apps'] },
    async (context, which) => {
      const app = await context.openApp({ calls: [event] })
      const subscription = await listen(app, event, which)
      const other = await context.openApp({ calls: [event], other: true })
      await context.settle(subscription)
      const expectHeard = async (cause: string): Promise<void> => {
        await hear(context, await trigger.fire(context, which), [subscription], missedBecause(CONNECTIONS, cause))
      }

      await expectHeard("another app's connecting stops the event")
      await other.quiet()
      const frames = other.takeStrays()
      if (frames.length > 0) {
        throw new Finding(CONNECTIONS, {
          cause: 'an event reaches an app that did not subscribe',
          expected: 'no frame',
          actual: 'the frame shown',
          frames,
        })
      }

      await listen(other, event, which)
      await other.close()
      await context.settle(subscription)
      await expectHeard("another app's subscribing and leaving stops the event")
      return 'Only the subscribed app heard the event, before and after another had subscribed and left.'
    },
  )
}

function betweenEvents(trigger: Trigger, bystanders: Method[]): Check {
  const { event } = trigger
  const watches = bystanders.flatMap((bystander) => [bystander.name, stateOf(bystander)])
  return triggered('event-isolation', trigger, { clauses: [EVENTS], watches }, async (context, which) => {
    const app = await context.openApp({ calls: [event] })
    const subscription = await listen(app, event, which)
    const bystander = await listenToAny(app, bystanders)
    await context.settle(subscription, bystander)

    const displaced = missedBecause(EVENTS, 'subscribing to a second event displaces the first')
    await hear(context, await trigger.fire(context, which), [subscription, bystander], displaced)
    await app.quiet()
    expectSilence([bystander], EVENTS, "an event comes under another event's subscription")

    await bystander.cancel()
    subscription.forget()
    await hear(
      context,
      await trigger.fire(context, which),
      [subscription],
      missedBecause(EVENTS, 'unsubscribing from one event stops another'),
    )
    return `A subscription to ${bystander.method.name} neither heard nor disturbed it.`
  })
}

async function listenToAny(app: App, events: Method[]): Promise<Subscription> {
  for (const event of events) {
    const subscription = await app.subscribe(event)
    if (subscription.response.kind === 'result') return subscription
  }
  throw notRun('the target took no subscription to an unrelated event')
}

const bystandersFor = (spec: Specification, event: Method): Method[] =>
  bystandersIn(spec).filter(({ module }) => module !== event.module)

/** Events that have no reason to fire with another module's: best those that only their own setter fires. */
const bystandersIn = remembering((spec: Specification): Method[] => {
  const rank = (each: Method): number =>
    each.name === 'Device.onNameChanged' ? 0 : propertyOf(spec, each)?.setter ? 1 : 2
  const plain = eventsOf(spec)
    .filter(
      (each) =>
        each.getter !== undefined && each.params.length === 1 && !each.defect && factsOf(each).hazards.length === 0,
    )
    .sort((a, b) => rank(a) - rank(b))
  return plain
    .filter((each, index) => plain.findIndex(({ module }) => module === each.module) === index)
    .slice(0, BYSTANDER_MODULES)
})
