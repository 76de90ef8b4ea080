import {
  check,
  Finding,
  idOf,
  type App,
  type Check,
  type CheckContext,
  type Subscription,
} from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import { contextOf, type Specification } from '../../src/spec/model.js'
import { framesOf, listen, refuseGarbled } from '../common/listening.js'
import {
  announces,
  change,
  exampleContext,
  isNullable,
  mayHaveNoEffect,
  read,
  write,
  type Setting,
} from '../common/settings.js'
import { implemented, touchedBy } from '../common/state.js'

const ANNOUNCED = 'properties.announced'

interface Hearer {
  app: App
  subscription: Subscription
}

export function announcementChecks(spec: Specification, setting: Setting): Check[] {
  const { getter, setter, subscriber } = setting
  if (!subscriber) return []
  const which = exampleContext(setter)
  const options = {
    method: getter,
    calls: [getter, setter, subscriber],
    clauses: [ANNOUNCED],
    touches: touchedBy(setter),
  }
  const hear = async (context: CheckContext, app: App): Promise<Hearer> => {
    const subscription = await listen(app, subscriber, contextOf(subscriber, which))
    await context.settle(subscription)
    return { app, subscription }
  }

  const announced = check(
    'properties/announced',
    { ...options, dependsOn: implemented(getter, setter, subscriber) },
    async (context) => {
      const hearer = await hear(context, await context.openApp({ calls: options.calls }))
      const value = await change(context, hearer.app, setting, which)
      await expectAnnouncement(context, setting, hearer, value, 'a change', hearer.app)
      return 'The change was announced once, with the new value.'
    },
  )

  const toOthers = check(
    'properties/announced-to-others',
    { ...options, needs: ['apps'], dependsOn: [announced.id] },
    async (context) => {
      const hearer = await hear(context, await context.openApp({ calls: [subscriber], other: true }))
      const value = await change(context, context.main, setting, which)
      await expectAnnouncement(context, setting, hearer, value, "another app's change", context.main)
      return 'The change was announced once to a second app, with the new value.'
    },
  )

  const ofNull = check(
    'properties/announced-null',
    { ...options, dependsOn: [announced.id, idOf('properties/read-back-null', getter)] },
    async (context) => {
      const app = await context.openApp({ calls: options.calls })
      const hearer = await hear(context, app)
      await change(context, app, setting, which)
      await hearer.subscription.wait()
      await context.settle(hearer.subscription)
      await write(app, setting, which, null)
      await expectAnnouncement(context, setting, hearer, null, 'a change to null', app)
      return 'The change to null was announced once.'
    },
  )
  return [announced, toOthers, ...(isNullable(spec, setting) ? [ofNull] : [])]
}

async function expectAnnouncement(
  context: CheckContext,
  setting: Setting,
  { app, subscription }: Hearer,
  value: Json,
  what: string,
  writer: App,
): Promise<void> {
  const which = exampleContext(setting.setter)
  const finding = (cause: string, actual: string | { value: Json }): Finding =>
    new Finding(ANNOUNCED, {
      cause: `${what} ${cause}`,
      expected: `one ${subscription.method.name} with ${JSON.stringify(value)}`,
      actual,
      frames: [...framesOf(subscription), ...writer.lastFramesOf(setting.setter), ...app.takeStrays()],
    })

  // If not even the getter has moved, no slow change is under way to wait for.
  const soon = await subscription.wait({ timeoutMs: context.lagMs })
  const hasMoved = soon !== undefined || sameJson(await read(writer, setting, which), value)
  const event = soon ?? (hasMoved ? await subscription.wait() : subscription.events[0])
  if (!event) throw (hasMoved ? undefined : mayHaveNoEffect(setting)) ?? finding('is not announced', 'no event')

  refuseGarbled(event)
  await app.quiet()
  const { events } = subscription
  const wrong = events.find(({ payload }) => !announces(setting, payload, which, value))
  if (wrong) throw finding('is announced with another value', { value: wrong.payload })
  if (events.length > 1) throw finding('is announced more than once', `${events.length} events`)
}
