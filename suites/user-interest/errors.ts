// What the caller of Content.requestUserInterest gets when the provider has no entity, or takes too long.
import {
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  sentence,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { capability } from '../../src/spec/capabilities.js'
import { member, sameJson, valueAt, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { abandon, requireErrorAfterLeaving, type Abandoned } from '../common/abandoning.js'
import { openProvider, outcomeOf, relayError } from '../common/providing.js'
import { onWorkingRoute, start, valuesOf, type Route } from '../common/routes.js'

const INTEREST = capability('discovery:interest')
const [TIMEOUT, LATE] = ['user-interest.timeout', 'user-interest.late-answer']
/** Timers are not exact, and a gateway's clock is not ours. */
const EARLIEST = 0.9

const namesCapability = (response: Response): boolean =>
  response.kind === 'error' && valueAt(response.error, ['data', 'capability']) === INTEREST

export function errorCapabilityCheck(route: Route, errorMethod: Method): Check {
  const clause = 'user-interest.error-capability'
  return check(
    'user-interest/error-capability',
    { ...onWorkingRoute(route, errorMethod), clauses: [clause] },
    async (context) => {
      const provider = await openProvider(context, route)
      const plain = { code: -40400, message: 'Nothing is on screen.' }
      const errors: [JsonObject, string][] = [
        [plain, "a provider's error is passed on without data.capability"],
        [
          { ...plain, data: { capability: capability('device:id') } },
          "a provider's own data.capability is not overwritten",
        ],
      ]
      for (const [error, cause] of errors) {
        const response = await relayError(
          context,
          provider,
          start(context.main, route.method),
          errorMethod,
          error,
        ).catch((thrown: unknown) => {
          throw thrown instanceof Finding
            ? notRun(
                "the provider's error did not reach the caller",
                `See ${idOf('pass-through/error', route.method)}.`,
              )
            : thrown
        })
        if (!namesCapability(response))
          throw new Finding(clause, {
            cause,
            expected: JSON.stringify({ data: { capability: INTEREST } }),
            ...evidenceFrom(response),
          })
      }
      return 'The capability was added to one error, and overwritten in another.'
    },
  )
}

export function timeoutCheck(route: Route): Check {
  const clauses = [TIMEOUT, LATE, 'pass-through.provider-leaves']
  return check('user-interest/timeout', { ...onWorkingRoute(route), clauses }, async (context) => {
    const abandoned = await abandon(context, route)
    requireTimeout(abandoned)
    await refuseLateAnswer(context, route, abandoned)
    requireErrorAfterLeaving(abandoned)
    return `A silent provider gave -50400 after ${abandoned.elapsedMs} ms, and its late answer was ignored.`
  })
}

function requireTimeout({ afterSilence: response, elapsedMs, limitMs, provider, request }: Abandoned): void {
  const { providerMs } = provider.app.timeouts
  const expected = `error -50400 with data.capability${providerMs === undefined ? '' : `, after ${providerMs} ms`}`
  if (!response) {
    if (providerMs === undefined)
      throw notRun(`no timeout came within ${limitMs} ms: set timeouts.providerMs in a profile`)
    throw new Finding(TIMEOUT, {
      cause: 'a silent provider is not timed out',
      expected,
      actual: `nothing within ${limitMs} ms`,
      frames: [request.frame],
    })
  }
  const finding = (cause: string): Finding =>
    new Finding(TIMEOUT, {
      cause,
      message: `${sentence(cause)} It came after ${elapsedMs} ms.`,
      expected,
      ...evidenceFrom(response),
    })
  if (errorCodeOf(response) !== Errors.providerTimeout)
    throw finding(`a silent provider gives ${describeAnswer(response)}`)
  if (!namesCapability(response)) throw finding('the timeout error does not name the capability')
  if (providerMs !== undefined && elapsedMs < providerMs * EARLIEST) throw finding('the timeout error comes early')
}

// The late answer was the first example. A second reply to the old call is for json-rpc's audit to report.
async function refuseLateAnswer(context: CheckContext, route: Route, { provider }: Abandoned): Promise<void> {
  const [late, fresh] = valuesOf(context.spec, route.answer, 'result')
  const next = await provider.watch(start(context.main, route.method))
  const { request } = next
  if (request) await provider.answer(request, fresh)
  const response = await (request ? outcomeOf(context, { ...next, request }, TIMEOUT) : next.response)
  if (
    response.kind === 'error' ||
    ![response.result, member(response.result, 'entity')].some((each) => sameJson(each, late))
  )
    return
  throw new Finding(LATE, {
    cause: 'an answer that came too late is given to the next caller',
    expected: 'the answer to that call',
    ...evidenceFrom(response),
  })
}
