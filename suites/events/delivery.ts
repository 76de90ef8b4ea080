import {
  evidenceFrom,
  Finding,
  notRun,
  prerequisite,
  sentence,
  type Check,
  type Evidence,
} from '../../src/engine/api.js'
import { framesOf, listen, refuseGarbled } from '../common/listening.js'
import { expectSilence, hear, missedBecause, triggered } from './occurrences.js'
import type { Trigger } from './triggers.js'

const DELIVERED = 'events.delivered'
const ONCE = 'events.once-per-occurrence'
const REPEATED = 'events.repeated-subscription'
const UNSUBSCRIPTION = 'events.unsubscription'

export function deliveryCheck(trigger: Trigger): Check {
  const { event } = trigger
  return triggered('delivery', trigger, { clauses: [DELIVERED, 'events.framing', ONCE] }, async (context, which) => {
    const app = await context.openApp({ calls: [event] })
    const subscription = await listen(app, event, which)
    await context.settle(subscription)

    const occurrence = await trigger.fire(context, which)
    const heard = await hear(context, occurrence, [subscription], (evidence) => {
      const strays = app.takeStrays()
      if (strays.length === 0)
        return new Finding(DELIVERED, { cause: 'an event does not reach its subscriber', ...evidence })
      const frames = [...subscription.response.frames, ...strays]
      return new Finding(DELIVERED, {
        ...evidence,
        cause: 'an event comes under another name or id',
        actual: 'the last frame shown',
        frames,
      })
    })

    refuseGarbled(heard)
    const seen: Omit<Evidence, 'cause'> = { actual: { value: heard.payload }, frames: framesOf(subscription) }
    if ((heard.framing === 'notification') !== (context.dialect === 'bidirectional')) {
      const expected = context.dialect === 'legacy' ? "a reply to the subscription's id" : 'a notification'
      throw new Finding('events.framing', {
        ...seen,
        cause: 'an event comes in the other dialect',
        expected,
        actual: `a ${heard.framing}`,
      })
    }
    const problems = context.spec.schemas.problems(event.result, heard.payload, 'payload').slice(0, 5)
    if (problems.length > 0) {
      const message = sentence(`the ${problems.map(({ text }) => text).join('; ')}`)
      throw new Finding(DELIVERED, {
        ...seen,
        cause: 'a payload does not satisfy its schema',
        message,
        expected: `a payload that satisfies the schema of ${event.name}`,
      })
    }
    if (!occurrence.matches(heard.payload)) {
      throw new Finding(DELIVERED, {
        ...seen,
        cause: 'a payload is not that of its occurrence',
        expected: 'the value that caused the event',
      })
    }
    await app.quiet()
    const { length } = subscription.events
    if (length > 1)
      throw new Finding(ONCE, {
        cause: 'one occurrence is reported more than once',
        expected: 'one event',
        actual: `${length} events`,
        frames: framesOf(subscription),
      })
    return 'The event arrived once, with a valid payload.'
  })
}

export function repetitionChecks(trigger: Trigger): Check[] {
  const { event } = trigger

  const unsubscription = triggered('unsubscription', trigger, { clauses: [UNSUBSCRIPTION] }, async (context, which) => {
    const app = await context.openApp({ calls: [event] })
    const subscription = await listen(app, event, which)
    // Where the device raises the event in its own time, a second app that still listens shows when it has.
    const other =
      context.can('apps') && !context.can('events') ? await context.openApp({ calls: [event], other: true }) : undefined
    const witness = other && (await listen(other, event, which))
    prerequisite(await subscription.cancel(), `Unsubscribing from ${event.name}`)
    await context.settle(subscription, ...(witness ? [witness] : []))

    await trigger.fire(context, which)
    await witness?.wait({ timeoutMs: 10 * context.graceMs })
    await app.quiet()
    expectSilence([subscription], UNSUBSCRIPTION, 'an event still comes after unsubscribing')
    return 'No event came after unsubscribing.'
  })

  const options = { clauses: [ONCE, REPEATED, UNSUBSCRIPTION] }
  const twice = triggered('double-subscription', trigger, options, async (context, which) => {
    const app = await context.openApp({ calls: [event] })
    const first = await listen(app, event, which)
    const second = await app.subscribe(event, which)
    if (second.response.kind === 'error') {
      throw new Finding(REPEATED, {
        cause: 'subscribing again is refused',
        expected: 'an acknowledgement',
        ...evidenceFrom(second.response),
      })
    }
    await context.settle(first, second)

    await hear(
      context,
      await trigger.fire(context, which),
      [second, first],
      missedBecause(ONCE, 'after subscribing twice, no event comes'),
    )
    await app.quiet()
    const count = first.events.length + second.events.length
    const frames = [first, second].flatMap(framesOf)
    if (count > 1)
      throw new Finding(ONCE, {
        cause: 'subscribing twice doubles the event',
        expected: 'one event',
        actual: `${count} events`,
        frames,
      })
    const keptFirstId =
      first.events.length > 0 &&
      new Finding(REPEATED, {
        cause: "events keep the first subscription's id",
        expected: "the latest subscription's id",
        actual: "the first one's",
        frames,
      })

    const isHeardAfterCancelling = async (): Promise<boolean> => {
      prerequisite(await second.cancel(), `Unsubscribing from ${event.name}`)
      await context.settle(first, second)
      await trigger.fire(context, which)
      await app.quiet()
      return first.events.length + second.events.length > 0
    }
    if (await isHeardAfterCancelling()) {
      const evidence = { expected: 'no event', actual: 'an event', frames: [first, second].flatMap(framesOf) }
      if (await isHeardAfterCancelling())
        throw notRun('unsubscribing does not work at all', `See ${unsubscription.id}.`)
      const cause = 'after subscribing twice, unsubscribing once is not enough'
      throw new Finding(UNSUBSCRIPTION, { cause, ...evidence })
    }
    if (keptFirstId) throw keptFirstId
    return 'After two subscriptions the event came once, and one unsubscription stopped it.'
  })

  return [unsubscription, twice]
}
