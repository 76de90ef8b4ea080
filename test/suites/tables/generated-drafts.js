// A draft's generated checks are the released ones under other ids. These rows show that each draft has them wired up.
import { ALL_SUITES, spec } from '../../support/platform.js'

const checks = ALL_SUITES.filter(({ revision }) => revision).flatMap((suite) => suite.checks(spec, new Set()))

/** The first such check of each draft. */
const inEachDraft = (name) => [
  ...new Map(
    checks
      .filter(({ id }) => id.includes(`/${name}/`))
      .reverse()
      .map(({ suite, id }) => [suite, id]),
  ).values(),
]
const methodOf = (id) => id.split('/')[2]
const isOptional = (id) => /^(rpc|pass-through-aggregation|syndication-ontology)\//.test(id)

export const FAULTS = [
  ...inEachDraft('methods-implemented')
    .filter((id) => !isOptional(id))
    .map((id) => [`missing-method:${methodOf(id)}`, [id], 'fail', 'methods.implemented']),
  ['internal-error', inEachDraft('methods-examples'), 'fail', 'methods.valid-call'],
  ['ignores-types', inEachDraft('methods-wrong-type'), 'fail', 'methods.invalid-params'],
  ['wrong-payload', inEachDraft('events-delivery'), 'fail', 'events.delivered'],
  ['ignores-unsubscribe', inEachDraft('events-unsubscription'), 'fail', 'events.unsubscription'],
  [
    'ignores-permissions',
    inEachDraft('capabilities-unpermitted').filter((id) => methodOf(id) !== 'Content.search'),
    'fail',
    'capabilities.negotiable-needs-approval',
  ],
  ['forgets-settings', inEachDraft('properties-read-back'), 'fail', 'properties.read-back', { timeoutMs: 1000 }],
]
