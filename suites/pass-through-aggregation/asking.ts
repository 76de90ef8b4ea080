// Who is asked: nobody, the only provider, or every one.
import {
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  type Check,
  type CheckContext,
  type Skip,
} from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { injectsCallerId, knownId } from '../common/composition.js'
import {
  isGatewayRefusal,
  requireAdmitted,
  servedElsewhere,
  within,
  type Provider,
  type Request,
} from '../common/providing.js'
import { onRoute, start, type Route } from '../common/routes.js'
import { implemented } from '../common/state.js'
import { callPanel, EVERY, openPanel, routeCheck, type Round } from './panel.js'

const UNAVAILABLE = 'pass-through-aggregation.unavailable'
const CALLER_ID = 'pass-through-aggregation.caller-id'

const answer = (provider: Provider, request: Request): Promise<void> => provider.answer(request)

export function askingChecks(spec: Specification, route: Route): Check[] {
  const { method } = route
  // Not after the method's own first check, which the very refusal that these look for leaves not-run.
  const { dependsOn } = onRoute(route, ...implemented(route.request))

  const none = routeCheck('no-provider', route, { clauses: [UNAVAILABLE], dependsOn }, async (context) => {
    await context.settle()
    const response = await start(context.main, method)
    if (errorCodeOf(response) === Errors.unavailable) return 'With no provider, the call got -50300.'
    requireAdmitted(method, response)
    const isEmpty = response.kind === 'result' && Array.isArray(response.result) && response.result.length === 0
    if (!isEmpty && !isGatewayRefusal(response)) throw servedElsewhere()
    throw new Finding(UNAVAILABLE, {
      cause: `an aggregated call with no provider gets ${isEmpty ? 'an empty list' : describeAnswer(response)}`,
      expected: 'error -50300',
      ...evidenceFrom(response),
    })
  })

  const one = routeCheck('one-provider', route, { clauses: [EVERY], dependsOn }, async (context) => {
    const round = await callPanel(context, route, await openPanel(context, route, 1), answer)
    const response = await round.response
    if (round.requests[0]) return 'The only provider was asked.'
    requireAdmitted(method, response)
    if (!context.deviceManifest) throw policyUnknown()
    throw await passedOver(context, round, 'the only provider of an aggregated call is not asked')
  })

  const clauses = [EVERY, 'pass-through-aggregation.extension-meaning']
  const many = routeCheck('many-providers', route, { clauses, after: ['one-provider'] }, async (context) => {
    const panel = await openPanel(context, route, 2)
    const round = await callPanel(context, route, panel, answer)
    if (!round.requests.every(Boolean)) {
      const finding = await passedOver(context, round, 'not every provider is asked')
      await requireCandidates(context, route, panel, round)
      throw finding
    }
    await within(context, round.response)
    return 'Both providers were asked.'
  })

  const callerId = routeCheck(
    'caller-id',
    route,
    { clauses: [CALLER_ID], after: ['many-providers'] },
    async (context) => {
      const panel = await openPanel(context, route, 2)
      const caller = await context.openApp({ calls: [method], other: true })
      const appId = knownId(caller)
      const { requests, response } = await callPanel(context, route, panel, answer, { caller })
      await within(context, response)
      const wrong = requests.find((request) => request && member(request.parameters, 'appId') !== appId)
      if (!wrong) return "Each provider was given the caller's appId."
      throw new Finding(CALLER_ID, {
        cause: "a provider of an aggregated call is not given the caller's appId",
        expected: JSON.stringify({ parameters: { appId } }),
        actual: { value: wrong.payload },
        frames: [wrong.frame],
      })
    },
  )
  return [none, one, many, ...(injectsCallerId(spec, route) ? [callerId] : [])]
}

/** Only candidates must be asked: different apps, each in a state that the provider policy allows. */
async function requireCandidates(context: CheckContext, route: Route, panel: Provider[], round: Round): Promise<void> {
  if (new Set(panel.flatMap(({ app }) => app.id ?? [])).size < panel.length)
    throw notRun(
      'one of two connections was not asked, but they may be one app: declare two apps and their permissions under "apps" in a profile',
    )
  if (context.deviceManifest) return
  // With the policy unknown, a provider shows that it is a candidate by being asked once the others have withdrawn.
  const unasked = panel.filter((_, index) => !round.requests[index])
  for (const { requests } of panel.filter((each) => !unasked.includes(each))) await requests.cancel()
  await context.settle()
  const { requests, response } = await callPanel(context, route, unasked, answer)
  await within(context, response)
  if (!requests.some(Boolean)) throw policyUnknown()
}

const policyUnknown = (): Skip =>
  notRun('the provider was not asked, which a provider policy may explain: name "deviceManifest" in a profile')

async function passedOver(context: CheckContext, { response, requests }: Round, cause: string): Promise<Finding> {
  const asked = requests.filter((request) => request !== undefined)
  return new Finding(EVERY, {
    cause,
    expected: 'a request to each registered provider',
    actual: `${asked.length} of ${requests.length} got one`,
    frames: [...((await within(context, response))?.frames ?? []), ...asked.map(({ frame }) => frame)],
  })
}
