// A call that nobody has registered for. The device may have a provider of its own, which the tool cannot see.
import {
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  idOf,
  prerequisite,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { isGatewayRefusal, register, servedElsewhere, within, type Request } from '../common/providing.js'
import { onRoute, start, type Route } from '../common/routes.js'

const CLAUSE = 'pass-through.no-provider'

export function noProviderChecks(route: Route): Check[] {
  const { method } = route
  return [
    check('pass-through/no-provider', { ...onRoute(route), method, clauses: [CLAUSE] }, async (context) => {
      return `With no provider, the call got ${describeAnswer(await refusalOf(context, route))}.`
    }),

    check(
      'pass-through/no-provider-code',
      { ...onRoute(route, idOf('pass-through/no-provider', method)), method, clauses: [CLAUSE] },
      async (context) => {
        const response = await refusalOf(context, route)
        if (errorCodeOf(response) === Errors.unavailable) return 'With no provider, the call got -50300.'
        throw new Finding(CLAUSE, {
          cause: `a call with no provider gets ${describeAnswer(response)}`,
          expected: 'error -50300',
          ...evidenceFrom(response),
        })
      },
    ),
  ]
}

async function refusalOf(context: CheckContext, route: Route): Promise<Response> {
  // The last check's provider may take a moment to go.
  await context.settle()
  const pending = start(context.main, route.method)
  const prompt = await within(context, pending, context.lagMs / 2)
  if (prompt && isGatewayRefusal(prompt)) return prompt
  if (prompt && errorCodeOf(prompt) === Errors.unpermitted) prerequisite(prompt, route.method.name)
  if (prompt) throw servedElsewhere()

  const queued = await drain(context, route, pending)
  if (!queued) {
    const late = await pending
    if (errorCodeOf(late) === Errors.unavailable) return late
    throw servedElsewhere()
  }
  throw new Finding(CLAUSE, {
    cause: 'a call with no provider is kept, and handed to the next one that registers',
    expected: 'error -50300',
    actual: 'no reply, and then the request shown',
    frames: [queued.frame],
  })
}

/**
 * A call that is still waiting is either with a provider of the device's own, or in a queue, where it must not be left
 * for a later check. Returns its request if a new provider is handed it.
 */
export async function drain(
  context: CheckContext,
  route: Route,
  pending: Promise<Response>,
): Promise<Request | undefined> {
  const provider = await register(route, await context.openApp({ calls: [route.request], other: true }))
  await Promise.race([pending, provider.requests.wait()])
  const [queued] = provider.received
  if (!queued) return undefined
  await provider.answer(queued)
  await within(context, pending)
  return queued
}
