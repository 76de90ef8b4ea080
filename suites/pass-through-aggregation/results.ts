// The list that the caller gets.
import {
  describeAnswer,
  evidenceFrom,
  Finding,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { member, sameJson, type Json } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { heldIn, knownId, namesProvider } from '../common/composition.js'
import type { Provider } from '../common/providing.js'
import type { Route } from '../common/routes.js'
import { callPanel, EVERY, holderIn, itemOf, missingFrom, openPanel, routeCheck, valuesFor } from './panel.js'

const AS_IS = 'pass-through-aggregation.items-as-is'
const COMPOSED = 'pass-through-aggregation.items-composed'
const PROVIDER_ID = 'pass-through-aggregation.provider-id'

export function resultChecks(spec: Specification, route: Route): Check[] {
  const holder = holderIn(spec, route)
  const form = holder === undefined ? AS_IS : COMPOSED

  const item = routeCheck('item', route, { clauses: [AS_IS, COMPOSED], after: ['one-provider'] }, async (context) => {
    const { items, values, response } = await gather(context, route, 1, form)
    if (missingFrom(items, holder, values).length === 0)
      return `The provider's value arrived ${holder === undefined ? 'as it was' : `under "${holder}"`}, in a list.`
    throw new Finding(form, {
      cause: items.some((each) => sameJson(each, values[0]))
        ? "a provider's value is listed bare, where it should be wrapped"
        : "a provider's value is not listed as it was given",
      expected: JSON.stringify(values.map((value) => (holder === undefined ? value : { [holder]: value }))),
      ...evidenceFrom(response),
    })
  })

  const after = ['many-providers', 'item']
  const all = routeCheck('all-results', route, { clauses: [EVERY], after }, async (context) => {
    const { items, values, response } = await gather(context, route, 2, EVERY)
    if (missingFrom(items, holder, values).length === 0) return 'The list holds the prompt and the slow answer.'
    throw new Finding(EVERY, {
      cause: "the list lacks a provider's answer",
      expected: 'an item for each provider',
      ...evidenceFrom(response),
    })
  })

  const options = { clauses: [PROVIDER_ID], after: ['all-results'] }
  const ids = routeCheck('provider-ids', route, options, async (context) => {
    const { items, values, panel, response } = await gather(context, route, 2, EVERY)
    const pairs = panel.map(({ app }, index) => ({ appId: knownId(app), [holder ?? '']: values[index] ?? null }))
    const isListed = (pair: Json): boolean =>
      items.some(
        (each) =>
          member(each, 'appId') === member(pair, 'appId') && sameJson(heldIn(each, holder), heldIn(pair, holder)),
      )
    if (pairs.every(isListed)) return 'Each item names the app that provided it.'
    throw new Finding(PROVIDER_ID, {
      cause: "an item's appId is not that of the app that provided it",
      expected: JSON.stringify(pairs),
      ...evidenceFrom(response),
    })
  })
  return [item, all, ...(namesProvider(spec, itemOf(spec, route), route.answer.params.at(-1)) ? [ids] : [])]
}

interface Gathered {
  panel: Provider[]
  values: Json[]
  items: Json[]
  response: Response
}

/** Has each provider answer with its own value, all but the first after a while. */
async function gather(context: CheckContext, route: Route, size: number, broken: string): Promise<Gathered> {
  const panel = await openPanel(context, route, size)
  const values = valuesFor(context.spec, route, size)
  const round = await callPanel(context, route, panel, async (provider, request, index) => {
    if (index > 0) await provider.app.quiet()
    // A platform that has not waited may refuse the answer, which the list then shows.
    await provider.offer(request, values[index] ?? null)
  })
  const response = await round.response
  if (response.kind === 'result' && Array.isArray(response.result))
    return { panel, values, items: response.result, response }
  throw new Finding(broken, {
    cause: `the providers' answers become ${response.kind === 'result' ? 'something other than a list' : describeAnswer(response)}`,
    expected: 'a list',
    ...evidenceFrom(response),
  })
}
