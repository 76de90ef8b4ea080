import { Finding, prerequisite, type App, type Event, type Frame, type Subscription } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

/** Subscribes as a step towards checking something else. */
export async function listen(app: App, event: Method, context: JsonObject): Promise<Subscription> {
  const subscription = await app.subscribe(event, context)
  prerequisite(subscription.response, `Subscribing to ${event.name}`)
  return subscription
}

/**
 * Call before causing an event. A gateway may finish subscribing after it acknowledges, and an earlier
 * check's event may still be on its way.
 */
export async function settle(apps: App[], subscriptions: Subscription[]): Promise<void> {
  await Promise.all(apps.map((app) => app.quiet()))
  for (const subscription of subscriptions) subscription.forget()
}

export function framesOf(subscription: Subscription): Frame[] {
  return [...subscription.response.frames, ...subscription.events.slice(0, 4).map(({ frame }) => frame)]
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
