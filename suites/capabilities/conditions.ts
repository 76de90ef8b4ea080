// For each gated method: what a call gets while its capability is unsupported or unavailable.
import {
  check,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  type Check,
  type CheckContext,
  type Control,
  type Response,
  type Skip,
} from '../../src/engine/api.js'
import { isEvent, capabilitiesOf, isProviderSide, type Method, type Specification } from '../../src/spec/model.js'
import { isOpenToAll, permissionsFor } from '../../src/spec/permissions.js'
import { remembering } from '../../src/spec/remembering.js'
import { implemented } from '../common/state.js'
import { paramsFor, type CapabilityControl } from '../common/withdrawing.js'
import { expectRefusal, gatingOptions, type Refusal } from './gating.js'
import { ask, capabilitiesInUse, queryMethod } from './queries.js'

export interface Condition extends Refusal {
  name: 'unsupported' | 'unavailable'
  control: CapabilityControl
  query: 'supported' | 'available'
}

export const UNSUPPORTED: Condition = {
  name: 'unsupported',
  control: 'support',
  query: 'supported',
  clause: 'capabilities.unsupported-refused',
  what: 'a call of an unsupported capability',
  // The specification asks "available" first and Ripple "supported"; a device may also lack the method outright.
  codes: [Errors.unsupported, Errors.unavailable, Errors.methodNotFound],
}

export const UNAVAILABLE: Condition = {
  name: 'unavailable',
  control: 'availability',
  query: 'available',
  clause: 'capabilities.unavailable-refused',
  what: 'a call of an unavailable capability',
  codes: [Errors.unavailable],
}

const nameOfChange = ({ name }: Condition, capabilities: string[]): string => `${capabilities.join()} ${name}`

/** Runs `work` with the capabilities in the condition. They are put back before any setting is. */
export function imposing<T>(
  context: CheckContext,
  condition: Condition,
  capabilities: string[],
  work: () => Promise<T>,
): Promise<T> {
  const { control } = condition
  const make = async (): Promise<void> => {
    for (const capability of capabilities) {
      context.ifKilled(control, paramsFor(control, capability, true))
      await context.control(control, paramsFor(control, capability, false))
    }
  }
  const takeBack = async (): Promise<void> => {
    for (const capability of capabilities) await context.control(control, paramsFor(control, capability, true))
  }
  return context.jointly({ name: nameOfChange(condition, capabilities), make, takeBack }, work)
}

/** The fewest capabilities that must be out for the method to be refused. */
export function decisive({ requirements: [first] }: Method): string[] {
  return first?.operator === 'allOf' ? first.capabilities.slice(-1) : (first?.capabilities ?? [])
}

export function conditionChecks(spec: Specification, method: Method, controls: ReadonlySet<Control>): Check[] {
  // An app can do nothing without these, not even ask about the others.
  if (permissionsFor(method).every((each) => isOpenToAll(spec, each))) return []
  // Providing a capability is what makes it available, and a provider's event may be subscribed to before it has one.
  const needsAvailability = !isProviderSide(method) && !(isEvent(method) && method.providedBy !== undefined)
  return [UNSUPPORTED, ...(needsAvailability ? [UNAVAILABLE] : [])].map((condition) =>
    controls.has(condition.control) ? imposedCheck(method, condition) : foundCheck(spec, method, condition),
  )
}

const clausesOf = ({ clause, query }: Condition): string[] => [
  clause,
  'capabilities.error-codes',
  `capabilities.${query}-accurate`,
]

function imposedCheck(method: Method, condition: Condition): Check {
  const shares = { state: capabilitiesOf(method), purpose: nameOfChange(condition, decisive(method)) }
  const own = { ...gatingOptions(method, clausesOf(condition)), needs: [condition.control], shares }
  return check(`capabilities/${condition.name}`, own, async (context) => {
    const response = await imposing(context, condition, decisive(method), () =>
      context.main.call(method, method.calls[0]),
    )
    expectRefusal(context, method, response, condition)
    return `The call was refused while its capability was ${condition.name}.`
  })
}

/** Without the control, the check judges the condition that it finds. */
function foundCheck(spec: Specification, method: Method, condition: Condition): Check {
  const dependsOn = implemented(queryMethod(spec, 'supported'), queryMethod(spec, 'available'))
  return check(
    `capabilities/${condition.name}`,
    { ...gatingOptions(method, clausesOf(condition)), dependsOn },
    async (context) => {
      if (await isFound(context, method, condition)) {
        expectRefusal(context, method, await context.main.call(method, method.calls[0]), condition)
        return `The call was refused, and its capability is ${condition.name}.`
      }
      const usual = context.main.firstResponseTo(method)
      if (condition === UNAVAILABLE && usual && errorCodeOf(usual) === Errors.unavailable)
        await expectQueryAgrees(context, method)
      throw noneFound(condition)
    },
  )
}

export const noneFound = ({ name, control }: Condition): Skip =>
  notRun(`needs a capability that is ${name}, or "hooks.${control}" in a profile to make it so`)

export async function isFound({ spec, main }: CheckContext, method: Method, { query }: Condition): Promise<boolean> {
  if (!isAskable(spec, method)) return false
  const isOut = async (name: string): Promise<boolean> =>
    (await ask(spec, main, query, name)).value === false &&
    (query === 'supported' || (await ask(spec, main, 'supported', name)).value === true)
  for (const { capabilities, operator } of method.requirements) {
    const answers = await Promise.all(capabilities.map(isOut))
    if (operator === 'allOf' ? answers.includes(true) : !answers.includes(false)) return true
  }
  return false
}

const askableIn = remembering(
  (spec: Specification) => new Set(queryMethod(spec, 'available') ? capabilitiesInUse(spec) : []),
)

const isAskable = (spec: Specification, method: Method): boolean =>
  capabilitiesOf(method).every((name) => askableIn(spec).has(name))

async function expectQueryAgrees(context: CheckContext, method: Method): Promise<void> {
  const [name] = capabilitiesOf(method)
  // Whether a provider is registered changes from one moment to the next.
  if (name === undefined || method.providedBy !== undefined || !isAskable(context.spec, method)) return
  const response: Response = await context.main.call(method, method.calls[0])
  const available = await ask(context.spec, context.main, 'available', name)
  if (available.value !== true || errorCodeOf(response) !== Errors.unavailable) return
  throw new Finding('capabilities.available-accurate', {
    cause: 'a call is refused as unavailable while its capability is reported as available',
    expected: 'the call and Capabilities.available agree',
    actual: evidenceFrom(response).actual,
    frames: [...response.frames, ...available.frames],
  })
}
