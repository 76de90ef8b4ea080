import { idOf, notApplicable, type Check } from '../../src/engine/api.js'
import { methodsOfDraft } from '../../src/spec/drafts.js'
import { isEvent, type Method } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { readOnlyCheck } from '../common/read-only.js'
import { excusing } from '../common/skips.js'
import type { Draft } from '../draft-suite.js'
import { implementedCheck } from '../methods/implemented.js'

const NAME = 'syndication-ontology'
const READ_ONLY = { 'Ontology.accountType': 'account-type', 'Ontology.accountSubType': 'account-sub-type' }

export const syndicationOntology: Draft = {
  name: NAME,
  summary: "The Ontology module's properties, and who may read and set them.",
  revision: '4d322eaa',
  generates: ({ id, method }) => !(method && isEvent(method) && id === idOf('methods/implemented', method)),
  checks: (spec) => [
    ...methodsOfDraft(spec, NAME).filter(isEvent).map(optionalEventCheck),
    ...Object.entries(READ_ONLY).flatMap(([name, stem]) =>
      withMethods(spec, [name], (getter) => readOnlyCheck(spec, getter, `${NAME}.${stem}-read-only`)),
    ),
  ],
}

/** A Firebolt property usually has an event, but the draft asks for none. One that exists is checked like any other. */
function optionalEventCheck(event: Method): Check {
  return excusing(implementedCheck(event), ({ clause }) =>
    clause === 'methods.implemented'
      ? notApplicable('the draft does not ask for an event for this property')
      : undefined,
  )
}
