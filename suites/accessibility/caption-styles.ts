// What the requirements ask of caption styles beyond their schema, which takes any string for these.
import { check, Finding, notApplicable, type Check } from '../../src/engine/api.js'
import { isObject, member } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { declares, wellFormed, withMethods } from '../common/defined.js'
import { readOnce } from '../common/readings.js'

const CLAUSE = 'accessibility.caption-styles'

const COLOUR = {
  form: /^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))$/i,
  expected: 'a colour name or a hexadecimal value',
}
const STYLES = Object.entries({
  backgroundColor: COLOUR,
  fontColor: COLOUR,
  fontEdgeColor: COLOUR,
  windowColor: COLOUR,
  textAlign: { form: /^(left|center|right)$/, expected: 'left, center or right' },
  textAlignVertical: { form: /^(top|middle|bottom)$/, expected: 'top, middle or bottom' },
})

export function captionStylesChecks(spec: Specification): Check[] {
  return withMethods(spec, ['Accessibility.closedCaptionsSettings'], (getter) => {
    if (!declares(spec, getter.result, ['styles'])) return []
    const options = { calls: [getter], clauses: [CLAUSE], dependsOn: wellFormed(getter) }
    return check('accessibility/caption-styles', options, async (context) => {
      const { value, evidence } = await readOnce(context, getter)
      const styles = member(value, 'styles')
      if (!isObject(styles)) throw notApplicable('the caption settings have no styles, which are optional')

      for (const [name, { form, expected }] of STYLES) {
        const style = styles[name]
        if (typeof style !== 'string' || form.test(style)) continue
        const cause = 'a caption style has a value that is not allowed'
        throw new Finding(CLAUSE, { ...evidence, cause, message: `The style ${name} is not ${expected}.`, expected })
      }
      return 'Every colour and alignment is unset or has an allowed value.'
    })
  })
}
