// Playing both ends of an event that an app provides.
import {
  prerequisite,
  setupFailed,
  type App,
  type CheckContext,
  type Event,
  type Subscription,
} from '../../src/engine/api.js'
import { sameJson, type JsonObject } from '../../src/spec/json.js'
import { contextOf } from '../../src/spec/model.js'
import { listen } from './listening.js'
import type { Feed } from './routes.js'

/** An app that listens for the context that `params` would be pushed with. */
export async function openListener(
  context: CheckContext,
  { event }: Feed,
  params: JsonObject,
): Promise<{ app: App; heard: Subscription }> {
  const app = await context.openApp({ calls: [event] })
  return { app, heard: await listen(app, event, contextOf(event, params)) }
}

export const openPusher = (context: CheckContext, { push }: Feed): Promise<App> =>
  context.openApp({ calls: [push], other: true })

/** A subscription that is in force, and another app to push to it. */
export async function openBothEnds(
  context: CheckContext,
  feed: Feed,
  params: JsonObject,
): Promise<{ app: App; heard: Subscription; pusher: App }> {
  const listener = await openListener(context, feed, params)
  const pusher = await openPusher(context, feed)
  await context.settle(listener.heard)
  return { ...listener, pusher }
}

/** Pushes as a step towards checking something else, and returns the event that follows. */
export async function pushAndHear(
  pusher: App,
  { push }: Feed,
  params: JsonObject,
  heard: Subscription,
): Promise<Event> {
  heard.forget()
  prerequisite(await pusher.call(push, params), push.name)
  const event = await heard.wait()
  if (!event) throw setupFailed(`${push.name} caused no event.`)
  return event
}

/** The events that `attempt` causes. A valid push that follows it shows that they have had time to come. */
export async function eventsAfter(
  context: CheckContext,
  feed: Feed,
  attempt: (pusher: App) => Promise<unknown>,
): Promise<Event[]> {
  const [params = {}] = feed.push.calls
  const { app, heard, pusher } = await openBothEnds(context, feed, params)
  await attempt(pusher)
  await app.quiet()
  const { events } = heard
  if (events.length > 0) return events
  await pushAndHear(pusher, feed, params, heard)
  await app.quiet()
  // A repeat of the valid push's own event is another defect.
  const isRepeat = heard.events.every(({ payload }) => sameJson(payload, heard.events[0]?.payload))
  return isRepeat ? [] : heard.events.slice(0, -1)
}
