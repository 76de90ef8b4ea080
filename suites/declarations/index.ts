import { check, notApplicable, type Check, type Suite } from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { refusedChecks, valueRefusedChecks } from './refusals.js'
import { responseTimeChecks } from './response-times.js'
import { reportedCheck, wholeCapabilityChecks } from './support.js'

type Family = [name: string, subject: string, checksOf: (spec: Specification, method: Method) => Check[]]

const FAMILIES: Family[] = [
  ['refused', 'capability or method unsupported', refusedChecks],
  ['value-refused', 'parameter value unsupported', valueRefusedChecks],
  ['whole-capability', 'method of a capability unsupported', wholeCapabilityChecks],
  ['response-time', 'response-time limit', responseTimeChecks],
]

export const declarations: Suite = {
  name: 'declarations',
  summary: 'What the profile declares unsupported is refused properly, and its response-time limits are kept.',
  checks: (spec) => [
    reportedCheck(spec),
    ...FAMILIES.flatMap(([name, subject, checksOf]) => {
      const checks = spec.declarations ? [...spec.methods.values()].flatMap((method) => checksOf(spec, method)) : []
      return checks.length > 0 ? checks : [standIn(name, subject)]
    }),
  ],
}

/** Keeps a family and its clause in the catalogue, and selectable, when there is nothing to generate it from. */
function standIn(name: string, subject: string): Check {
  return check(`declarations/${name}`, { clauses: [`declarations.${name}`], isStandIn: true }, () =>
    Promise.reject(notApplicable('the profile declares nothing of the kind', `It declares no ${subject}.`)),
  )
}
