// Profile.approve* and the PIN provider. A device may rightly approve or refuse without asking for a PIN.
import {
  check,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  prerequisite,
  type App,
  type Check,
  type CheckContext,
} from '../../src/engine/api.js'
import { member, valueAt, type JsonObject } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { openProvider, outcomeOf, providerRole, within, type Exchange, type Provider } from '../common/providing.js'
import { onRoute, start, type Route } from '../common/routes.js'
import { implemented } from '../common/state.js'

interface Approval extends Route {
  pinSpace: string
}

const PIN_SPACES = { 'Profile.approvePurchase': 'purchase', 'Profile.approveContentRating': 'content' }
const ANSWERS: JsonObject[] = [
  { granted: true, reason: 'correctPin' },
  { granted: false, reason: 'exceededPinFailures' },
  { granted: null, reason: 'cancelled' },
]

export function approvalsOf(spec: Specification): Approval[] {
  const role = providerRole(spec, 'PinChallenge.onRequestChallenge')
  return Object.entries(PIN_SPACES).flatMap(([name, pinSpace]) => {
    const method = spec.methods.get(name)
    return role && method ? { ...role, method, pinSpace } : []
  })
}

export const pinChecks = (approval: Approval): Check[] => [requestCheck(approval), outcomeCheck(approval)]

function requestCheck(approval: Approval): Check {
  const { method, pinSpace } = approval
  const clause = 'providers.pin-request'
  return check(
    'providers/pin-request',
    { ...onRoute(approval, ...implemented(approval.request)), method, clauses: [clause] },
    async (context) => {
      const [provider, caller] = await openBoth(context, approval)
      const { request, response } = await challenge(provider, caller, approval)
      // Denied, since a device may remember a correct PIN for a while.
      await provider.answer(request, ANSWERS[1])
      await within(context, response)

      const finding = (cause: string, expected: string): Finding =>
        new Finding(clause, { cause, expected, actual: { value: request.payload }, frames: [request.frame] })
      const [problem] = context.spec.schemas.problems(approval.request.result, request.payload, 'the request')
      if (problem) throw finding('the PIN challenge breaks its schema', 'a valid request')
      if (member(request.parameters, 'pinSpace') !== pinSpace)
        throw finding('the PIN challenge names the wrong PIN space', `the PIN space "${pinSpace}"`)
      if (caller.id !== undefined && valueAt(request.parameters, ['requestor', 'id']) !== caller.id)
        throw finding('the PIN challenge does not name the calling app', `the requestor "${caller.id}"`)
      return `The provider was challenged in the PIN space "${pinSpace}".`
    },
  )
}

function outcomeCheck(approval: Approval): Check {
  const { method } = approval
  const clause = 'providers.pin-outcome'
  return check(
    'providers/pin-outcome',
    { ...onRoute(approval, idOf('providers/pin-request', method)), method, clauses: [clause] },
    async (context) => {
      const [provider, caller] = await openBoth(context, approval)
      const answers = ANSWERS.filter((result) =>
        context.spec.schemas.accepts(approval.answer.paramsSchema, { correlationId: '', result }),
      )

      for (const answer of answers.toReversed()) {
        const exchange = await challenge(provider, caller, approval)
        await provider.answer(exchange.request, answer)
        const response = await outcomeOf(context, exchange, clause)
        const isApproved = answer.granted === true
        // Nothing says whether a cancelled challenge gives false or an error.
        if (response.kind === 'result' ? response.result === isApproved : answer.granted === null) continue
        throw new Finding(clause, {
          cause: "the PIN provider's decision is not what the caller gets",
          message: `The provider answered ${JSON.stringify(answer)}.`,
          expected: `the result ${isApproved}`,
          ...evidenceFrom(response),
        })
      }
      return 'Only a granted challenge gave true.'
    },
  )
}

async function openBoth(context: CheckContext, approval: Approval): Promise<[Provider, App]> {
  return [
    await openProvider(context, approval),
    await context.openApp({ calls: [approval.method], state: 'foreground' }),
  ]
}

async function challenge(provider: Provider, caller: App, { method }: Approval): Promise<Required<Exchange>> {
  const { request, response } = await provider.watch(start(caller, method))
  if (request) return { request, response }
  prerequisite(await response, method.name)
  throw notRun("the device decided without asking the tool's PIN provider: turn its PINs on, and stop its own provider")
}
