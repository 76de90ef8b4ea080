import { Finding, notRun, Skip, type App, type Check, type Subscription } from '../../src/engine/api.js'
import type { Lifecycle2State } from '../../src/spec/method-facts.js'
import type { Specification } from '../../src/spec/model.js'
import { heardOn, refuseGarbled } from '../common/listening.js'
import { resultOf } from '../common/readings.js'
import { implemented, LAUNCHER } from '../common/state.js'
import { hasReached, launchInto, lifecycle2Check, stepsOf, watch, type Lifecycle2Api } from './api.js'

const EVENT = 'lifecycle2.event'
const BOTH_STATES = 'lifecycle2.both-states'
const OWN_ONLY = 'lifecycle2.own-app-only'

const TRANSITIONS: [Lifecycle2State, Lifecycle2State][] = [
  ['initializing', 'paused'],
  ['paused', 'active'],
  ['active', 'paused'],
  ['paused', 'suspended'],
  ['suspended', 'paused'],
  ['suspended', 'hibernated'],
  ['hibernated', 'suspended'],
  ['paused', 'terminating'],
]

export function transitionChecks(api: Lifecycle2Api): Check[] {
  return [...TRANSITIONS.map(([from, to]) => transition(api, from, to)), ownAppOnly(api)]
}

function transition(api: Lifecycle2Api, from: Lifecycle2State, to: Lifecycle2State): Check {
  const options = { clauses: [EVENT, BOTH_STATES], calls: [api.event], dependsOn: implemented(api.event) }
  return lifecycle2Check(`${from}-to-${to}`, options, async (context) => {
    const { app, moveTo } = await launchInto(context, from, { calls: [api.event] })
    const subscription = await watch(context, api, app)
    // Firebolt 8 has no call to say "ready", so a platform may leave `initializing` in its own time.
    const mayHaveLeft = from === 'initializing' && !(await isInitializing(api, app))

    await moveTo(to)

    const isReadable = (): boolean => stepsOf(subscription).length >= subscription.events.length
    await subscription.wait({
      until: () =>
        hasReached(subscription, to) || !isReadable() || stepsOf(subscription).some((step) => !step.newState),
    })
    await context.pause(context.graceMs)
    if (mayHaveLeft && subscription.events.length === 0)
      throw notRun('the app may have left initializing before it could subscribe')
    subscription.events.forEach(refuseGarbled)
    if (!isReadable()) throw finding(subscription, EVENT, 'an event is not a list of steps', from, to)
    expectWay(context.spec, subscription, from, to)
    return `The app heard once that it went from ${from} to ${to}.`
  })
}

function expectWay(
  { schemas }: Specification,
  subscription: Subscription,
  from: Lifecycle2State,
  to: Lifecycle2State,
): void {
  const steps = stepsOf(subscription)
  const wrong = (cause: string, clause = EVENT): Finding => finding(subscription, clause, cause, from, to)
  if (steps.length === 0) throw wrong('a transition is not announced')
  if (steps.some(({ oldState, newState }) => !oldState || !newState))
    throw wrong('a step lacks "oldState" or "newState"', BOTH_STATES)

  // Whatever comes after the last step that we asked for is the platform's own doing, or another check's subject.
  const way = steps.slice(0, steps.findLastIndex(({ newState }) => newState === to) + 1)
  if (way.length === 0) throw wrong('an event has the wrong "newState"')
  if (!schemas.accepts(subscription.method.result, way)) throw wrong('an event names an unknown state')
  if (new Set(way.map((step) => JSON.stringify(step))).size < way.length)
    throw wrong('a transition is announced more than once')
  if (way.some(({ oldState }, index) => oldState !== (way[index - 1]?.newState ?? from)))
    throw wrong('an event has the wrong "oldState"')
}

function finding(subscription: Subscription, clause: string, cause: string, from: string, to: string): Finding {
  return new Finding(clause, { cause, expected: `steps that lead from ${from} to ${to}`, ...heardOn(subscription) })
}

async function isInitializing({ state }: Lifecycle2Api, app: App): Promise<boolean> {
  try {
    return resultOf(await app.call(state)) === 'initializing'
  } catch (error) {
    // The getter's own defects are for its own checks.
    if (error instanceof Finding || error instanceof Skip) return false
    throw error
  }
}

function ownAppOnly(api: Lifecycle2Api): Check {
  const calls = [api.event]
  const options = { clauses: [OWN_ONLY], calls, touches: [LAUNCHER], dependsOn: ['lifecycle2/paused-to-active'] }
  return lifecycle2Check('own-app-only', options, async (context) => {
    const bystander = await launchInto(context, 'paused', { calls })
    const moved = await launchInto(context, 'paused', { calls, distinct: true })
    const [silent, witness] = await Promise.all([watch(context, api, bystander.app), watch(context, api, moved.app)])

    await moved.moveTo('active')

    await witness.wait()
    await bystander.app.quiet()
    if (!hasReached(silent, 'active')) return "An app heard nothing of another's transition."
    throw new Finding(OWN_ONLY, {
      cause: "an app hears another app's transitions",
      expected: 'no event',
      ...heardOn(silent),
    })
  })
}
