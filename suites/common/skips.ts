// Reasons that several suites give for not judging. A report groups checks by the words, so each is written once.
import { Finding, notApplicable, notRun, type Check, type Skip } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

export const exemptByManifest = (): Skip => notApplicable('the device manifest exempts the call from its permission')

export function firstCallOf({ calls: [params] }: Method): JsonObject {
  if (!params) throw notRun('no valid parameters could be generated: give the method an example')
  return params
}

/** The same check, except that a finding for which `excuse` gives a reason is none. */
export function excusing(original: Check, excuse: (finding: Finding) => Skip | undefined): Check {
  const run: Check['run'] = (context) =>
    original.run(context).catch((error: unknown) => {
      throw (error instanceof Finding && excuse(error)) || error
    })
  return { ...original, run }
}
