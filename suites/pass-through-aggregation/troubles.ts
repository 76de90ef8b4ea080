// One provider of two fails or says nothing. The draft does not say what then, except that results are all listed.
import { describeAnswer, evidenceFrom, Finding, notRun, type Check, type CheckContext } from '../../src/engine/api.js'
import { itemsOf, type Json } from '../../src/spec/json.js'
import { within } from '../common/providing.js'
import type { Route } from '../common/routes.js'
import { callPanel, EVERY, holderIn, missingFrom, openPanel, routeCheck, valuesFor, type Round } from './panel.js'

const OUTLIVES = 'pass-through-aggregation.outlives-one-provider'
const ERROR = { code: 1000, message: 'The provider failed on purpose.' }

export function troubleChecks(route: Route): Check[] {
  const options = { clauses: [OUTLIVES, EVERY], after: ['all-results'] }
  const { error } = route

  const failing = routeCheck('failing-provider', route, options, async (context) => {
    const [value = null] = valuesFor(context.spec, route, 1)
    const round = await callPanel(context, route, await openPanel(context, route, 2), (provider, request, index) =>
      index === 0 && error ? provider.send(error, request, { error: ERROR }) : provider.offer(request, value),
    )
    return judge(context, route, round, value, 'fails', context.timeoutMs)
  })

  const silent = routeCheck('silent-provider', route, options, async (context) => {
    const [value = null] = valuesFor(context.spec, route, 1)
    const panel = await openPanel(context, route, 2, true)
    const providerMs = panel[0]?.app.timeouts.providerMs
    if (providerMs === undefined)
      throw notRun('needs the time that a provider has: set "timeouts.providerMs" in a profile')
    const patienceMs = providerMs + context.timeoutMs
    const round = await callPanel(
      context,
      route,
      panel,
      (provider, request, index) => (index === 0 ? Promise.resolve() : provider.offer(request, value)),
      { timeoutMs: 2 * patienceMs },
    )
    try {
      return await judge(context, route, round, value, 'says nothing', patienceMs)
    } finally {
      // A call that is still open would hold up the next check.
      const [request] = round.requests
      if (request && !(await within(context, round.response, 0))) await panel[0]?.offer(request, value)
    }
  })
  return [...(error ? [failing] : []), silent]
}

async function judge(
  context: CheckContext,
  route: Route,
  round: Round,
  value: Json,
  trouble: string,
  patienceMs: number,
): Promise<string> {
  const { spec } = context
  const expected = "a list with the other provider's answer"
  const response = await within(context, round.response, patienceMs)
  if (!response) {
    const frames = round.requests.flatMap((request) => request?.frame ?? [])
    const actual = `nothing within ${patienceMs} ms`
    throw new Finding(OUTLIVES, {
      cause: `when one provider ${trouble}, the call is not answered`,
      expected,
      actual,
      frames,
    })
  }
  const finding = (broken: string, what: string): Finding =>
    new Finding(broken, { cause: `when one provider ${trouble}, ${what}`, expected, ...evidenceFrom(response) })
  if (response.kind === 'error') throw finding(OUTLIVES, `the call gets ${describeAnswer(response)}`)
  const items = itemsOf(response.result)
  if (missingFrom(items, holderIn(spec, route), [value]).length > 0) throw finding(EVERY, "the other's answer is lost")
  if (!spec.schemas.accepts(route.method.result, response.result))
    throw finding('methods.result', 'the list does not satisfy its schema')
  return 'The list holds the answer of the provider that gave one.'
}
