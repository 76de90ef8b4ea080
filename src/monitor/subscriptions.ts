// What one app listens to, and the events that it gets.
import type { Json, JsonObject } from '../spec/json.js'
import { contextParamsOf, type Dialect, type Method } from '../spec/model.js'
import type { Delivery } from '../wire/listener.js'
import { payloadOf } from '../wire/payload.js'
import type { Providing } from './providing.js'
import { Recent } from './recent.js'
import type { Moment, Scene } from './scene.js'

export interface Subscription<Place> {
  event: Method
  context: string
  place: Place
  /** Whether the app has asked for it to end, and so may use its id again. */
  isCancelled: boolean
  endedAtMs?: number
}

// An event may be on its way when the subscription ends.
const GRACE_MS = 1000

const contextIn = (event: Method, params: JsonObject): string =>
  JSON.stringify(contextParamsOf(event).map(({ name }) => params[name] ?? null))

export class Subscriptions<Place> {
  /** By the id of the request. */
  readonly byId = new Recent<string, Subscription<Place>>(2000)

  constructor(
    private readonly scene: Scene<Place>,
    private readonly dialect: Dialect,
    private readonly providing: Providing<Place>,
  ) {}

  add(id: string, event: Method, params: JsonObject, place: Place): Subscription<Place> {
    const subscription = { event, context: contextIn(event, params), place, isCancelled: false }
    this.byId.set(id, subscription)
    return subscription
  }

  /** Returns those that end when the device acknowledges. Without its context, which is meant cannot be told. */
  cancel(event: Method, params: JsonObject): Subscription<Place>[] {
    const context = contextIn(event, params)
    const open = [...this.byId.values()].filter((each) => each.event === event && each.endedAtMs === undefined)
    const meant = open.filter((each) => each.context === context)
    for (const each of meant.length > 0 ? meant : open) each.isCancelled = true
    return meant
  }

  /** The subscription that a notification of this event belongs to. */
  to(event: Method): Subscription<Place> | undefined {
    const all = [...this.byId.values()].filter((each) => each.event === event)
    const endOf = ({ endedAtMs = Number.MAX_VALUE }: Subscription<Place>): number => endedAtMs
    return all.sort((a, b) => endOf(a) - endOf(b)).at(-1)
  }

  problemsOf(
    event: Method,
    framing: Delivery['framing'],
    content: Json | undefined,
    moment: Moment<Place>,
  ): string | undefined {
    const { schemas } = this.scene.spec
    return moment.check(() =>
      event.defect ? [] : schemas.problems(event.result, payloadOf(schemas, event, { framing, content }), 'payload'),
    )
  }

  deliver(
    subscription: Subscription<Place>,
    framing: Delivery['framing'],
    content: Json | undefined,
    moment: Moment<Place>,
  ): void {
    const { scene } = this
    const { event, endedAtMs = Infinity } = subscription
    const places = [subscription.place, moment.place]
    const payload = payloadOf(scene.spec.schemas, event, { framing, content })
    this.providing.hear(event, content, payload, moment)
    if (moment.atMs > endedAtMs + GRACE_MS)
      return scene.note(
        'device-unsolicited',
        event.name,
        places,
        `The device sends ${event.name} after the subscription has ended.`,
      )
    if ((framing === 'notification') !== (this.dialect === 'bidirectional'))
      scene.note(
        'device-dialect',
        event.name,
        places,
        `The device sends ${event.name} as a ${framing}, in the ${this.dialect} dialect.`,
      )

    const problems = this.problemsOf(event, framing, content, moment)
    if (event.defect)
      return scene.note('traffic-undecided', event.name, places, `${event.name} cannot be judged: ${event.defect}.`)
    if (problems && scene.echoesMistake(event, payload))
      return scene.note(
        'traffic-undecided',
        event.name,
        places,
        `${event.name} hands on an invalid value that an app gave.`,
      )
    scene.note(
      'device-event',
      event.name,
      places,
      problems && `The device sends an invalid ${event.name}: ${problems}.`,
    )
  }
}
