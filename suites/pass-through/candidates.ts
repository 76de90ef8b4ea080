// Who may be asked: apps that are permitted to provide, and have registered.
import {
  check,
  evidenceFrom,
  Finding,
  notApplicable,
  notRun,
  prerequisite,
  type App,
  type Check,
  type CheckContext,
  type Evidence,
  type Response,
} from '../../src/engine/api.js'
import type { Method } from '../../src/spec/model.js'
import { isOpenToAll, permissionsFor } from '../../src/spec/permissions.js'
import {
  isGatewayRefusal,
  openProvider,
  Provider,
  requireAdmitted,
  servedElsewhere,
  within,
} from '../common/providing.js'
import { onRoute, onWorkingRoute, start, type Route } from '../common/routes.js'
import { implemented } from '../common/state.js'
import { drain } from './no-provider.js'

export const afterAsked = (route: Route): ReturnType<typeof onRoute> & { method: Method } => ({
  ...onWorkingRoute(route),
  method: route.method,
})

/** Makes a call, has whichever providers are asked answer it, and says which those were. */
export async function poll(
  context: CheckContext,
  { method }: Route,
  providers: Provider[],
): Promise<{ asked: Provider[]; response: Promise<Response> }> {
  const response = start(context.main, method)
  await Promise.race(providers.map((provider) => provider.watch(response)))
  await context.pause(context.graceMs)
  const first = providers.find(({ received }) => received.length > 0)
  const request = first?.received[0]
  if (request) {
    // An app that should not have been asked may be refused, so any of them may have to end the call.
    await Promise.all(providers.map((provider) => provider.offer(request)))
    await within(context, response)
  }
  await Promise.all(providers.map(({ app }) => app.ping()))
  return { asked: providers.filter(({ received }) => received.length > 0), response }
}

export function askedCheck(route: Route): Check {
  const clauses = [
    'pass-through.only-candidate',
    'pass-through.candidates',
    'pass-through.routed',
    'pass-through.gateway',
  ]
  // It cannot depend on the method's own first check, which the very refusal that it looks for leaves not-run.
  const options = onRoute(route, ...implemented(route.request))
  return check('pass-through/asked', { ...options, method: route.method, clauses }, async (context) => {
    const provider = await openProvider(context, route)
    const { asked, response } = await poll(context, route, [provider])
    if (asked.length === 0) throw await passedOver(context, route, response, 'the only provider is not asked')
    return 'The only provider was asked.'
  })
}

export function unregisteredCheck(route: Route): Check {
  const clauses = ['pass-through.registered', 'pass-through.only-candidate']
  return check('pass-through/unregistered', { ...afterAsked(route), clauses }, async (context) => {
    const staying = await openProvider(context, route)
    const leaving = await openProvider(context, route, { distinct: context.can('permissions') })
    prerequisite(await leaving.requests.cancel(), 'Unregistering')
    await context.settle()

    const { asked, response } = await poll(context, route, [staying, leaving])
    if (asked.includes(leaving))
      throw wronglyAsked('pass-through.registered', 'an app that has unregistered is asked', leaving)
    if (asked.length === 0)
      throw await passedOver(
        context,
        route,
        response,
        'when one provider unregisters, the one that is left is not asked',
      )
    return 'The provider that stayed was asked, and the one that had unregistered was not.'
  })
}

export function unpermittedCheck(route: Route): Check {
  const clauses = ['pass-through.candidates']
  return check(
    'pass-through/unpermitted',
    { ...afterAsked(route), needs: ['apps', 'permissions'], clauses },
    async (context) => {
      const permitted = await openProvider(context, route)
      const app = await openUnpermitted(context, route.request, route.method)
      const intruder = new Provider(route, app, await app.subscribe(route.request))
      await context.settle()

      const { asked, response } = await poll(context, route, [permitted, intruder])
      if (asked.includes(intruder))
        throw wronglyAsked('pass-through.candidates', 'an app that may not provide is asked', intruder)
      if (asked.length === 0)
        throw await passedOver(
          context,
          route,
          response,
          'after a refused registration, the permitted provider is not asked',
        )
      return 'Only the app that is permitted to provide was asked.'
    },
  )
}

/** An app that may call `used`, but not `provided`. */
export async function openUnpermitted(context: CheckContext, provided: Method, used: Method): Promise<App> {
  const lacks = permissionsFor(provided).filter((permission) => !isOpenToAll(context.spec, permission))
  if (lacks.length === 0) throw notApplicable('every app may provide the capability')
  const app = await context.openApp({ calls: [used], lacks, other: true })
  if (context.deviceManifest?.exempts(app.id, provided.name))
    throw notRun('the device manifest exempts the app from permission checks')
  return app
}

export function wronglyAsked(clause: string, cause: string, { received }: Provider): Finding {
  return new Finding(clause, {
    cause,
    expected: 'no request to that app',
    actual: 'the request shown',
    frames: received.map(({ frame }) => frame),
  })
}

async function passedOver(
  context: CheckContext,
  route: Route,
  pending: Promise<Response>,
  cause: string,
): Promise<Error> {
  const finding = (evidence: Pick<Evidence, 'actual' | 'frames'>): Finding =>
    new Finding('pass-through.only-candidate', { cause, expected: 'a request to the registered provider', ...evidence })
  const response = await within(context, pending, context.graceMs)
  if (response) {
    requireAdmitted(route.method, response)
    return isGatewayRefusal(response) ? finding(evidenceFrom(response)) : servedElsewhere()
  }
  const queued = await drain(context, route, pending)
  return queued
    ? finding({ actual: 'the request shown, to an app that registered later', frames: [queued.frame] })
    : servedElsewhere()
}
