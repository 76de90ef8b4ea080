// The three ways in which an intent reaches an app.
import {
  blockedBy,
  describeAnswer,
  evidenceFrom,
  Finding,
  notRun,
  type App,
  type CheckContext,
  type CheckOptions,
  type Frame,
  type Subscription,
} from '../../src/engine/api.js'
import { valueAt, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { requireAppId } from './apps.js'
import { framesOf, listen, refuseGarbled } from './listening.js'
import { readUntil } from './readings.js'
import { implemented, LAUNCHER } from './state.js'

export interface Arrival {
  /** Absent if nothing came. */
  intent: Json | undefined
  frames: readonly Frame[]
}

export interface IntentRoute {
  /** The method that the route's checks are named after. */
  method: Method
  options: Required<Pick<CheckOptions, 'calls' | 'needs' | 'dependsOn' | 'watches' | 'stage'>>
  /** Whether the loaded release can express the intent here. */
  takes: (intent: Json) => boolean
  /** Whether the platform may put its own word in `context.source`. */
  namesSource?: boolean
  /** Gets ready, and returns a function that sends one intent. */
  open: (context: CheckContext) => Promise<(intent: Json) => Promise<Arrival>>
}

export const DELIVERED = 'intents.delivered'

export function intentRoutesOf(spec: Specification): IntentRoute[] {
  const [parameters, event, launch] = ['Parameters.initialization', 'Discovery.onNavigateTo', 'Discovery.launch'].map(
    (name) => spec.methods.get(name),
  )
  return [
    ...(parameters ? [atLaunch(spec, parameters)] : []),
    ...(event ? [whileRunning(spec, event)] : []),
    ...(event && launch ? [fromAnotherApp(spec, event, launch)] : []),
  ]
}

function atLaunch({ schemas }: Specification, method: Method): IntentRoute {
  return {
    method,
    options: {
      calls: [method],
      needs: ['lifecycle'],
      dependsOn: implemented(method),
      watches: [LAUNCHER],
      stage: 'events',
    },
    takes: (navigateTo) => schemas.accepts(method.result, { discovery: { navigateTo } }),
    open: (context) =>
      Promise.resolve(async (intent) => {
        const app = await context.openApp({ calls: [method], state: 'initializing', intent })
        const { value, evidence } = await readUntil(context, { app, method }, () => true)
        await app.close()
        return { intent: valueAt(value, ['discovery', 'navigateTo']), frames: evidence.frames }
      }),
  }
}

function whileRunning({ schemas }: Specification, event: Method): IntentRoute {
  return {
    method: event,
    options: {
      calls: [event],
      needs: ['lifecycle', 'intent'],
      dependsOn: implemented(event),
      watches: [LAUNCHER, event.name],
      stage: 'events',
    },
    takes: (intent) => schemas.accepts(event.result, intent),
    async open(context) {
      const { appId, subscription } = await openRecipient(context, event)
      return async (intent) => {
        subscription.forget()
        await context.control('intent', { appId, intent })
        return arrivalAt(subscription, [])
      }
    },
  }
}

function fromAnotherApp({ schemas }: Specification, event: Method, launch: Method): IntentRoute {
  return {
    method: launch,
    options: {
      calls: [event, launch],
      needs: ['lifecycle'],
      dependsOn: implemented(event, launch),
      watches: [LAUNCHER, event.name],
      stage: 'actions',
    },
    takes: (intent) =>
      schemas.accepts(launch.paramsSchema, { appId: 'app', intent }) && schemas.accepts(event.result, intent),
    namesSource: true,
    async open(context) {
      const { appId, subscription } = await openRecipient(context, event)
      return async (intent) => {
        subscription.forget()
        const response = await context.main.call(launch, { appId, intent })
        if (response.kind === 'result' && response.result !== false) return arrivalAt(subscription, response.frames)

        // If a plain launch fares no better, the platform objects to the app and not to the intent.
        const plain = response.kind === 'error' && (await context.main.call(launch, { appId, intent: HOME }))
        if (!plain || plain.kind === 'error')
          throw (
            blockedBy(response) ??
            notRun('the platform declines to launch the test app', `It gave ${describeAnswer(response)}.`)
          )
        throw new Finding(DELIVERED, {
          ...evidenceFrom(response),
          cause: 'a valid intent is refused',
          expected: 'a result',
        })
      }
    },
  }
}

export const HOME = { action: 'home', context: { source: 'voice' } }

/** A running app that listens for intents. */
export async function openRecipient(
  context: CheckContext,
  event: Method,
): Promise<{ app: App; appId: string; subscription: Subscription }> {
  const app = await context.openApp({ calls: [event], state: 'foreground' })
  const appId = requireAppId(app)
  const subscription = await listen(app, event, {})
  await context.settle(subscription)
  return { app, appId, subscription }
}

async function arrivalAt(subscription: Subscription, cause: readonly Frame[]): Promise<Arrival> {
  const event = await subscription.wait()
  if (event) refuseGarbled(event)
  return { intent: event?.payload, frames: [...cause, ...framesOf(subscription)] }
}
