import { check, Finding, type Check } from '../../src/engine/api.js'
import type { Property, Specification } from '../../src/spec/model.js'
import { wellFormed } from '../common/defined.js'
import { HIGH_CONTRAST, isPreference, Preference } from '../common/preferences.js'
import { readUntil } from '../common/readings.js'

const READ_BACK = 'properties.read-back'

export function preferenceChecks(spec: Specification): Check[] {
  return [...spec.properties.values()]
    .filter((property) => isPreference(spec, property) && property.getter.name !== HIGH_CONTRAST)
    .map(readBack)
}

function readBack({ getter }: Property): Check {
  const options = { method: getter, clauses: [READ_BACK], dependsOn: wellFormed(getter), touches: [getter.name] }
  return check('properties/read-back', { ...options, needs: ['preference'] }, async (context) => {
    const { value, shows } = await new Preference(context, getter).change()

    const { holds, evidence } = await readUntil(context, { app: context.main, method: getter }, shows)
    if (holds) return 'A change on the device was read back.'
    throw new Finding(READ_BACK, {
      cause: 'a change on the device is not read back',
      expected: JSON.stringify(value),
      ...evidence,
    })
  })
}
