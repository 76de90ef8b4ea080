// Calls what the profile declares unsupported. No other check does.
import {
  blockedBy,
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  type Check,
  type Response,
  type Skip,
} from '../../src/engine/api.js'
import { callWith, isUnsupported, lackedCapability, unsupportedValuesOf } from '../../src/spec/declarations.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { propertyOf, type Method, type Specification } from '../../src/spec/model.js'
import { provesNothing } from '../common/refusals.js'
import { firstCallOf } from '../common/skips.js'
import { implemented, touchedBy } from '../common/state.js'
import { callerFor, usualResponse } from '../methods/caller.js'
import { judgeAll } from '../methods/tally.js'

const REFUSED = 'declarations.refused'
const VALUE_REFUSED = 'declarations.value-refused'

export function refusedChecks(spec: Specification, method: Method): Check[] {
  if (!isUnsupported(spec, method)) return []
  // What cannot be read could not be put back, so the getter's refusal stands for the setter's.
  const getter = propertyOf(spec, method)?.getter
  if (method.tags.has('setter') && getter && isUnsupported(spec, getter)) return []

  const codes = [
    Errors.unsupported,
    Errors.methodNotFound,
    ...(lackedCapability(spec, method) ? [Errors.unavailable] : []),
  ]
  const options = { method, clauses: [REFUSED], touches: touchedBy(method), triesUnsupported: true }
  return [
    check('declarations/refused', options, async (context) => {
      const params = firstCallOf(method)
      const response = await (await callerFor(context, method)).call(params)
      const problem = judge(REFUSED, 'a call that is declared unsupported', response, codes)
      if (problem) throw problem
      return `The call was refused with ${describeAnswer(response)}.`
    }),
  ]
}

export function valueRefusedChecks(spec: Specification, method: Method): Check[] {
  const cases = unsupportedValuesOf(spec, method).flatMap((declared) => {
    const params = callWith(spec, method, declared)
    return params
      ? [{ label: `${declared.param} ${JSON.stringify(declared.value)}`, param: declared.param, params }]
      : []
  })
  if (cases.length === 0 || isUnsupported(spec, method)) return []

  const { naming = [] } = factsOf(method)
  const options = {
    method,
    clauses: [VALUE_REFUSED],
    dependsOn: implemented(method),
    touches: touchedBy(method),
    triesUnsupported: true,
  }
  return [
    check('declarations/value-refused', options, async (context) => {
      const caller = await callerFor(context, method)
      const usual = await usualResponse(context, caller, method)
      const refused = await judgeAll(caller, cases, async ({ param = '', params }) => {
        const response = await caller.call(params)
        if (response.kind === 'error' && usual.kind === 'error' && response.code === usual.code)
          return provesNothing(usual)
        const codes = [Errors.unsupported, ...(naming.includes(param) ? [Errors.invalidParams] : [])]
        return judge(VALUE_REFUSED, 'a value that is declared unsupported', response, codes)
      })
      return `${refused} unsupported ${refused === 1 ? 'value was' : 'values were'} refused.`
    }),
  ]
}

function judge(clause: string, what: string, response: Response, codes: number[]): Finding | Skip | undefined {
  const code = errorCodeOf(response)
  if (code !== undefined && codes.includes(code)) return undefined
  const cause = `${what} ${response.kind === 'result' ? 'is served' : `gets ${describeAnswer(response)}`}`
  return blockedBy(response) ?? new Finding(clause, { cause, expected: `error ${codes[0]}`, ...evidenceFrom(response) })
}
