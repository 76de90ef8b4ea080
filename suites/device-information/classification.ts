import { check, Finding, type Check } from '../../src/engine/api.js'
import type { Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { readOnce } from '../common/readings.js'

const LISTED_TYPE = 'device-information.type-listed'
const WITHOUT_MAKE = 'device-information.model-without-make'

export function classificationChecks(spec: Specification): Check[] {
  return [
    ...withMethods(spec, ['Device.type'], typeCheck),
    ...withMethods(spec, ['Device.make', 'Device.model'], modelCheck),
  ]
}

function typeCheck(type: Method): Check {
  const options = { calls: [type], clauses: [LISTED_TYPE], dependsOn: wellFormed(type) }
  return check('device-information/type-listed', options, async (context) => {
    const { value, evidence } = await readOnce(context, type)
    if (value === 'STB' || value === 'TV') return 'The type is one of the two that the draft lists.'
    throw new Finding(LISTED_TYPE, {
      ...evidence,
      cause: "the type is the draft's example, which its list leaves out",
      expected: 'STB or TV',
    })
  })
}

/** Lower-case words with a space on each side, so that only whole words match. */
const wordsOf = (value: Json): string =>
  ` ${(typeof value === 'string' ? value.toLowerCase().match(/[\p{L}\p{N}]+/gu) : null)?.join(' ') ?? ''} `

function modelCheck(make: Method, model: Method): Check {
  const options = { calls: [make, model], clauses: [WITHOUT_MAKE], dependsOn: wellFormed(make, model) }
  return check('device-information/model-without-make', options, async (context) => {
    const [maker, number] = [await readOnce(context, make), await readOnce(context, model)]
    const name = wordsOf(maker.value)
    if (name.trim() === '' || !wordsOf(number.value).includes(name)) return 'The model does not hold the make.'
    throw new Finding(WITHOUT_MAKE, {
      cause: 'the model holds the make',
      expected: 'the model number alone',
      actual: { value: { make: maker.value, model: number.value } },
      frames: [...maker.evidence.frames, ...number.evidence.frames],
    })
  })
}
