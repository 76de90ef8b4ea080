// Limits, patterns, formats and multiples of two forms of one type.
import { sameJson, type Json } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import { listOf, show } from '../wording.js'
import { effect, NARROWS, WIDENS, type Difference, type Place } from './difference.js'
import { isInteger, usesOf, type Form, type Type } from './form.js'
import type { Readings } from './readings.js'
import { evidenceOf } from './witnesses.js'

/** `strength` grows as the limit refuses more. */
interface Limit {
  strength: number
  isExclusive: boolean
  words: string
  part?: Schema
}

const LIMITS: Partial<Record<Type, string[][]>> = {
  number: [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ],
  string: [['minLength'], ['maxLength']],
  array: [['minItems'], ['maxItems']],
  object: [['minProperties'], ['maxProperties']],
}
const FILTERS: Partial<Record<Type, string[]>> = {
  string: ['pattern', 'format'],
  number: ['multipleOf'],
  array: ['uniqueItems'],
}

export function compareConstraints(readings: Readings, old: Form, next: Form, place: Place): Difference[] {
  const wholeOnly = isInteger(old) && isInteger(next)
  const limits = (LIMITS[old.type] ?? []).flatMap((keywords): Difference[] => {
    const [was, is] = [limitOf(old, keywords, wholeOnly), limitOf(next, keywords, wholeOnly)]
    if (order(was, is) === 0) return []
    const text = `has ${is.words}, where it had ${was.words}`
    return [
      {
        ...(order(was, is) < 0 ? TIGHTENED : LOOSENED),
        place: readings.placeOf(was.part, is.part, next) ?? place,
        text,
      },
    ]
  })
  const filters = (FILTERS[old.type] ?? []).flatMap((keyword) => compareFilter(readings, old, next, keyword, place))
  return [...limits, ...filters]
}

const TIGHTENED = { rule: 'constraint-tightened', ...NARROWS } as const
const LOOSENED = { rule: 'constraint-loosened', ...WIDENS } as const

const order = (a: Limit, b: Limit): number =>
  a.strength === b.strength ? Number(a.isExclusive) - Number(b.isExclusive) : a.strength - b.strength

function limitOf(form: Form, keywords: readonly string[], wholeOnly: boolean): Limit {
  const [main = ''] = keywords
  const isLower = main.startsWith('min')
  const none = { strength: isLower && form.type !== 'number' ? 0 : -Infinity, isExclusive: false, words: `no ${main}` }
  const limits = keywords.flatMap((keyword) =>
    usesOf(form, keyword).flatMap(({ part, value }): Limit[] => {
      if (typeof value !== 'number') return []
      const limit = {
        strength: isLower ? value : -value,
        isExclusive: keyword !== main,
        words: `${keyword} ${value}`,
        part,
      }
      if (!wholeOnly) return [limit]
      const strength = limit.isExclusive ? Math.floor(limit.strength) + 1 : Math.ceil(limit.strength)
      return [{ ...limit, strength, isExclusive: false }]
    }),
  )
  return [none, ...limits].reduce((a, b) => (order(a, b) > 0 ? a : b))
}

function compareFilter(readings: Readings, old: Form, next: Form, keyword: string, fallback: Place): Difference[] {
  const onlyIn = (one: Form, other: Form): { part: Schema; value: Json }[] =>
    usesOf(one, keyword).filter(
      ({ value }) => value !== false && !usesOf(other, keyword).some((use) => sameJson(use.value, value)),
    )
  const [removed, added] = [onlyIn(old, next), onlyIn(next, old)]
  if (removed.length + added.length === 0) return []
  const place = readings.placeOf(removed[0]?.part, added[0]?.part, next) ?? fallback
  const [was, is] = [removed, added].map((uses) => `${keyword} ${listOf(uses.map(({ value }) => show(value)))}`)
  if (removed.length === 0) return [{ ...TIGHTENED, place, text: `now has ${is}` }]
  if (added.length === 0) return [{ ...LOOSENED, place, text: `no longer has ${was}` }]

  const changed = { rule: 'constraint-changed', place, text: `has ${is}, where it had ${was}` } as const
  if (keyword === 'multipleOf') {
    const [before, after] = [Number(removed[0]?.value), Number(added[0]?.value)]
    const divides = (a: number, b: number): boolean => Math.abs(b / a - Math.round(b / a)) < 1e-9
    return [{ ...changed, narrows: effect(!divides(after, before)), widens: effect(!divides(before, after)) }]
  }
  const alone = (uses: typeof added): Schema[] => uses.map(({ value }) => ({ [keyword]: value }))
  const { proof, ...effects } = evidenceOf(...readings.witnesses(old, next, alone(removed), alone(added)))
  return [{ ...changed, text: changed.text + proof, narrows: 'unknown', widens: 'unknown', ...effects }]
}
