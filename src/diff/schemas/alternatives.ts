// The alternatives that have no counterpart on the other side, and the overlaps that a oneOf refuses.
import type { Json } from '../../spec/json.js'
import { listOf, show } from '../wording.js'
import type { Conjunction, Difference, Effect, Pair, Place } from './difference.js'
import { declarerOf, propertyNamesOf, requiredOf, type Form } from './form.js'
import { namesOf, tagsOf, type Matching } from './matching.js'
import type { Domain, Reading } from './reading.js'
import type { Readings } from './readings.js'
import { candidatesOf, evidenceOf } from './witnesses.js'

export interface Choice {
  readings: Readings
  pair: Pair
  old: Domain
  next: Domain
  place: Place
  /** Every difference between two forms, at any depth. */
  between: (old: Form, next: Form) => Difference[]
}

/** Parts the pairs whose difference a sibling makes up for, so that they are judged against the whole union. */
export function partCovered({ readings, old, next, between }: Choice, matching: Matching): Matching {
  const isCovered = ([before, after]: [Form, Form]): boolean => {
    const siblings = (domain: Domain, form: Form): Form[] =>
      domain.forms.filter((other) => other !== form && other.type === form.type)
    const [oldSiblings, nextSiblings] = [siblings(old, before), siblings(next, after)]
    if (oldSiblings.length + nextSiblings.length === 0 || tagsOf(readings.old, before) !== '') return false
    const has = (effect: 'narrows' | 'widens', a: Form, b: Form): boolean =>
      between(a, b).some((each) => each[effect] !== 'no')
    return (
      (has('narrows', before, after) && nextSiblings.some((other) => !has('narrows', before, other))) ||
      (has('widens', before, after) && oldSiblings.some((other) => !has('widens', other, after)))
    )
  }
  const parted = matching.pairs.filter(isCovered)
  return {
    pairs: matching.pairs.filter((pair) => !parted.includes(pair)),
    removed: [...matching.removed, ...parted.map(([before]) => before)],
    added: [...matching.added, ...parted.map(([, after]) => after)],
  }
}

export function compareUnmatched(
  { readings, pair, old, next, place, between }: Choice,
  { removed, added }: Matching,
): Difference[] {
  if (removed.length + added.length === 0) return []
  const isKept = (form: Form): boolean =>
    next.forms.some(
      (other) => other.type === form.type && between(form, other).every(({ narrows }) => narrows === 'no'),
    )
  const wasAllowed = (form: Form): boolean =>
    old.forms.some((other) => other.type === form.type && between(other, form).every(({ widens }) => widens === 'no'))
  const [gone, fresh] = [removed.filter((form) => !isKept(form)), added.filter((form) => !wasAllowed(form))]

  const lost = valuesOf(readings.old, gone, pair.old).find((value) => !readings.next.accepts(pair.next, value))
  const gained = valuesOf(readings.next, fresh, pair.next).find((value) => !readings.old.accepts(pair.old, value))
  const { proof, ...effects } = evidenceOf(lost, gained)
  const doubt = (forms: readonly Form[]): Effect => (forms.length > 0 ? 'unknown' : 'no')
  const was = describeAll(readings.old, removed, old.forms, place)
  const is = describeAll(readings.next, added, next.forms, place)
  const [rule, text] =
    removed.length === 0
      ? (['alternative-added', `can now be ${is}`] as const)
      : added.length === 0
        ? (['alternative-removed', `can no longer be ${was}`] as const)
        : (['alternatives-changed', `is now ${is}, where it was ${was}`] as const)
  const difference: Difference = {
    rule,
    place,
    text: text + proof,
    narrows: doubt(gone),
    widens: doubt(fresh),
    ...effects,
  }

  // An open object still takes a property that it no longer declares, but nothing reads it.
  const dropped = [...new Set(gone.flatMap(propertyNamesOf))].filter(
    (name) => !next.forms.some((form) => declarerOf(form, name)),
  )
  if (lost !== undefined || dropped.length === 0) return [difference]
  return [{ ...difference, text: `${text}, and no longer has ${listOf(dropped.map(show), 'or')}`, narrows: 'yes' }]
}

/** A value that fits two alternatives is valid under anyOf, and not under oneOf. */
export function compareOverlaps({ readings, pair, old, next, place }: Choice): Difference[] {
  const isExclusive = ({ parts }: Domain): boolean => parts.some(({ oneOf }) => oneOf)
  if (!isExclusive(old) && !isExclusive(next)) return []
  if (readings.oldPrints.of(pair.old) === readings.nextPrints.of(pair.next)) return []
  const overlaps = (reading: Reading, { parts }: Domain, value: Json): boolean =>
    parts.some(
      ({ oneOf }) => Array.isArray(oneOf) && oneOf.filter((branch) => reading.accepts([branch], value)).length > 1,
    )
  const values = [
    ...old.values,
    ...next.values,
    ...valuesOf(readings.old, old.forms, pair.old),
    ...valuesOf(readings.next, next.forms, pair.next),
  ]
  const wasValid = (value: Json): boolean => readings.old.accepts(pair.old, value)
  const isValid = (value: Json): boolean => readings.next.accepts(pair.next, value)
  // Listed values are compared one by one.
  const lost = values.find(
    (value) =>
      !old.values.includes(value) && overlaps(readings.next, next, value) && wasValid(value) && !isValid(value),
  )
  const gained = values.find(
    (value) => !next.values.includes(value) && overlaps(readings.old, old, value) && isValid(value) && !wasValid(value),
  )
  if (lost === undefined && gained === undefined) return []
  const { proof, ...effects } = evidenceOf(lost, gained)
  const text = `differs in the values that fit several alternatives, which a oneOf refuses${proof}`
  return [{ rule: 'alternatives-changed', place, text, narrows: 'no', widens: 'no', ...effects }]
}

function valuesOf(reading: Reading, forms: readonly Form[], whole: Conjunction): Json[] {
  return forms.flatMap((form) => candidatesOf(reading, form)).filter((value) => reading.accepts(whole, value))
}

function describeAll(reading: Reading, forms: readonly Form[], siblings: readonly Form[], place: Place): string {
  const words = forms.map((form) => describe(reading, form, siblings, place))
  const counted = [...new Set(words)].map((word) => {
    const count = words.filter((other) => other === word).length
    return count > 1 ? `${word} in ${count} forms` : word
  })
  return listOf(counted, 'or')
}

function describe(reading: Reading, form: Form, siblings: readonly Form[], place: Place): string {
  const name = namesOf(reading, form, siblings).find((each) => each !== place.path)
  if (name !== undefined) return name
  const required = requiredOf(form)
  const marks = tagsOf(reading, form) || (required.length > 0 ? required : propertyNamesOf(form)).join(', ')
  return `${/^[ao]/.test(form.type) ? 'an' : 'a'} ${form.type}${marks && ` (with ${marks})`}`
}
