import { check, describeAnswer, evidenceFrom, Finding, idOf, type Check } from '../../src/engine/api.js'
import { factsOf } from '../../src/spec/method-facts.js'
import type { Method } from '../../src/spec/model.js'
import { openProvider, outcomeOf, within } from '../common/providing.js'
import { onRoute, start, type Route } from '../common/routes.js'
import { implemented } from '../common/state.js'

const CLAUSE = 'providers.focus'

/** `after` is the family of checks that shows the route to work without the focus call. */
export function focusCheck(route: Route, focus: Method, after: string): Check {
  const { method } = route
  const options = onRoute(route, idOf(after, method), ...implemented(focus))
  return check(
    'providers/focus',
    { ...options, method: focus, calls: [...options.calls, focus], clauses: [CLAUSE] },
    async (context) => {
      const provider = await openProvider(context, route)
      const caller = await context.openApp({ calls: [method], state: factsOf(method).appState })
      const exchange = await provider.take(start(caller, method))

      // The documents declare no parameters, but the SDKs send the correlation id.
      const focused = await provider.send(focus, exchange.request)
      const early = await within(context, exchange.response, context.graceMs)
      if (early)
        throw new Finding(CLAUSE, {
          cause: "the provider's request for focus ends the call",
          expected: 'no reply before the provider answers',
          ...evidenceFrom(early),
        })
      await provider.answer(exchange.request)
      const response = await outcomeOf(context, exchange, CLAUSE)

      if (focused.kind === 'result' && response.kind === 'result')
        return 'The provider asked for focus, and its answer then reached the caller.'
      const [step, failed] =
        focused.kind === 'error'
          ? ['a request for focus', focused]
          : ['after a request for focus, the caller', response]
      throw new Finding(CLAUSE, {
        cause: `${step} gets ${describeAnswer(failed)}`,
        expected: 'a result',
        ...evidenceFrom(failed),
      })
    },
  )
}
