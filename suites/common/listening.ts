import {
  Finding,
  prerequisite,
  type App,
  type Event,
  type Evidence,
  type Frame,
  type Subscription,
} from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

/** Subscribes as a step towards checking something else. */
export async function listen(app: App, event: Method, context: JsonObject): Promise<Subscription> {
  const subscription = await app.subscribe(event, context)
  prerequisite(subscription.response, `Subscribing to ${event.name}`)
  return subscription
}

export function framesOf(subscription: Subscription): Frame[] {
  return [...subscription.response.frames, ...subscription.events.slice(0, 4).map(({ frame }) => frame)]
}

/** The `actual` and `frames` of a finding about a subscription's events. */
export function heardOn(subscription: Subscription): Pick<Evidence, 'actual' | 'frames'> {
  const payloads = subscription.events.map(({ payload }) => payload)
  return { actual: payloads.length > 0 ? { value: payloads } : 'no event', frames: framesOf(subscription) }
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
