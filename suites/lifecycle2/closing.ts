// What the platform does when an active app asks to close.
import { Finding, prerequisite, type Check } from '../../src/engine/api.js'
import { unlessEnded } from '../common/apps.js'
import { wellFormed } from '../common/defined.js'
import { heardOn } from '../common/listening.js'
import { eventually } from '../common/readings.js'
import { hasReached, launchInto, lifecycle2Check, stepsOf, watch, type Lifecycle2Api } from './api.js'

const CLOSE = 'lifecycle2.close'
const TYPE = 'lifecycle2.close-type'

const TYPES: [name: string, type: string, ends: boolean][] = [
  ['deactivate', 'deactivate', false],
  ['unload', 'unload', true],
  ['kill-reload', 'killReload', true],
  ['kill-reactivate', 'killReactivate', true],
]

export function closeChecks(api: Lifecycle2Api): Check[] {
  return TYPES.map(([name, type, ends]) => closeCheck(api, name, type, ends))
}

function closeCheck(api: Lifecycle2Api, name: string, type: string, ends: boolean): Check {
  const calls = [api.close, api.event]
  const options = {
    clauses: [CLOSE, TYPE],
    calls,
    dependsOn: [...wellFormed(api.close), 'lifecycle2/active-to-paused'],
  }
  return lifecycle2Check(`close-${name}`, options, async (context) => {
    const { app } = await launchInto(context, 'active', { calls })
    const subscription = await watch(context, api, app)

    // A killed app may hear neither an answer nor an event: its connection just ends.
    const response = await unlessEnded(app, app.call(api.close, { type }))
    if (response) prerequisite(response, api.close.name)

    const hasEnded = (): boolean => !app.isConnected || hasReached(subscription, 'terminating')
    const hasLeft = (): boolean => hasEnded() || stepsOf(subscription).length > 0
    await eventually(context, context.timeoutMs, () => Promise.resolve(ends ? hasEnded() : hasLeft()), Boolean)
    if (!ends) await context.pause(2 * context.graceMs)

    const { actual, frames = [] } = heardOn(subscription)
    const seen = { actual, frames: [...(response?.frames ?? []), ...frames] }
    if (!hasLeft())
      throw new Finding(CLOSE, {
        cause: 'an app that asks to close stays active',
        expected: 'it leaves active',
        ...seen,
      })
    if (hasEnded() === ends) return `After closing with ${type}, the app ${ends ? 'ended' : 'stayed loaded'}.`
    throw new Finding(TYPE, {
      cause: ends ? 'an app that asks to end stays loaded' : 'an app that asks only to be deactivated is ended',
      expected: ends ? 'it reaches terminating, or its connection ends' : 'it stays loaded',
      ...seen,
    })
  })
}
