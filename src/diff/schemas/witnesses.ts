// Values to try on two schemas whose structure does not tell how they relate.
import RandExp from 'randexp'
import { distinct, isObject, typeOf, without, type Json } from '../../spec/json.js'
import { differentSamples } from '../../spec/samples.js'
import { show } from '../wording.js'
import type { Conjunction, Difference } from './difference.js'
import { entriesOf, itemOf, propertyNamesOf, propertyOf, requiredOf, schemasIn, usesOf, type Form } from './form.js'
import type { Reading } from './reading.js'

const MAX_MEMBER_VALUES = 8
const MAX_PROBED = 24
const CONDITIONS = ['not', 'if', 'then', 'else']
const STRANGERS: Json[] = ['', 'a'.repeat(64), 0, -1e6, 1e6, true, {}, []]
const STRINGS = ['', 'a', 'A', '0', 'aa', 'AA', 'a0', 'a-b', 'a b', 'a_b', 'a.b', 'a'.repeat(64)]
const NUMBERS = [0, 1, -1, 0.5, 2, 3, 1e6, -1e6]

/** Valid values of one form: the examples, the smallest values, and those with one member more, less or other. */
export function candidatesOf(reading: Reading, form: Form): Json[] {
  const smallest = samplesOf(reading, form.parts).filter((value) => typeOf(value) === form.type)
  const varied = smallest.slice(0, MAX_MEMBER_VALUES).flatMap((value) => variationsOf(reading, form, value))
  const stock =
    { string: [...STRINGS, ...usesOf(form, 'pattern').flatMap(({ value }) => matchesOf(value))], number: NUMBERS }[
      form.type as string
    ] ?? []
  return [...smallest, ...varied, ...stock].filter((value) => reading.accepts(form.parts, value))
}

/** Objects like `values`, but with or without the members that the form's conditions speak of. Not all are valid. */
export function probesOf(reading: Reading, form: Form, values: readonly Json[]): Json[] {
  const mentioned = CONDITIONS.flatMap((keyword) => usesOf(form, keyword))
    .flatMap(({ value }) => reading.domainOf(schemasIn(value)).forms)
    .filter(({ type }) => type === 'object')
  const triggers = form.parts.flatMap((part) => entriesOf(part, 'dependencies').map(([name]) => name))
  const names = new Set([...mentioned.flatMap((each) => [...propertyNamesOf(each), ...requiredOf(each)]), ...triggers])
  const patterned = form.parts.flatMap((part) =>
    entriesOf(part, 'patternProperties').flatMap(([pattern]) => matchesOf(pattern).slice(0, 1)),
  )

  const examples = mentioned.flatMap(({ parts }) => samplesOf(reading, parts)).filter(isObject)
  const objects = values.filter(isObject).slice(0, MAX_PROBED)
  const bases = [
    ...objects,
    ...objects.slice(0, 1).flatMap((first) => examples.map((example) => ({ ...first, ...example }))),
  ]
  return [...names, ...patterned].flatMap((name) => {
    const own = [form, ...mentioned].flatMap((each) =>
      samplesOf(reading, propertyOf(each, name)).slice(0, MAX_MEMBER_VALUES),
    )
    const members = distinct([...own, ...STRANGERS])
    return bases.flatMap((base) => [base, without(base, name), ...members.map((inner) => ({ ...base, [name]: inner }))])
  })
}

/** The smallest come first, because they show best what the difference is. */
function samplesOf(reading: Reading, schemas: Conjunction): Json[] {
  const examples = reading.examplesOf(schemas).filter((value) => reading.accepts(schemas, value))
  try {
    return [...differentSamples(reading.schemas, { allOf: [...schemas] }, []), ...examples]
  } catch {
    // A malformed keyword or pattern, which `validate` reports.
    return examples
  }
}

function variationsOf(reading: Reading, form: Form, value: Json): Json[] {
  const some = (schemas: Conjunction): Json[] => samplesOf(reading, schemas).slice(0, MAX_MEMBER_VALUES)
  if (Array.isArray(value))
    return some(itemOf(form, value.length)).flatMap((item) => [
      [...value, item],
      [...value, item, item],
    ])
  if (!isObject(value)) return []
  const members = [...propertyNamesOf(form), 'other'].map((name) => ({ name, values: some(propertyOf(form, name)) }))
  const declared = members
    .slice(0, -1)
    .flatMap(({ name, values: [first] }): [string, Json][] => (first === undefined ? [] : [[name, first]]))
  const full = { ...Object.fromEntries(declared), ...value }
  return [
    ...members.flatMap(({ name, values }) => values.map((inner) => ({ ...value, [name]: inner }))),
    full,
    ...Object.keys(full).map((name) => without(full, name)),
  ]
}

/** Strings from both ends and the middle of each range and repetition of a pattern. */
function matchesOf(pattern: Json): string[] {
  try {
    return [0, 0.3, 0.5, 0.7, 1].flatMap((share) => [0, 1].map((offset) => stringAt(pattern as string, share, offset)))
  } catch {
    return []
  }
}

/** What some values show, as the effects of a difference and the words that end its sentence. */
export function evidenceOf(
  lost?: Json,
  gained?: Json,
): Partial<Pick<Difference, 'narrows' | 'widens'>> & { proof: string } {
  const proofs = [
    ...(lost === undefined ? [] : [`${show(lost)} is no longer valid`]),
    ...(gained === undefined ? [] : [`${show(gained)} is now valid`]),
  ]
  return {
    ...(lost !== undefined && { narrows: 'yes' }),
    ...(gained !== undefined && { widens: 'yes' }),
    proof: proofs.length > 0 ? `: ${proofs.join(', and ')}` : '',
  }
}

function stringAt(pattern: string, share: number, offset: number): string {
  const generator = new RandExp(pattern)
  generator.max = 8
  generator.randInt = (from, to) => Math.min(to, from + offset + Math.round((to - from) * share))
  return generator.gen()
}
