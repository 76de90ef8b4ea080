// The device manifest's provider policy: in which states an app is a candidate.
import { Finding, notApplicable, notRun, type Check } from '../../src/engine/api.js'
import { within } from '../common/providing.js'
import type { Route } from '../common/routes.js'
import { callPanel, openMember, openPanel, policyOf, PROVIDER_STATES, routeCheck } from './panel.js'

const STATES = 'pass-through-aggregation.policy-states'

export function policyChecks(route: Route): Check[] {
  const options = { clauses: [STATES], after: ['one-provider'], needs: ['apps' as const, 'lifecycle' as const] }
  return [
    routeCheck('policy', route, options, async (context) => {
      if (!context.deviceManifest)
        throw notRun('needs the device manifest: name a copy as "deviceManifest" in a profile')
      const policy = policyOf(context, route)
      const state = policy && PROVIDER_STATES.find((each) => !policy.lifecycle.includes(each))
      if (!state) throw notApplicable('no provider policy keeps a running app from providing the capability')

      const panel = [...(await openPanel(context, route, 1)), await openMember(context, route, { state })]
      await context.settle()
      const round = await callPanel(context, route, panel, (provider, request) => provider.offer(request))
      await within(context, round.response)
      const unwanted = round.requests[1]
      if (!unwanted) return `An app in the ${state} state, which the policy leaves out, was not asked.`
      throw new Finding(STATES, {
        cause: 'an app is asked in a state that the provider policy leaves out',
        expected: `no request to an app in the ${state} state`,
        actual: 'the request shown',
        frames: [unwanted.frame],
      })
    }),
  ]
}
