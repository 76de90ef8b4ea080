// The Lifecycle2 module, and launched apps that use it.
import {
  check,
  notRun,
  type App,
  type AppOptions,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Subscription,
} from '../../src/engine/api.js'
import { itemsOf, member, type Json } from '../../src/spec/json.js'
import type { Lifecycle2State } from '../../src/spec/method-facts.js'
import type { Method } from '../../src/spec/model.js'
import { listen } from '../common/listening.js'

export interface Lifecycle2Api {
  state: Method
  close: Method
  event: Method
}

export interface Launched {
  app: App
  moveTo: (state: Lifecycle2State) => Promise<unknown>
}

/** A state that the step leaves out is null. */
export type Step = { oldState: Json; newState: Json }

/** The way to each state from a launch. */
const WAYS: Record<Lifecycle2State, Lifecycle2State[]> = {
  initializing: [],
  paused: ['paused'],
  active: ['paused', 'active'],
  suspended: ['paused', 'suspended'],
  hibernated: ['paused', 'suspended', 'hibernated'],
  terminating: ['paused', 'terminating'],
}

export function lifecycle2Check(name: string, options: CheckOptions, run: Check['run']): Check {
  return check(`lifecycle2/${name}`, { ...options, stage: 'actions', needs: ['lifecycle', 'lifecycle2'] }, run)
}

export async function launchInto(
  context: CheckContext,
  state: Lifecycle2State,
  options: AppOptions,
): Promise<Launched> {
  const app = await context.openApp({ ...options, state: 'initializing' })
  const { id: appId } = app
  if (!app.launch || appId === undefined) throw notRun('the app could not be launched')
  const moveTo: Launched['moveTo'] = (next) => context.control('lifecycle2', { appId, state: next })
  for (const next of WAYS[state]) await moveTo(next)
  return { app, moveTo }
}

/** Subscribes, and forgets whatever was still on its way from the launch. */
export async function watch(context: CheckContext, { event }: Lifecycle2Api, app: App): Promise<Subscription> {
  const subscription = await listen(app, event, {})
  await context.settle(subscription)
  return subscription
}

/** The steps of all events so far, in order. */
export function stepsOf({ events }: Subscription): Step[] {
  return events
    .flatMap(({ payload }) => itemsOf(payload))
    .map((step) => ({ oldState: member(step, 'oldState') ?? null, newState: member(step, 'newState') ?? null }))
}

export const hasReached = (subscription: Subscription, state: Lifecycle2State): boolean =>
  stepsOf(subscription).some(({ newState }) => newState === state)
