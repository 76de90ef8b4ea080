// The properties of two objects, and the items of two arrays.
import type { Schema } from '../../spec/schema.js'
import { show } from '../wording.js'
import { effect, inside, NARROWS, WIDENS, type Conjunction, type Pair, type Place, type Step } from './difference.js'
import {
  declarerOf,
  itemOf,
  NOTHING,
  propertyNamesOf,
  propertyOf,
  requiredOf,
  tupleLengthOf,
  usesOf,
  type Form,
} from './form.js'
import type { Readings } from './readings.js'

const requirerOf = (form: Form, name: string): Schema | undefined =>
  form.parts.find(({ required }) => Array.isArray(required) && required.includes(name))

const isClosed = (schemas: Conjunction): boolean => schemas.includes(NOTHING)

export function compareProperties(readings: Readings, old: Form, next: Form, fallback: Place): Step {
  const step: Step = { differences: [], inner: [] }
  const placeOf = (a: Schema | undefined, b: Schema | undefined): Place => readings.placeOf(a, b, next) ?? fallback
  for (const name of new Set([old, next].flatMap((form) => [...propertyNamesOf(form), ...requiredOf(form)]))) {
    const [declarer, nextDeclarer] = [declarerOf(old, name), declarerOf(next, name)]
    const [requirer, nextRequirer] = [requirerOf(old, name), requirerOf(next, name)]
    const [before, after] = [propertyOf(old, name), propertyOf(next, name)]
    const place = placeOf(declarer, nextDeclarer)
    const pair = { old: before, next: after, place: inside(place, `.${name}`) }

    if (declarer && !nextDeclarer) {
      const text = `no longer has the property ${show(name)}`
      step.differences.push({ rule: 'property-removed', place, text, narrows: 'yes', widens: 'yes' })
    } else if (!declarer && nextDeclarer) {
      // An open object says nothing of the names that it does not declare, so no app can have counted on them.
      const need = nextRequirer ? 'required' : 'optional'
      const text = `has the new ${need} property ${show(name)}${isClosed(before) ? ', where it allowed no others' : ''}`
      const narrows = effect(nextRequirer !== undefined && !requirer)
      step.differences.push({ rule: 'property-added', place, text, narrows, widens: effect(isClosed(before)) })
      if (before.length > 0 && !isClosed(before)) step.inner.push(pair)
    } else {
      if (declarer) step.inner.push(pair)
      if (!requirer === !nextRequirer) continue
      const need = nextRequirer ? 'required' : 'optional'
      const at = inside(placeOf(requirer, nextRequirer), `.${name}`)
      step.differences.push({
        rule: `property-made-${need}`,
        place: at,
        text: `is now ${need}`,
        ...(nextRequirer ? NARROWS : WIDENS),
      })
    }
  }

  const [rest, nextRest] = [propertyOf(old), propertyOf(next)]
  const place = placeOf(usesOf(old, 'additionalProperties')[0]?.part, usesOf(next, 'additionalProperties')[0]?.part)
  if (isClosed(rest) === isClosed(nextRest)) step.inner.push({ old: rest, next: nextRest, place: inside(place, '.*') })
  else if (isClosed(rest))
    step.differences.push({ rule: 'value-allowed', place, text: 'now allows additional properties', ...WIDENS })
  else
    step.differences.push({
      rule: 'value-forbidden',
      place,
      text: 'no longer allows additional properties',
      ...NARROWS,
    })
  return step
}

export function compareItems(readings: Readings, old: Form, next: Form, fallback: Place): Step {
  const place = readings.placeOf(usesOf(old, 'items')[0]?.part, usesOf(next, 'items')[0]?.part, next) ?? fallback
  const length = Math.max(tupleLengthOf(old), tupleLengthOf(next))
  // Beyond either side's maxItems there is nothing to compare, and the limit speaks for itself.
  const limits = [old, next].flatMap((form) => usesOf(form, 'maxItems').map(({ value }) => value))
  const reach = Math.min(length + 1, ...limits.filter((limit) => typeof limit === 'number'))
  const inner = Array.from({ length: reach }, (_, index): Pair => {
    const step = index < length ? `[${index}]` : length > 0 ? `[${length}…]` : '[]'
    return { old: itemOf(old, index), next: itemOf(next, index), place: inside(place, step) }
  })
  return { differences: [], inner }
}
