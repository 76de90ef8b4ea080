// The tool as an app of the draft: it has the launcher take steps, hears what the platform says, and answers.
import {
  describeAnswer,
  Finding,
  isAbsent,
  notRun,
  prerequisite,
  Skip,
  type App,
  type AppManagerStep,
  type AppOptions,
  type CallOptions,
  type CheckContext,
  type Response,
  type Subscription,
} from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { unlessEnded } from '../common/apps.js'
import { methodOf } from '../common/defined.js'
import { evidenceOfEvents, inOrderOfArrival, type NamedEvent } from '../common/listening.js'
import { requireAccepted } from '../common/providing.js'
import { eventually } from '../common/readings.js'
import { earliest, needsTimeout } from '../common/timing.js'
import { eventsFor, isDispensable, MANAGEMENT, STATES, WAITS, type Kind, type State, type Wait } from './api.js'

export type Active = 'foreground' | 'background'

export interface Casting extends Pick<AppOptions, 'impatient' | 'distinct' | 'holds' | 'lacks'> {
  kind: Kind
  /** Launches the app, which has not been loaded, to the foreground. */
  cold?: boolean
  /** Further events to listen to. */
  hears?: string[]
}

/** The tool missed a deadline, so whatever the platform did next says nothing about it. */
export class Overtaken extends Skip {
  constructor() {
    super('not-run', "the tool could not answer within the device's timeout")
  }
}

const INTENT = { action: 'home', context: { source: 'device' } }
const FAILURE = { code: -1, message: 'The app cannot do that.' }
const PRESENTATIONS = ['fullscreen', 'obscured', 'offscreen', 'scaled', 'thumbnail', 'loading']

/** The timeouts that may apply to the wait. */
export function limitsOf(app: App, { timeouts }: Wait): number[] {
  const limits = timeouts.flatMap((key) => app.timeouts[key] ?? [])
  if (limits.length === 0) throw needsTimeout(timeouts[0])
  return limits
}

export class Player {
  readonly #subscriptions: Subscription[] = []
  /** When the platform may first give up on each wait that has not been answered. */
  readonly #deadlines = new Map<Wait, number>()

  /** `causedAt` is just before the latest step or answer: no wait that follows from it can have begun earlier. */
  private constructor(
    readonly context: CheckContext,
    readonly app: App,
    readonly kind: Kind,
    public causedAt: number,
  ) {}

  static async load(context: CheckContext, { kind, cold, hears = [], lacks, ...options }: Casting): Promise<Player> {
    const events = [...hears, ...eventsFor(kind)].map((name) => methodOf(context.spec, name))
    const first = cold
      ? ({ step: 'activate', target: 'foreground', intent: INTENT } as const)
      : ({ step: 'load' } as const)
    let loadedAt = 0
    const app = await context.openApp({
      ...options,
      calls: [...events, methodOf(context.spec, WAITS.initialize.result)],
      lacks: kind === 'plain' ? [MANAGEMENT, ...(lacks ?? [])] : lacks,
      launcher: {
        start(appId) {
          context.ifKilled('app-manager', { appId, step: 'terminate' })
          loadedAt = performance.now()
          return context.control('app-manager', { appId, ...first })
        },
        end: (appId) => context.control('app-manager', { appId, step: 'terminate' }),
      },
    })
    const player = new Player(context, app, kind, loadedAt)
    player.begin(WAITS.initialize)
    // A gateway may finish subscribing after it acknowledges, and this one request starts the exchange.
    const isOpening = ({ name }: Method): boolean => name === WAITS.initialize.request
    await player.#listenTo(events.filter((event) => !isOpening(event)))
    await context.pause(context.graceMs)
    await player.#listenTo(events.filter(isOpening))
    return player
  }

