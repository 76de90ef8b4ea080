// Leaves two calls unanswered: one provider disconnects, and the next stays silent. A gateway may take its whole
// timeout over each, so they wait together.
import { evidenceFrom, Finding, type CheckContext, type Response } from '../../src/engine/api.js'
import { openProvider, register, within, type Provider, type Request } from './providing.js'
import { start, type Route } from './routes.js'

/** How long to wait where the target's own timeout is not known. */
const USUAL_LIMIT_MS = 20_000

export interface Abandoned {
  /** What each caller got within `limitMs`. */
  afterLeaving: Response | undefined
  afterSilence: Response | undefined
  limitMs: number
  /** From the second call to its response. */
  elapsedMs: number
  /** The silent provider, which has answered by now, and the request that it sat on. */
  provider: Provider
  request: Request
}

export async function abandon(context: CheckContext, route: Route): Promise<Abandoned> {
  const { main, timeoutMs } = context
  const leaver = await openProvider(context, route, { impatient: true })
  const { providerMs } = leaver.app.timeouts
  const limitMs = providerMs === undefined ? USUAL_LIMIT_MS : providerMs + timeoutMs
  const call = (): Promise<Response> => start(main, route.method, undefined, limitMs + 2 * timeoutMs)
  const successor = await context.openApp({ calls: [route.request], other: true, impatient: true })

  const orphan = await leaver.take(call())
  await leaver.app.vanish()
  // Ripple remembers a provider that has left until another one has registered and unregistered.
  const provider = await register(route, successor)
  await context.settle(provider.requests)
  const startedAt = performance.now()
  const { response, request } = await provider.take(call())
  const [afterLeaving, [afterSilence, elapsedMs]] = await Promise.all([
    within(context, orphan.response, limitMs),
    within(context, response, limitMs).then((outcome) => [outcome, Math.round(performance.now() - startedAt)] as const),
  ])

  // A late answer may be refused. It also ends the call on a platform that is still waiting.
  await provider.offer(request)
  if (!afterSilence) await within(context, response)
  return { afterLeaving, afterSilence, limitMs, elapsedMs, provider, request }
}

export function requireErrorAfterLeaving({ afterLeaving, limitMs }: Abandoned): void {
  if (afterLeaving?.kind === 'error') return
  throw new Finding('pass-through.provider-leaves', {
    cause: `a call whose provider has left gets ${afterLeaving ? 'a result' : 'no reply'}`,
    expected: 'an error',
    ...(afterLeaving ? evidenceFrom(afterLeaving) : { actual: `nothing within ${limitMs} ms` }),
  })
}
