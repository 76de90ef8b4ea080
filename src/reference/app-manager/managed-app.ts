// One loaded app in the lifecycle draft's state machine.
import { capitalised } from '../../spec/derive.js'
import type { Json, JsonObject } from '../../spec/json.js'
import type { AppLink, Timeout } from './app-link.js'
import { LoadingScreen } from './loading-screen.js'
import type { Outcome, Question } from './question.js'

export type Active = 'foreground' | 'background'
export type State = 'initializing' | 'started' | Active | 'suspended' | 'unloading' | 'terminated'
export type Transition = keyof typeof TIMEOUTS

export const HOME = { action: 'home', context: { source: 'device' } }

const TIMEOUTS = {
  initialize: 'appReadyMs',
  activate: 'appActivateMs',
  deactivate: 'appDeactivateMs',
  suspend: 'appSuspendMs',
  resume: 'appResumeMs',
  unload: 'appUnloadMs',
} satisfies Record<string, Timeout>
const LATE_START_MS = 900
const UNHURRIED_START_MS = 200
const LATE_ACTIVATION_MS = 50

const requestFor = (transition: Transition): string => `Lifecycle.onRequest${capitalised(transition)}`

export class ManagedApp {
  state: State = 'initializing'
  isProvider = false
  readonly screen: LoadingScreen
  #pending: { transition: Transition; question: Question } | undefined
  /** A step that waits for the app to be started. */
  #next: (() => void) | undefined
  #isCancelled = false

  /** `onEntering` is told of each state just before the app is in it. */
  constructor(
    private readonly link: AppLink,
    private readonly onEntering: (state: State) => void,
  ) {
    this.screen = new LoadingScreen(link)
    this.#initialize()
  }

  get presentation(): string {
    const { link, screen, state } = this
    if (screen.shown) return screen.shown === 'app' ? 'fullscreen' : 'loading'
    if (state === 'foreground') return link.has('foreground-apps-hidden') ? 'offscreen' : 'fullscreen'
    if (state === 'started' && link.has('started-apps-visible')) return 'fullscreen'
    return state === 'background' ? 'obscured' : 'offscreen'
  }

  catchUp(): void {
    this.#pending?.question.catchUp()
    this.screen.catchUp()
  }

