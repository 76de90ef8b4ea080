// if, not, contains, dependencies and the rules for property names, whose effect only values can show.
import type { Schema } from '../../spec/schema.js'
import { listOf } from '../wording.js'
import { inside, type Conjunction, type Pair, type Place, type Step } from './difference.js'
import type { Fingerprints } from './fingerprints.js'
import { declarerOf, entriesOf, keywordOf, propertyNamesOf, schemasIn, TYPES, usesOf, type Form } from './form.js'
import type { Reading } from './reading.js'
import type { Readings } from './readings.js'
import { evidenceOf } from './witnesses.js'

interface Condition {
  keyword: string
  part: Schema
  /** Two conditions with one key apply to the same values, and differ only in their `demands`. */
  key: string
  demands: Conjunction[]
}

const OF_TYPE = new Map(TYPES.map((type): [string, Schema[]] => [type, [{ type }]]))

function conditionsOf(form: Form, reading: Reading, prints: Fingerprints): Condition[] {
  const each = (keyword: string, read: (part: Schema) => [key: string | number, ...Conjunction[]][]): Condition[] =>
    usesOf(form, keyword).flatMap(({ part }) =>
      read(part).map(([key, ...demands]) => ({ keyword, part, key: `${keyword} ${key}`, demands })),
    )
  const demand = (part: Schema, keyword: string, type = ''): Conjunction => [
    ...schemasIn(keywordOf(part, keyword)),
    ...(OF_TYPE.get(type) ?? []),
  ]
  return [
    ...each('not', (part) => [[prints.ofKeyword(part, 'not')]]),
    ...each('if', (part) => {
      // A branch that names one more property limits it, where an object that does so offers it.
      const branches = ['then', 'else'].map((keyword) => [
        ...form.parts.map((each) => reading.coreOf(each)),
        ...demand(part, keyword, form.type),
      ])
      const isOwn = (name: string): boolean => !declarerOf(form, name)
      const names = branches.map((branch) =>
        [...new Set(reading.domainOf(branch).forms.flatMap(propertyNamesOf))].filter(isOwn).sort(),
      )
      return [[JSON.stringify([prints.ofKeyword(part, 'if'), names]), ...branches]]
    }),
    ...each('contains', (part) => [['', demand(part, 'contains')]]),
    ...each('dependencies', (part) => prints.ofEntries(part, 'dependencies').map((key) => [key])),
    ...each('patternProperties', (part) =>
      entriesOf(part, 'patternProperties').map(([key, value]) => [key, schemasIn(value)]),
    ),
    ...each('propertyNames', (part) => [['', demand(part, 'propertyNames', 'string')]]),
  ]
}

function isolated({ keyword, part }: Condition): Schema {
  const keywords = keyword === 'if' ? ['if', 'then', 'else'] : [keyword]
  return Object.fromEntries(Object.entries(part).filter(([name]) => keywords.includes(name)))
}

export function compareConditions(readings: Readings, old: Form, next: Form, fallback: Place): Step {
  const added = conditionsOf(next, readings.next, readings.nextPrints)
  const inner: Pair[] = []
  const removed = conditionsOf(old, readings.old, readings.oldPrints).filter(({ key, demands }) => {
    const index = added.findIndex((other) => other.key === key)
    const [twin] = index < 0 ? [] : added.splice(index, 1)
    for (const [at, demand] of twin?.demands.entries() ?? [])
      inner.push({ old: demands[at] ?? [], next: demand, place: inside(fallback, '.*') })
    return !twin
  })
  if (removed.length + added.length === 0) return { differences: [], inner }

  const place = readings.placeOf(removed[0]?.part, added[0]?.part, next) ?? fallback
  const keywords = listOf([...new Set([...removed, ...added].map(({ keyword }) => `"${keyword}"`))])
  // One more condition can only refuse more, except that a pattern also admits names to a closed object.
  const [mayNarrow, mayWiden] = [
    [added, removed],
    [removed, added],
  ].map(([own = [], other = []]) => own.length > 0 || other.some(({ keyword }) => keyword === 'patternProperties'))
  const alone = (conditions: Condition[], form: Form): Conjunction =>
    [...removed, ...added].some(({ keyword }) => keyword === 'patternProperties')
      ? form.parts
      : conditions.map(isolated)
  const [lost, gained] = readings.witnesses(old, next, alone(removed, old), alone(added, next))
  const { proof, ...effects } = evidenceOf(mayNarrow ? lost : undefined, mayWiden ? gained : undefined)
  const [rule, verb] =
    removed.length === 0
      ? (['constraint-tightened', 'has a new'] as const)
      : added.length === 0
        ? (['constraint-loosened', 'has lost its'] as const)
        : (['constraint-changed', 'has another'] as const)
  const text = `${verb} ${keywords} condition${proof}`
  return {
    differences: [
      { rule, place, text, narrows: mayNarrow ? 'unknown' : 'no', widens: mayWiden ? 'unknown' : 'no', ...effects },
    ],
    inner,
  }
}
