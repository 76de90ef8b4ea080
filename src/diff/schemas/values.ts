// The types and the listed values of two schemas.
import { sameJson, typeOf, type Json } from '../../spec/json.js'
import { listOf, show } from '../wording.js'
import { effect, NARROWS, WIDENS, type Difference, type Pair, type Place } from './difference.js'
import { isInteger, TYPES } from './form.js'
import type { Domain } from './reading.js'
import type { Readings } from './readings.js'

const formsOf = ({ forms }: Domain, type: string): Domain['forms'] => forms.filter((form) => form.type === type)
const valuesOf = ({ values }: Domain, type: string): Json[] => values.filter((value) => typeOf(value) === type)

export const typesIn = (domain: Domain): string[] =>
  TYPES.filter((type) => formsOf(domain, type).length + valuesOf(domain, type).length > 0)

const isWhole = (domain: Domain): boolean =>
  formsOf(domain, 'number').length > 0 && formsOf(domain, 'number').every(isInteger)

function describeTypes(domain: Domain): string {
  const types = typesIn(domain).map((type) => (type === 'number' && isWhole(domain) ? 'integer' : type))
  return types.length === TYPES.length && !isWhole(domain) ? 'any' : listOf(types, 'or')
}

export function compareTypes(old: Domain, next: Domain, place: Place): Difference[] {
  const [was, is] = [typesIn(old), typesIn(next)]
  if (was.length > 0 && is.length === 0)
    return [{ rule: 'value-forbidden', place, text: 'is no longer allowed', ...NARROWS }]
  if (was.length === 0 && is.length > 0) return [{ rule: 'value-allowed', place, text: 'is now allowed', ...WIDENS }]
  const losesFractions = (from: Domain, to: Domain): boolean =>
    formsOf(from, 'number').length > 0 && !isWhole(from) && isWhole(to)
  const narrows = was.some((type) => !is.includes(type)) || losesFractions(old, next)
  const widens = is.some((type) => !was.includes(type)) || losesFractions(next, old)
  if (!narrows && !widens) return []
  const rule = narrows && widens ? 'type-changed' : narrows ? 'type-narrowed' : 'type-widened'
  const text = `has the type ${describeTypes(next)}, where it had ${describeTypes(old)}`
  return [{ rule, place, text, narrows: effect(narrows), widens: effect(widens) }]
}

/** Within the types that both sides have. */
export function compareValues(
  readings: Readings,
  pair: Pair,
  old: Domain,
  next: Domain,
  fallback: Place,
): Difference[] {
  const listerOf = ({ parts }: Domain): Domain['parts'][number] | undefined => {
    const listers = parts.filter((part) => part.enum !== undefined || part.const !== undefined)
    return listers.length === 1 ? listers[0] : undefined
  }
  const place = readings.placeOf(listerOf(old), listerOf(next), next) ?? fallback
  const words = (values: readonly Json[], conjunction = 'or'): string => listOf(values.map(show), conjunction)
  const differences: Difference[] = []
  const [lost, gained]: [Json[], Json[]] = [[], []]
  for (const type of typesIn(old).filter((each) => typesIn(next).includes(each))) {
    const [wasOpen, isOpen] = [formsOf(old, type).length > 0, formsOf(next, type).length > 0]
    const [before, after] = [valuesOf(old, type), valuesOf(next, type)]
    if (wasOpen && !isOpen)
      differences.push({ rule: 'enum-imposed', place, text: `must now be ${words(after)}`, ...NARROWS })
    if (!wasOpen && isOpen)
      differences.push({ rule: 'enum-lifted', place, text: `need no longer be ${words(before)}`, ...WIDENS })
    lost.push(...missingFrom(after, before).filter((value) => !isOpen || !readings.next.accepts(pair.next, value)))
    gained.push(...missingFrom(before, after).filter((value) => !wasOpen || !readings.old.accepts(pair.old, value)))
  }
  if (lost.length > 0)
    differences.push({ rule: 'enum-value-removed', place, text: `can no longer be ${words(lost)}`, ...NARROWS })
  if (gained.length > 0)
    differences.push({ rule: 'enum-value-added', place, text: `can now be ${words(gained)}`, ...WIDENS })
  return differences
}

function missingFrom(list: readonly Json[], values: readonly Json[]): Json[] {
  const plain = new Set(list)
  return values.filter(
    (value) => !plain.has(value) && !(typeof value === 'object' && list.some((other) => sameJson(other, value))),
  )
}

export function compareDefaults(readings: Readings, old: Domain, next: Domain, fallback: Place): Difference[] {
  const [before, after] = [old, next].map(({ parts }) => parts.find((part) => part.default !== undefined))
  if (sameJson(before?.default, after?.default)) return []
  const place = readings.placeOf(before, after, next) ?? fallback
  const text = `has the default ${show(after?.default)}, where it had ${show(before?.default)}`
  return [
    {
      rule: 'default-changed',
      place,
      text,
      narrows: effect(before !== undefined && after !== undefined),
      widens: 'no',
    },
  ]
}
