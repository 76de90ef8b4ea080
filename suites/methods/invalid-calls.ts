import {
  blockedBy,
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  isAbsent,
  notApplicable,
  notRun,
  type Check,
  type Response,
} from '../../src/engine/api.js'
import { casesOf, INVALID_KINDS, type Case, type InvalidKind } from '../../src/spec/cases.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { implemented, touchedBy } from '../common/state.js'
import { callerFor } from './caller.js'
import { ACCEPTED, judgeAll } from './tally.js'

export function invalidCallChecks(spec: Specification, method: Method): Check[] {
  return INVALID_KINDS.flatMap((kind) => {
    // The context-parameters document lets a subscriber leave its context out, whatever OpenRPC requires.
    const omitsContext = ({ param, params }: Case): boolean =>
      isEvent(method) && param !== 'listen' && !(`${param}` in params)
    const cases = casesOf(spec.schemas, method, kind).filter((each) => !omitsContext(each))
    return cases.length > 0 ? [refusedCheck(kind, method, cases)] : []
  })
}

function refusedCheck(kind: InvalidKind, method: Method, cases: Case[]): Check {
  const clause = kind === 'wrong-format' ? 'methods.invalid-format' : 'methods.invalid-params'
  const options = { method, clauses: [clause], dependsOn: implemented(method), touches: touchedBy(method) }
  return check(`methods/${kind}`, options, async (context) => {
    const caller = await callerFor(context, method)
    let baseline: Promise<Response> | undefined

    const refused = await judgeAll(caller, cases, async ({ params }) => {
      const response = await caller.call(params, { invalid: true })
      const code = errorCodeOf(response)
      if (code === Errors.invalidParams) return undefined
      if (response.kind === 'error') {
        const usual = await (baseline ??= caller.call(method.calls[0] ?? {}))
        if (usual.kind === 'error' && usual.code === code) {
          if (isAbsent(response)) return notApplicable('the target does not support this parameter value')
          return (
            blockedBy(response) ??
            notRun(
              'a valid call gets the same error, so the refusal proves nothing',
              `Both gave ${describeAnswer(response)}.`,
            )
          )
        }
      }
      return new Finding(clause, {
        cause: response.kind === 'result' ? ACCEPTED : `an invalid call gets ${describeAnswer(response)}`,
        expected: `error ${Errors.invalidParams}`,
        ...evidenceFrom(response),
      })
    })
    return `${refused} invalid ${refused === 1 ? 'call' : 'calls'} got error ${Errors.invalidParams}.`
  })
}