  /** Since the last `forget`, in order of arrival. */
  get heard(): NamedEvent[] {
    return inOrderOfArrival(this.#subscriptions)
  }

  find(name: string): NamedEvent | undefined {
    const [event] = this.#subscriptions.find(({ method }) => method.name === name)?.events ?? []
    return event && { ...event, name }
  }

  forget(): void {
    for (const subscription of this.#subscriptions) subscription.forget()
  }

  /** Waits for the first of these events, until the time is up or the app's connection ends. */
  async hear(names: string[], timeoutMs?: number): Promise<NamedEvent | undefined> {
    const first = (): NamedEvent | undefined => names.map((name) => this.find(name)).find(Boolean)
    await unlessEnded(this.app, this.#subscriptions[0]?.wait({ until: () => first() !== undefined, timeoutMs }))
    if (!first()) await this.quiet()
    return first()
  }

  async quiet(): Promise<void> {
    await unlessEnded(this.app, this.app.quiet())
  }

  async step(step: AppManagerStep, target: Active = 'foreground'): Promise<void> {
    this.causedAt = performance.now()
    await this.context.control('app-manager', {
      appId: this.app.id ?? '',
      step,
      ...(step === 'activate' && { target, intent: INTENT }),
    })
  }

  state(): Promise<State> {
    return this.#ask('state', STATES)
  }

  presentation(): Promise<string> {
    return this.#ask('presentation', PRESENTATIONS)
  }

  /** The first state that `holds`, or else one that was asked for after the time was up. */
  stateOnce(holds: (state: State) => boolean, withinMs = this.context.timeoutMs): Promise<State> {
    return eventually(this.context, withinMs, () => this.state(), holds)
  }

  /** Nothing if the platform ended the app's connection instead. */
  call(
    name: string,
    params: JsonObject = {},
    priority: CallOptions['priority'] = 'urgent',
  ): Promise<Response | undefined> {
    this.causedAt = performance.now()
    return unlessEnded(this.app, this.app.call(methodOf(this.context.spec, name), params, { priority }))
  }

  /** Notes that the latest step or answer has made the platform wait for the app. */
  begin(wait: Wait): void {
    const limitMs = Math.min(...wait.timeouts.map((key) => this.app.timeouts[key] ?? Infinity))
    if (!this.#deadlines.has(wait)) this.#deadlines.set(wait, this.causedAt + earliest(limitMs))
  }

  /** The check means to let the wait's timeout pass. */
  abandon(wait: Wait): void {
    this.#deadlines.delete(wait)
  }

  /** How long the app can still keep the platform waiting. */
  get spareMs(): number {
    return Math.min(...this.#deadlines.values()) - performance.now()
  }

  /** Answers the request that has been heard, if the app gets one. The refusal of a result breaks `broken`, if given. */
  async answer(wait: Wait, outcome: 'result' | 'error' = 'result', broken?: string): Promise<void> {
    const correlationId = member(this.find(wait.request)?.payload, 'correlationId')
    if (this.kind === 'provider' && typeof correlationId !== 'string')
      throw notRun('a request has no correlation id to answer it with', `That is ${wait.request}.`)
    const method = methodOf(this.context.spec, wait[outcome])
    const params = {
      ...(outcome === 'error' ? { error: FAILURE } : method.calls[0]),
      ...(typeof correlationId === 'string' && { correlationId }),
    }

    const response = await this.call(method.name, params)
    this.requireInTime()
    this.abandon(wait)
    // An answer that ends the app may find nobody left to acknowledge it.
    if (!response || outcome === 'error') return
    if (broken && response.kind === 'error')
      throw this.finding(broken, 'an answer that is in time is refused', 'a result', describeAnswer(response))
    requireAccepted(method, response)
  }

  requireInTime(): void {
    if (this.spareMs < 0) throw new Overtaken()
  }

  /** What the app has heard is the evidence, unless `actual` is given. */
  finding(clause: string, cause: string, expected: string, actual?: string): Finding | Overtaken {
    if (this.spareMs < 0) return new Overtaken()
    const heard = evidenceOfEvents(this.heard)
    return new Finding(clause, { cause, expected, actual: actual ?? heard.actual, frames: heard.frames })
  }

  async #listenTo(events: Method[]): Promise<void> {
    const subscriptions = await Promise.all(events.map((event) => unlessEnded(this.app, this.app.subscribe(event))))
    for (const subscription of subscriptions.filter((each) => each !== undefined)) {
      const { method, response } = subscription
      if (!(isDispensable(method) && isAbsent(response))) prerequisite(response, `Subscribing to ${method.name}`)
      this.#subscriptions.push(subscription)
    }
  }

  async #ask<Word extends string>(step: AppManagerStep, words: readonly Word[]): Promise<Word> {
    const answer: Json = await this.context.control('app-manager', { appId: this.app.id ?? '', step })
    const word = words.find((each) => typeof answer === 'string' && answer.toLowerCase() === each)
    if (word) return word
    throw notRun(
      `needs the "app-manager" hook to answer the step "${step}"`,
      `It must give one of ${words.join(', ')}.`,
    )
  }
}