  /** An app provides a capability by listening to its requests, which it can only do once it is loaded. */
  reviewProviders(): void {
    if (this.#pending?.transition !== 'initialize') return
    if (!this.isProvider && this.link.listensTo(requestFor('initialize'))) {
      this.isProvider = true
      this.#initialize()
    }
    this.#inviteScreen()
  }

  /** Whether the platform was waiting for that. `ready` and `finished` need no correlation id. */
  answer(transition: Transition, outcome: 'result' | 'error', correlationId?: Json): boolean {
    const question = this.#pending?.transition === transition ? this.#pending.question : undefined
    if (!question || (correlationId ?? question.correlationId) !== question.correlationId) return false
    return question.answer(outcome)
  }

  activate(target: Active, intent: Json): void {
    if (this.state === 'foreground' || this.state === target) return this.#repeat()
    if (this.state === 'unloading' || this.#pending?.transition === 'activate') return
    if (target === 'foreground') this.screen.begin()
    this.#inviteScreen()
    if (this.#pending || this.state === 'suspended' || this.state === 'initializing') {
      if (!this.link.has('launch-stops-at-started')) this.#next = () => this.activate(target, intent)
      if (!this.#pending && this.state === 'suspended') this.resume()
      return
    }
    if (!this.isProvider) return this.#activatePlainly(target, intent)

    this.#isCancelled = false
    if (this.link.has('brief-loading-screen')) this.screen.end()
    const parameters: JsonObject = this.link.has('activates-without-intent') ? {} : { intent }
    this.#ask('activate', parameters, () => {
      if (!this.#isCancelled || this.link.has('completes-cancelled-launch')) this.#enter(target)
      if (this.#isCancelled) this.deactivate()
    })
  }

  /** Whether the app is closed, or is going to be. */
  deactivate(): boolean {
    const pending = this.#transitionInTheWay()
    if (pending === 'suspend' || pending === 'resume' || pending === 'unload' || this.#isOutOfReach()) return false
    this.screen.end()
    this.#next = undefined
    this.#isCancelled = pending === 'activate'
    if (pending) return true
    if (this.link.has('ignores-closing')) return true
    if (this.state === 'started') this.#repeat()
    else if (this.isProvider) this.#ask('deactivate', {}, () => this.#enter('started'))
    else this.#enter('started')
    return true
  }

  /** Whether the app is in the background, or is going to be. */
  background(): boolean {
    const pending = this.#transitionInTheWay()
    if (pending === 'initialize') this.#next ??= () => this.background()
    if (pending || this.#isOutOfReach()) return pending === 'initialize'
    const asksFirst = this.state === 'started' && this.isProvider && this.link.has('activates-to-background')
    if (this.state === 'background') this.#repeat()
    else if (asksFirst) this.activate('background', HOME)
    else if (!this.link.has('ignores-backgrounding')) this.#enter('background')
    return true
  }

  /** Another app is about to have the foreground. */
  displace(): void {
    this.#enter(this.link.has('deactivates-displaced-apps') && !this.isProvider ? 'started' : 'background')
  }

  suspend(): void {
    const { link } = this
    if (this.state === 'suspended') return this.#repeat()
    if (!this.#restsIn('started') || link.has('cannot-suspend')) return
    const succeed = (): void =>
      link.has('pretends-to-suspend') ? this.#announce('suspended') : this.#enter('suspended')
    if (!this.isProvider) return link.has('suspends-plain-apps') ? succeed() : undefined
    this.#ask('suspend', {}, succeed, (outcome) => {
      if (outcome === 'timeout' && link.has('suspends-silent-apps')) succeed()
      else if (link.has('terminates-for-suspend-error')) this.terminate()
      else this.unload()
    })
  }

  resume(): void {
    if (this.state !== 'suspended') this.#repeat()
    else if (!this.#pending) this.#ask('resume', {}, () => this.#enter('started'))
  }

  unload(): void {
    if (!this.#restsIn('started')) return
    if (this.isProvider) this.#set('unloading')
    else this.#enter('unloading')
    this.#ask('unload', {}, () => this.terminate())
  }

  terminate(): void {
    this.#withdraw()
    this.screen.end()
    this.#set('terminated')
  }

  announceTermination(): void {
    if (this.link.has('announces-termination')) this.#announce('unloading')
  }

  #initialize(): void {
    const { link } = this
    const delayMs = link.has('late-start') ? LATE_START_MS : link.has('unhurried-start') ? UNHURRIED_START_MS : 0
    const start = (): void => (this.state === 'initializing' ? this.#enter('started') : undefined)
    this.#ask('initialize', {}, delayMs > 0 ? () => void setTimeout(start, delayMs).unref() : start)
  }

  #activatePlainly(target: Active, intent: Json): void {
    const { link } = this
    if (link.has('navigates-before-activating')) setTimeout(() => this.#enter(target), LATE_ACTIVATION_MS).unref()
    else this.#enter(target)
    if (!link.has('activates-without-intent')) link.send('Discovery.onNavigateTo', intent)
  }

  /** Waits for the app, and sends it the request if it is a provider. */
  #ask(
    transition: Transition,
    parameters: JsonObject,
    succeed: () => void,
    fail: (outcome: Outcome) => void = () => this.terminate(),
  ): void {
    const { link, isProvider } = this
    const request = requestFor(transition)
    this.#withdraw()
    if (isProvider && link.has('skips-provider', request)) return succeed()
    const question = link.await(request, TIMEOUTS[transition], (outcome) => {
      this.#pending = undefined
      if (outcome === 'result') succeed()
      else fail(outcome)
    })
    this.#pending = { transition, question }
    if (isProvider) link.send(request, { correlationId: question.correlationId, parameters })
    if (link.has('moves-before-answer', request)) question.answer('result')
  }

  #withdraw(): void {
    this.#pending?.question.withdraw()
    this.#pending = undefined
  }

  #transitionInTheWay(): Transition | undefined {
    if (!this.#pending || !this.link.has('interrupts-transitions')) return this.#pending?.transition
    this.#withdraw()
    this.state = 'foreground'
    return undefined
  }

  #isOutOfReach(): boolean {
    return this.state === 'suspended' && !this.link.has('steps-from-any-state')
  }

  #restsIn(state: State): boolean {
    return !this.#pending && (this.state === state || this.link.has('steps-from-any-state'))
  }

  #inviteScreen(): void {
    if (!this.link.has('late-app-screen')) this.screen.invite(this.isProvider)
  }

  #enter(state: State): void {
    if (this.state === 'terminated') return
    this.#announce(state)
    if (this.state !== 'foreground' || !this.link.has('stays-in-foreground')) this.#set(state)
    if (state === 'foreground') this.screen.invite(this.isProvider)
    if (state === 'foreground' || state === 'unloading') this.screen.end()
    const next = this.#next
    this.#next = undefined
    next?.()
  }

  #set(state: State): void {
    this.onEntering(state)
    this.state = state
  }

  #repeat(): void {
    if (this.link.has('repeats-states')) this.#announce(this.state)
  }

  #announce(state: State): void {
    const { link } = this
    const event = `Lifecycle.on${capitalised(state)}`
    const spell = (name: State): string => (link.has('upper-case-states') ? name.toUpperCase() : name)
    const payload = {
      state: spell(state),
      previous: spell(link.has('wrong-previous-state', event) ? state : this.state),
    }
    const times = link.has('unannounced-states', event) ? 0 : link.has('states-announced-twice') ? 2 : 1
    for (let time = 0; time < times; time++) link.send(event, payload)
  }
}
