import { aggregatedRoutesOf } from '../common/routes.js'
import type { Draft } from '../draft-suite.js'
import { askingChecks } from './asking.js'
import { policyChecks } from './policies.js'
import { resultChecks } from './results.js'
import { troubleChecks } from './troubles.js'

export const passThroughAggregation: Draft = {
  name: 'pass-through-aggregation',
  summary: 'A call with many providers reaches all of them, and their answers come back in one list.',
  revision: '3983f136',
  checks: (spec) =>
    aggregatedRoutesOf(spec).flatMap((route) => [
      ...askingChecks(spec, route),
      ...resultChecks(spec, route),
      ...troubleChecks(route),
      ...policyChecks(route),
    ]),
}
