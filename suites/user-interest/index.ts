import type { Suite } from '../../src/engine/api.js'
import { feedsOf, REQUEST_USER_INTEREST, routesOf } from '../common/routes.js'
import { errorCapabilityCheck, timeoutCheck } from './errors.js'
import { invalidEntityCheck } from './invalid-entity.js'

export const userInterest: Suite = {
  name: 'user-interest',
  summary: "An app's entity reaches those who listen or ask for it; errors and timeouts name the capability.",
  checks: (spec) => [
    ...feedsOf(spec)
      .filter(({ event }) => event.name === 'Content.onUserInterest')
      .map(invalidEntityCheck),
    ...routesOf(spec)
      .filter(({ method }) => method.name === REQUEST_USER_INTEREST)
      .flatMap((route) => [...(route.error ? [errorCapabilityCheck(route, route.error)] : []), timeoutCheck(route)]),
  ],
}
