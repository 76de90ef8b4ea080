// What passes between the caller and its provider.
import {
  check,
  describeAnswer,
  evidenceFrom,
  Finding,
  idOf,
  notApplicable,
  prerequisite,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { member, sameJson, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { abandon, requireErrorAfterLeaving } from '../common/abandoning.js'
import {
  heldIn,
  holderOf,
  injectsCallerId,
  knownId,
  parametersOf,
  propertiesOf,
  requireProviderId,
  requireValue,
} from '../common/composition.js'
import { openProvider, outcomeOf, relayError, within, type Request } from '../common/providing.js'
import { onRoute, onWorkingRoute, start, twoCalls, valuesOf, type Route } from '../common/routes.js'
import { LAUNCHER, stateOf } from '../common/state.js'
import { afterAsked } from './candidates.js'

const holderFor = (spec: Specification, { method, answer }: Route): string | undefined =>
  holderOf(spec, method, answer.params.at(-1))

const afterResult = (route: Route): ReturnType<typeof afterAsked> => ({
  ...onRoute(route, idOf('pass-through/result', route.method)),
  method: route.method,
})

export function parametersCheck(route: Route): Check {
  const clauses = ['pass-through.parameters', 'pass-through.caller-id']
  return check('pass-through/parameters', { ...afterAsked(route), clauses }, async (context) => {
    const { spec } = context
    const { method } = route
    const declared = parametersOf(spec, route)
    const isInjected = injectsCallerId(spec, route)
    const provider = await openProvider(context, route)
    const caller = isInjected
      ? await context.openApp({ calls: [method], distinct: context.can('permissions'), other: true })
      : context.main

    for (const params of twoCalls(spec, method)) {
      const exchange = await provider.take(start(caller, method, params))
      await provider.answer(exchange.request)
      await within(context, exchange.response)
      const expected = Object.fromEntries(Object.entries(params).filter(([name]) => declared.includes(name)))
      requireParameters(
        'pass-through.parameters',
        "the caller's parameters do not reach the provider",
        exchange.request,
        expected,
      )
      if (isInjected)
        requireParameters('pass-through.caller-id', "the provider is not given the caller's appId", exchange.request, {
          appId: knownId(caller),
        })
    }
    return `The provider got the parameters of two calls${isInjected ? ", and the caller's appId" : ''}.`
  })
}

function requireParameters(
  clause: string,
  cause: string,
  { parameters, payload, frame }: Request,
  expected: JsonObject,
): void {
  if (Object.entries(expected).every(([name, value]) => sameJson(member(parameters, name), value))) return
  throw new Finding(clause, {
    cause,
    expected: JSON.stringify({ parameters: expected }),
    actual: { value: payload },
    frames: [frame],
  })
}

export function resultCheck(route: Route): Check {
  const clauses = ['pass-through.result-as-is', 'pass-through.result-composed']
  return check('pass-through/result', { ...afterAsked(route), clauses }, async (context) => {
    const holder = holderFor(context.spec, route)
    const clause = holder === undefined ? 'pass-through.result-as-is' : 'pass-through.result-composed'
    const provider = await openProvider(context, route)

    for (const value of valuesOf(context.spec, route.answer, 'result').slice(0, 2)) {
      const exchange = await provider.take(start(context.main, route.method))
      await provider.answer(exchange.request, value)
      const response = await outcomeOf(context, exchange, clause)
      if (response.kind === 'error')
        throw new Finding(clause, {
          cause: `the provider's result becomes ${describeAnswer(response)}`,
          expected: 'a result',
          ...evidenceFrom(response),
        })
      requireValue(clause, { whole: response.result, frames: response.frames }, holder, value)
      if (holder !== undefined) refuseCopies(context, route.method, response, value)
    }
    return `The provider's values arrived ${holder === undefined ? 'as they were' : `under "${holder}"`}.`
  })
}

// A result that has the value in the right place, and is invalid all the same, has it in wrong ones too.
function refuseCopies(
  { spec }: CheckContext,
  method: Method,
  response: Response & { result: Json },
  value: Json,
): void {
  const misplaced = Object.entries(propertiesOf(spec, method.result)).find(
    ([name, schema]) => sameJson(member(response.result, name), value) && !spec.schemas.accepts(schema, value),
  )
  if (!misplaced) return
  throw new Finding('pass-through.result-composed', {
    cause: "the provider's value is copied into other properties too",
    expected: `no such value under "${misplaced[0]}"`,
    ...evidenceFrom(response),
  })
}

export function providerIdCheck(route: Route): Check {
  const options = {
    ...afterResult(route),
    touches: [stateOf(route.method), LAUNCHER],
    clauses: ['pass-through.provider-id'],
  }
  return check('pass-through/provider-id', options, async (context) => {
    // Where it can, the caller takes focus after the provider, so that neither can be mistaken for it.
    const provider = await openProvider(context, route, { state: 'foreground' })
    await provider.app.launch?.moveTo('background')
    const caller = await context.openApp({
      calls: [route.method],
      distinct: context.can('permissions'),
      state: 'foreground',
    })

    const exchange = await provider.take(start(caller, route.method))
    await provider.answer(exchange.request)
    const response = await exchange.response
    return requireProviderId(
      { whole: prerequisite(response, route.method.name), frames: response.frames },
      provider.app,
    )
  })
}

export function errorCheck(route: Route, errorMethod: Method): Check {
  const options = { ...onWorkingRoute(route, errorMethod), method: route.method }
  const clauses = ['pass-through.error-relayed', 'pass-through.error-unchanged']
  return check('pass-through/error', { ...options, clauses }, async (context) => {
    const error = { code: -40400, message: 'The provider has nothing to offer.' }
    const provider = await openProvider(context, route)
    const response = await relayError(context, provider, start(context.main, route.method), errorMethod, error)

    if (response.code === error.code && member(response.error, 'message') === error.message)
      return "The provider's code and message reached the caller."
    throw new Finding('pass-through.error-unchanged', {
      cause: `a provider's error arrives with another ${response.code === error.code ? 'message' : 'code'}`,
      expected: JSON.stringify({ error }),
      ...evidenceFrom(response),
    })
  })
}

export function concurrentCheck(route: Route): Check {
  const clause = 'pass-through.correlated'
  return check('pass-through/concurrent', { ...afterResult(route), clauses: [clause] }, async (context) => {
    const { spec, main } = context
    const [one, two] = valuesOf(spec, route.answer, 'result')
    if (one === undefined || two === undefined) throw notApplicable('the provider has only one possible answer')
    const provider = await openProvider(context, route)
    const other = await context.openApp({ calls: [route.method] })

    const first = await provider.take(start(main, route.method))
    const second = await provider.watch(start(other, route.method), context.lagMs / 2)
    // The later call is answered first, unless the platform holds it back or refuses it while one is open.
    if (second.request) await provider.answer(second.request, two)
    await provider.answer(first.request, one)
    const outcomes = [await outcomeOf(context, first, clause)]
    if (!second.request) await Promise.race([second.response, provider.requests.wait()])
    const [request] = provider.received
    if (request && !second.request) await provider.answer(request, two)
    if (request) outcomes.push(await outcomeOf(context, { ...second, request }, clause))

    for (const [index, response] of outcomes.entries()) {
      const others = index === 0 ? two : one
      if (response.kind === 'error' || !sameJson(heldIn(response.result, holderFor(spec, route)), others)) continue
      throw new Finding(clause, {
        cause: 'a caller gets the answer to another call',
        expected: 'the answer with its own correlation id',
        ...evidenceFrom(response),
      })
    }
    return `No answer went astray, with ${second.request ? 'two requests open at once' : 'one request open at a time'}.`
  })
}

export function unansweredCheck(route: Route): Check {
  const clauses = ['pass-through.provider-leaves', 'pass-through.provider-silent']
  return check('pass-through/unanswered', { ...afterAsked(route), clauses }, async (context) => {
    const abandoned = await abandon(context, route)
    const { afterSilence, elapsedMs } = abandoned
    requireErrorAfterLeaving(abandoned)
    if (afterSilence?.kind === 'result')
      throw new Finding('pass-through.provider-silent', {
        cause: 'a call whose provider is silent gets a result',
        expected: 'an error, or no reply yet',
        ...evidenceFrom(afterSilence),
      })
    const silence = afterSilence ? `${describeAnswer(afterSilence)} after` : 'no reply within'
    return `A provider's leaving gave an error, and its silence ${silence} ${elapsedMs} ms.`
  })
}
