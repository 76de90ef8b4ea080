import { check, Finding, prerequisite, type Check } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { readUntil } from '../common/readings.js'
import { implemented, touchedBy } from '../common/state.js'

const CLAUSE = 'relations.additional-info'
const key = 'fireboltConformance'

export function additionalInfoChecks(spec: Specification): Check[] {
  const names = [
    'Localization.additionalInfo',
    'Localization.addAdditionalInfo',
    'Localization.removeAdditionalInfo',
  ] as const
  return withMethods(spec, names, (getter, add, remove) => {
    const options = {
      calls: [getter, add, remove],
      clauses: [CLAUSE],
      dependsOn: [...wellFormed(getter), ...implemented(add, remove)],
      touches: [add, remove].flatMap(touchedBy),
    }
    const values = ['text', 42, true].filter((value) => spec.schemas.accepts(add.paramsSchema, { key, value }))

    return check('relations/additional-info', options, async (context) => {
      const expectAfter = async (value: Json | undefined, cause: string): Promise<void> => {
        const response = await (value === undefined
          ? context.main.call(remove, { key })
          : context.main.call(add, { key, value }))
        prerequisite(response, value === undefined ? remove.name : add.name)
        const { holds, evidence } = await readUntil(
          context,
          { app: context.main, method: getter },
          (info) => member(info, key) === value,
        )
        const expected = value === undefined ? `no ${key}` : `${key}: ${JSON.stringify(value)}`
        if (!holds)
          throw new Finding(CLAUSE, { ...evidence, cause, expected, frames: [...response.frames, ...evidence.frames] })
      }
      for (const value of values) {
        await expectAfter(value, 'added information is not returned')
        await expectAfter(undefined, 'removed information is still there')
      }
      return 'Each type of value was added and removed.'
    })
  })
}
