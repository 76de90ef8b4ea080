// What the checks that cause an event have in common.
import {
  check,
  Finding,
  idOf,
  notRun,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Event,
  type Evidence,
  type Subscription,
} from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import { framesOf } from '../common/listening.js'
import type { Occurrence, Trigger } from './triggers.js'

type Body = (context: CheckContext, which: JsonObject, others: JsonObject[]) => Promise<string>

/** A check that causes the event. All but the one for plain delivery depend on that one. */
export function triggered(name: string, trigger: Trigger, own: CheckOptions, body: Body): Check {
  const { event, options } = trigger
  const delivery = name === 'delivery' ? [] : [idOf('events/delivery', event)]
  const merged: CheckOptions = {
    ...own,
    ...options,
    method: event,
    stage: 'events',
    needs: [...options.needs, ...(own.needs ?? [])],
    dependsOn: [...options.dependsOn, ...delivery, ...(own.dependsOn ?? [])],
  }
  return check(`events/${name}`, merged, async (context) => {
    const [usual = {}, ...others] = await trigger.contexts(context)
    return body(context, usual, others)
  })
}

/** Waits for the occurrence on any of the subscriptions, which belong to one app. */
export async function hear(
  context: CheckContext,
  occurrence: Occurrence,
  subscriptions: [Subscription, ...Subscription[]],
  missed: (evidence: Pick<Evidence, 'expected' | 'actual' | 'frames'>) => Finding,
): Promise<Event> {
  const heard = (): Event[] => subscriptions.flatMap(({ events }) => events)
  const [first] = subscriptions
  await first.wait({
    until: () => heard().length > 0,
    timeoutMs: occurrence.certain ? undefined : 10 * context.graceMs,
  })

  const [event] = heard()
  if (event) return event
  if (!occurrence.certain)
    throw notRun('the capability was available already, so registering a provider caused no event')
  throw missed({ expected: `one ${first.method.name}`, actual: 'no event' })
}

export function missedBecause(clause: string, cause: string): Parameters<typeof hear>[3] {
  return (evidence) => new Finding(clause, { cause, ...evidence })
}

export function expectSilence(subscriptions: Subscription[], clause: string, cause: string): void {
  const noisy = subscriptions.find(({ events }) => events.length > 0)
  if (!noisy) return
  const actual = { value: noisy.events[0]?.payload ?? null }
  throw new Finding(clause, { cause, expected: 'no event', actual, frames: subscriptions.flatMap(framesOf) })
}
