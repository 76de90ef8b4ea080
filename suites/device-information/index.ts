import { withMethods } from '../common/defined.js'
import { readOnlyCheck } from '../common/read-only.js'
import type { Draft } from '../draft-suite.js'
import { classificationChecks } from './classification.js'
import { identifierChecks } from './identifiers.js'

const READ_ONLY = {
  'Device.id': 'id',
  'Device.uid': 'uid',
  'Device.type': 'type',
  'Device.make': 'make',
  'Device.serialNumber': 'serial-number',
  'Device.distributor': 'distributor',
}

export const deviceInformation: Draft = {
  name: 'device-information',
  summary: "The device's identifiers, name, versions and classification.",
  revision: '4d322eaa',
  // The draft names a capability for one method only.
  generates: ({ id, method }) => !id.includes('/capabilities-') || method?.name === 'Device.id',
  checks: (spec) => [
    ...identifierChecks(spec),
    ...classificationChecks(spec),
    ...Object.entries(READ_ONLY).flatMap(([name, stem]) =>
      withMethods(spec, [name], (getter) => readOnlyCheck(spec, getter, `device-information.${stem}`)),
    ),
  ],
}
