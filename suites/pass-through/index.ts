import type { Suite } from '../../src/engine/api.js'
import { namesProvider } from '../common/composition.js'
import { feedsOf, REQUEST_USER_INTEREST, routesOf } from '../common/routes.js'
import {
  concurrentCheck,
  errorCheck,
  parametersCheck,
  providerIdCheck,
  resultCheck,
  unansweredCheck,
} from './answers.js'
import { focusCheck, launchCheck, rivalIdCheck } from './best-candidate.js'
import { askedCheck, unpermittedCheck, unregisteredCheck } from './candidates.js'
import { noProviderChecks } from './no-provider.js'
import { dispatchCheck, nonCandidateCheck, payloadCheck, pusherIdCheck, subscriptionCheck } from './notifications.js'

export const passThrough: Suite = {
  name: 'pass-through',
  summary: 'A call or event that another app provides reaches the right app, and its answer comes back intact.',
  checks: (spec) => [
    ...feedsOf(spec).flatMap((feed) => [
      subscriptionCheck(spec, feed),
      dispatchCheck(feed),
      payloadCheck(feed),
      ...(namesProvider(spec, feed.event, feed.push.params.at(-1)) ? [pusherIdCheck(feed)] : []),
      nonCandidateCheck(feed),
    ]),
    // In this order, a provider that lingers after it has left cannot spoil the checks that need none.
    ...routesOf(spec).flatMap((route) => [
      ...noProviderChecks(route),
      askedCheck(route),
      parametersCheck(route),
      resultCheck(route),
      ...(namesProvider(spec, route.method, route.answer.params.at(-1))
        ? [providerIdCheck(route), rivalIdCheck(route)]
        : []),
      ...(route.error ? [errorCheck(route, route.error)] : []),
      concurrentCheck(route),
      unregisteredCheck(route),
      unpermittedCheck(route),
      focusCheck(route),
      launchCheck(route),
      ...(route.method.name === REQUEST_USER_INTEREST ? [] : [unansweredCheck(route)]),
    ]),
  ],
}
