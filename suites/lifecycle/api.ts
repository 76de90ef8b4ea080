// The Lifecycle module, and launched apps that use it.
import {
  check,
  notRun,
  type App,
  type AppOptions,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Response,
  type Subscription,
} from '../../src/engine/api.js'
import { capitalised } from '../../src/spec/derive.js'
import type { AppState } from '../../src/spec/method-facts.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { unlessEnded } from '../common/apps.js'
import { inOrderOfArrival, listen, type NamedEvent } from '../common/listening.js'
import { resultOf } from '../common/readings.js'
import { implemented } from '../common/state.js'

export interface LifecycleApi {
  state: Method
  ready: Method
  close: Method
  finished: Method
  events: Method[]
}

const ANNOUNCED: AppState[] = ['inactive', 'foreground', 'background', 'suspended', 'unloading']

export const eventNameOf = (state: string): string => `Lifecycle.on${capitalised(state)}`

export function lifecycleApi({ methods }: Specification): LifecycleApi | undefined {
  const [state, ready, close, finished] = ['state', 'ready', 'close', 'finished'].map((name) =>
    methods.get(`Lifecycle.${name}`),
  )
  const events = ANNOUNCED.flatMap((each) => methods.get(eventNameOf(each)) ?? [])
  return state && ready && close && finished && events.length === ANNOUNCED.length
    ? { state, ready, close, finished, events }
    : undefined
}

export function lifecycleCheck(
  api: LifecycleApi,
  name: string,
  options: CheckOptions,
  run: (context: CheckContext) => Promise<string>,
): Check {
  const { needs = [], dependsOn = [] } = options
  return check(
    `lifecycle/${name}`,
    {
      ...options,
      stage: 'actions',
      needs: ['lifecycle', ...needs],
      dependsOn: [...implemented(api.state, ...api.events), ...dependsOn],
    },
    run,
  )
}

export async function launch(
  { openApp }: CheckContext,
  options: AppOptions,
): Promise<[App, NonNullable<App['launch']>]> {
  const app = await openApp(options)
  if (!app.launch) throw notRun('the app could not be launched')
  return [app, app.launch]
}

/** An app's subscriptions to every lifecycle event. */
export class Watch {
  private constructor(private readonly subscriptions: Subscription[]) {}

  static async start(context: CheckContext, api: LifecycleApi, app: App): Promise<Watch> {
    const subscriptions = await Promise.all(api.events.map((event) => listen(app, event, {})))
    await context.settle(...subscriptions)
    return new Watch(subscriptions)
  }

  get events(): NamedEvent[] {
    return inOrderOfArrival(this.subscriptions)
  }

  async wait(): Promise<void> {
    await this.subscriptions[0]?.wait({ until: () => this.events.length > 0 })
  }
}

/** The answer to `Lifecycle.state`, or nothing if the platform has ended the app's connection. */
export const askState = ({ state }: LifecycleApi, app: App): Promise<Response | undefined> =>
  unlessEnded(app, app.call(state))

export const isIn = (response: Response | undefined, state: AppState): boolean => resultOf(response) === state
