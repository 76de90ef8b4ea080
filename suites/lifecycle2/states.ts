import { Finding, type Check } from '../../src/engine/api.js'
import type { Lifecycle2State } from '../../src/spec/method-facts.js'
import { wellFormed } from '../common/defined.js'
import { framesOf } from '../common/listening.js'
import { readUntil } from '../common/readings.js'
import { hasReached, launchInto, lifecycle2Check, watch, type Lifecycle2Api } from './api.js'

const STATE = 'lifecycle2.state'
const AFTER = 'lifecycle2.event-after-transition'

/** The states in which an app stays until it is moved. */
const RESTING: Lifecycle2State[] = ['paused', 'active', 'suspended', 'hibernated']

export function stateChecks(api: Lifecycle2Api): Check[] {
  return [...RESTING.map((state) => reported(api, state)), eventAfterTransition(api)]
}

function reported({ state: method }: Lifecycle2Api, state: Lifecycle2State): Check {
  const options = { clauses: [STATE], calls: [method], dependsOn: wellFormed(method) }
  return lifecycle2Check(`state-${state}`, options, async (context) => {
    const { app } = await launchInto(context, state, { calls: [method] })

    const { holds, evidence } = await readUntil(context, { app, method }, (value) => value === state)
    if (holds) return `An app that is ${state} is told so.`
    throw new Finding(STATE, {
      cause: 'Lifecycle2.state gives another state than the app is in',
      expected: JSON.stringify(state),
      ...evidence,
    })
  })
}

function eventAfterTransition(api: Lifecycle2Api): Check {
  const calls = [api.state, api.event]
  const options = { clauses: [AFTER], calls, dependsOn: ['lifecycle2/state-active', 'lifecycle2/paused-to-active'] }
  return lifecycle2Check('event-after-transition', options, async (context) => {
    const { app, moveTo } = await launchInto(context, 'paused', { calls })
    const subscription = await watch(context, api, app)

    // A control may return long after the event, so the question does not wait for it.
    const asked = subscription
      .wait({ until: () => hasReached(subscription, 'active') })
      .then(() => readUntil(context, { app, method: api.state }, () => true))
    const [, { value, evidence }] = await Promise.all([moveTo('active'), asked])

    if (value !== 'paused' || !hasReached(subscription, 'active')) return 'The app was active when it heard so.'
    throw new Finding(AFTER, {
      cause: 'a transition is announced before it has taken place',
      expected: '"active"',
      actual: evidence.actual,
      frames: [...framesOf(subscription), ...evidence.frames],
    })
  })
}
