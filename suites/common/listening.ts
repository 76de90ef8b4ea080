import {
  Finding,
  prerequisite,
  type App,
  type CheckContext,
  type Event,
  type Evidence,
  type Frame,
  type Subscription,
} from '../../src/engine/api.js'
import type { Json, JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

/** Subscribes as a step towards checking something else. */
export async function listen(app: App, event: Method, context: JsonObject): Promise<Subscription> {
  const subscription = await app.subscribe(event, context)
  prerequisite(subscription.response, `Subscribing to ${event.name}`)
  return subscription
}

/** Subscribes in a new app, and waits until the subscription is in force. */
export async function listenInNewApp(context: CheckContext, event: Method): Promise<Subscription> {
  const subscription = await listen(await context.openApp({ calls: [event] }), event, {})
  await context.settle(subscription)
  return subscription
}

export const payloadsOf = ({ events }: Subscription): Json[] => events.map(({ payload }) => payload)

export function framesOf(subscription: Subscription): Frame[] {
  return [...subscription.response.frames, ...subscription.events.slice(0, 4).map(({ frame }) => frame)]
}

/** The `actual` and `frames` of a finding about a subscription's events. */
export function heardOn(subscription: Subscription): Pick<Evidence, 'actual' | 'frames'> {
  const payloads = payloadsOf(subscription)
  return { actual: payloads.length > 0 ? { value: payloads } : 'no event', frames: framesOf(subscription) }
}

export type NamedEvent = Event & { name: string }

export function inOrderOfArrival(subscriptions: readonly Subscription[]): NamedEvent[] {
  return subscriptions
    .flatMap(({ events, method }) => events.map((event) => ({ ...event, name: method.name })))
    .sort((a, b) => a.frame.atMs - b.frame.atMs)
}

/** The `actual` and `frames` of a finding about the events of several subscriptions. */
export function evidenceOfEvents(events: readonly NamedEvent[]): Pick<Evidence, 'actual' | 'frames'> {
  return {
    actual: events.length > 0 ? { value: events.map(({ name, payload }) => ({ [name]: payload })) } : 'no event',
    frames: events.map(({ frame }) => frame),
  }
}

export function refuseGarbled({ garbled, frame }: Event): void {
  if (garbled === undefined) return
  throw new Finding('json-rpc.valid-json', {
    cause: `an event ${garbled}`,
    expected: 'a JSON-RPC message',
    actual: 'the frame shown',
    frames: [frame],
  })
}
