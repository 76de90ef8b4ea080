// Decides which old alternative became which new one.
import { declarerOf, propertyNamesOf, propertyOf, requiredOf, type Form } from './form.js'
import type { Reading } from './reading.js'
import type { Readings } from './readings.js'

export interface Matching {
  pairs: [Form, Form][]
  removed: Form[]
  added: Form[]
}

/** The named schemas that make this form and none of its siblings. */
export function namesOf(reading: Reading, form: Form, siblings: readonly Form[]): string[] {
  const own = form.parts.filter((part) => !siblings.some((other) => other !== form && other.parts.includes(part)))
  return own.flatMap((part) => reading.nameOf(part) ?? [])
}

/** The properties that have one possible value, which tell the alternatives of most unions apart. */
export function tagsOf(reading: Reading, form: Form): string {
  const tags = propertyNamesOf(form).flatMap((name) => {
    const { values, forms } = reading.domainOf(propertyOf(form, name))
    return values.length === 1 && forms.length === 0 ? [`${name} ${JSON.stringify(values[0])}`] : []
  })
  return tags.sort().join(', ')
}

const outlineOf = (form: Form): string => JSON.stringify([propertyNamesOf(form).sort(), requiredOf(form).sort()])

/** All forms are of one type. */
export function matchForms(readings: Readings, old: readonly Form[], next: readonly Form[]): Matching {
  const matching: Matching = { pairs: [], removed: [...old], added: [...next] }
  const match = (isSame: (before: Form, after: Form) => boolean): void => {
    matching.removed = matching.removed.filter((before) => {
      const index = matching.added.findIndex((after) => isSame(before, after))
      if (index >= 0) matching.pairs.push([before, ...matching.added.splice(index, 1)] as [Form, Form])
      return index < 0
    })
  }
  if (old.length === 1 && next.length === 1) match(() => true)
  const sharesName = (before: Form, after: Form): boolean =>
    namesOf(readings.old, before, old).some((name) => namesOf(readings.next, after, next).includes(name))
  const sharesTags = (before: Form, after: Form): boolean =>
    tagsOf(readings.old, before) === tagsOf(readings.next, after)
  const sharesMostProperties = (before: Form, after: Form): boolean => {
    const all = new Set([...propertyNamesOf(before), ...propertyNamesOf(after)])
    return [...all].filter((name) => declarerOf(before, name) && declarerOf(after, name)).length * 2 >= all.size
  }

  match((before, after) => readings.oldPrints.ofForm(before) === readings.nextPrints.ofForm(after))
  match((before, after) => sharesName(before, after) && sharesTags(before, after))
  // A form that was split, or several that were joined, have no one counterpart.
  if (old.length === 1 || next.length === 1) return matching
  match((before, after) => tagsOf(readings.old, before) !== '' && sharesTags(before, after))
  match(sharesName)
  match((before, after) => outlineOf(before) === outlineOf(after) && sharesTags(before, after))
  if (matching.removed.length === matching.added.length)
    match((before, after) => sharesTags(before, after) && sharesMostProperties(before, after))
  return matching
}
