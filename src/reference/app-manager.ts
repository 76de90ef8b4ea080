// The lifecycle draft's launcher: its control, its methods, and what holds between apps. Released apps never meet it.
import type { Json, JsonObject } from '../spec/json.js'
import { AppLink } from './app-manager/app-link.js'
import { HOME, ManagedApp, type State, type Transition } from './app-manager/managed-app.js'
import type { Call, Handlers } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { invalidParams, refused } from './rpc-error.js'

const WITH_RESULT = ['activate', 'deactivate', 'suspend', 'resume'] as const
const WITH_ERROR = ['initialize', ...WITH_RESULT, 'unload'] as const
const PLAIN_STEPS = ['deactivate', 'background', 'suspend', 'resume', 'unload'] as const

export class AppManager implements Part {
  readonly #apps = new Map<string, ManagedApp>()
  /** The running apps that have had the foreground, the latest last. */
  readonly #stack = new Set<ManagedApp>()

  constructor(private readonly platform: Platform) {
    platform.happenings.on('providers', () => {
      for (const app of this.#apps.values()) app.reviewProviders()
    })
  }

  readonly handlers: Handlers = {
    ...Object.fromEntries(WITH_RESULT.map((name) => [`Lifecycle.${name}Result`, this.#answerer(name, 'result')])),
    ...Object.fromEntries(WITH_ERROR.map((name) => [`Lifecycle.${name}Error`, this.#answerer(name, 'error')])),
    'Lifecycle.ready': (call) => this.#ready(call),
    'Lifecycle.finished': ({ client }) =>
      this.find(client.appId)?.answer('unload', 'result') ? null : this.#refuse('The app is not unloading'),
    'Lifecycle.close': (call) => this.#grant(call, (app) => app.deactivate()),
    'Lifecycle.loading': (call) => this.#grant(call, (app) => app.background()),
    'Lifecycle.background': (call) => this.#grant(call, (app) => this.#giveWay(app, call.params.target)),
    'Lifecycle.terminate': (call) => this.#manage(call, 'terminate'),
    'Lifecycle.suspend': (call) => this.#manage(call, 'suspend'),
    'Lifecycle.unsuspend': (call) => this.#manage(call, 'resume'),
  }

  readonly controls: Controls = { 'app-manager': (params) => this.#step(params) }

  get state(): JsonObject {
    return { managedApps: [...this.#apps.keys()] }
  }

  /** Nothing if the app is not running. */
  find(appId: string): ManagedApp | undefined {
    this.#apps.get(appId)?.catchUp()
    return this.#apps.get(appId)
  }

  #step(params: JsonObject): Json {
    const [appId, step] = [textParam(params, 'appId'), textParam(params, 'step')]
    const app = this.find(appId)
    const plain = PLAIN_STEPS.find((each) => each === step)
    if (step === 'state') return app?.state ?? 'terminated'
    if (step === 'presentation') return app?.presentation ?? 'offscreen'
    if (step === 'load' || step === 'activate') {
      const loaded = app ?? this.#load(appId)
      const target = params.target === 'background' ? 'background' : 'foreground'
      if (step === 'activate') loaded.activate(target, params.intent ?? HOME)
    } else if (step === 'terminate') {
      app?.announceTermination()
      app?.terminate()
    } else if (plain) app?.[plain]()
    else throw invalidParams('there is no such step')
    return null
  }

  #load(appId: string): ManagedApp {
    const app = new ManagedApp(new AppLink(this.platform, appId), (state) => this.#onEntering(appId, state))
    this.#apps.set(appId, app)
    return app
  }

  #onEntering(appId: string, state: State): void {
    const app = this.#apps.get(appId)
    if (!app || (state !== 'foreground' && state !== 'terminated')) return
    this.#stack.delete(app)
    if (state === 'terminated') return this.#forget(appId)
    for (const other of this.#stack)
      if (other.state === 'foreground' && !this.#has('several-foreground-apps')) other.displace()
    this.#stack.add(app)
  }

  #forget(appId: string): void {
    this.#apps.delete(appId)
    if (!this.#has('closes-ended-apps')) return
    for (const client of this.platform.clients) if (client.appId === appId) setImmediate(() => client.channel.close())
  }

  #ready({ client }: Call): null {
    const app = this.find(client.appId)
    if (!app?.answer('initialize', 'result') && app?.isProvider && !this.#has('tolerates-second-ready')) {
      if (!this.#has('survives-second-ready')) app.terminate()
      throw refused('The app is not initializing')
    }
    return null
  }

  #answerer(transition: Transition, outcome: 'result' | 'error'): Handlers[string] {
    return ({ client, params }) => {
      this.find(client.appId)?.answer(transition, outcome, params.correlationId)
      return null
    }
  }

  /** Serves an app's request about itself. `move` says whether it is respected. */
  #grant({ client, method }: Call, move: (app: ManagedApp) => boolean): null {
    const app = this.find(client.appId)
    if (this.#has('drops-app-requests', method.name)) return null
    const isRespected = app && !this.#has('refuses-app-requests', method.name) && move(app)
    return isRespected ? null : this.#refuse('The app cannot be moved now')
  }

  // The default app is the platform's own home screen, which is no Firebolt app.
  #giveWay(app: ManagedApp, target: Json | undefined): boolean {
    if (app.state !== 'foreground' || !app.background()) return false
    const last = [...this.#stack].findLast((other) => other !== app)
    if (target === 'lastApp' && !this.#has('forgets-last-app')) last?.activate('foreground', HOME)
    return true
  }

  #manage({ params }: Call, step: 'terminate' | 'suspend' | 'resume'): null {
    if (!this.#has('ignores-app-management')) this.find(textParam(params, 'appId'))?.[step]()
    return null
  }

  #refuse(why: string): null {
    if (this.#has('refusals-look-served')) return null
    throw refused(why)
  }

  #has(name: FaultOrQuirk, method?: string): boolean {
    return this.platform.behaviour.has(name, method)
  }
}

export function loadingScreenHandlers({ parts }: Platform): Handlers {
  const answer =
    (outcome: 'result' | 'error'): Handlers[string] =>
    ({ client, params }) => {
      const manager = parts.find((part) => part instanceof AppManager)
      manager?.find(client.appId)?.screen.answer(params.correlationId, outcome)
      return null
    }
  return { 'Presentation.loadingScreenResult': answer('result'), 'Presentation.loadingScreenError': answer('error') }
}
