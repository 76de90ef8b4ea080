// Constraints that no value can meet together.
import { isObject, member, sameJson, typeOf, type Json } from '../../spec/json.js'
import type { Flaw } from '../flaw.js'
import { namedTypes } from '../keywords.js'
import { showValue } from '../mismatches.js'
import type { Field, Node } from '../node.js'
import { isIncomplete } from './form.js'
import { ignoredFlaws } from './ignored.js'
import { declares } from './required.js'
import type { SchemaRule } from './rules.js'
import type { Survey } from './survey.js'

interface Conflict {
  at: Node
  reason: string
}

const RANGES = [
  ['minimum', 'maximum'],
  ['minimum', 'exclusiveMaximum'],
  ['exclusiveMinimum', 'maximum'],
  ['exclusiveMinimum', 'exclusiveMaximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const
const CAN_CONFLICT = /^(allOf$|max|exclusiveMax|minItems$|minProperties$|not$)/

export function unsatisfiableFlaws(survey: Survey, node: Node): Flaw<SchemaRule>[] {
  if (!isObject(node.value) || '$ref' in node.value || !Object.keys(node.value).some((key) => CAN_CONFLICT.test(key)))
    return []
  const own = conflictIn(survey, [node])
  const joint = own ? undefined : jointConflict(survey, node)
  const conflict = own ?? joint
  if (!conflict) return []
  const message = `No value can fit ${own ? 'this schema' : 'all parts of this allOf'}: ${conflict.reason}.`
  return [{ rule: 'schema-unsatisfiable', node: own ? own.at : node.get('allOf'), message }]
}

const partsOf = (survey: Survey, nodes: Node[]): Node[] =>
  survey.closureOf(nodes, ['allOf']).filter((part) => member(part.value, '$ref') === undefined)

/** A conflict that none of the parts has alone. */
function jointConflict(survey: Survey, node: Node): Conflict | undefined {
  const branches = node.get('allOf').items
  const conflictOf = (whole: Node): Conflict | undefined => {
    const parts = partsOf(survey, [whole])
    return conflictIn(survey, parts) ?? propertyConflict(survey, parts)
  }
  const conflict = branches.length > 0 ? conflictOf(node) : undefined
  const isFaulty = (branch: Node): boolean =>
    conflictOf(branch) !== undefined || partsOf(survey, [branch]).some((part) => ignoredFlaws(survey, part).length > 0)
  return conflict && !branches.some(isFaulty) ? conflict : undefined
}

const fieldsIn = (parts: Node[], keyword: string): Node[] =>
  parts.filter(({ value }) => member(value, keyword) !== undefined).map((part) => part.get(keyword))

const requiredIn = (parts: Node[]): string[] => [
  ...new Set(fieldsIn(parts, 'required').flatMap(({ items }) => items.flatMap(({ text }) => text ?? []))),
]

function propertyConflict(survey: Survey, parts: Node[]): Conflict | undefined {
  for (const name of requiredIn(parts)) {
    const declared = fieldsIn(fieldsIn(parts, 'properties'), name)
    const closed = parts.find((part) => member(part.value, 'additionalProperties') === false && !declares(part, name))
    if (closed && declared.length > 0 && !isIncomplete(survey, closed))
      return {
        at: closed,
        reason: `"${name}" is required, and a part with "additionalProperties": false does not declare it`,
      }
    const conflict = declared.length > 1 ? conflictIn(survey, partsOf(survey, declared)) : undefined
    if (conflict && !declared.some((each) => conflictIn(survey, partsOf(survey, [each]))))
      return { ...conflict, reason: `for "${name}", ${conflict.reason}` }
  }
  return undefined
}

function conflictIn(survey: Survey, parts: Node[]): Conflict | undefined {
  return (
    rangeConflict(parts) ??
    sizeConflict(parts) ??
    (parts.length > 1 ? kindConflict(parts) : negationConflict(survey, parts))
  )
}

function rangeConflict(parts: Node[]): Conflict | undefined {
  const isInteger = parts.some(({ value }) => member(value, 'type') === 'integer')
  const limits = (keyword: string): Node[] =>
    fieldsIn(parts, keyword).filter(({ value }) => typeof value === 'number' && (/imum$/.test(keyword) || value >= 0))
  for (const [lower, upper] of RANGES)
    for (const at of limits(lower))
      for (const { value } of limits(upper)) {
        const [low, high] = [Number(at.value), Number(value)]
        const [isLowOpen, isHighOpen] = [lower.startsWith('exclusive'), upper.startsWith('exclusive')]
        if (low > high) return { at, reason: `"${lower}" is ${low}, which is above the "${upper}" of ${high}` }
        const isEmpty = isInteger
          ? (isLowOpen ? Math.floor(low) + 1 : Math.ceil(low)) > (isHighOpen ? Math.ceil(high) - 1 : Math.floor(high))
          : low === high && (isLowOpen || isHighOpen)
        if (isEmpty)
          return {
            at,
            reason: `no ${isInteger ? 'integer' : 'number'} lies between "${lower}" ${low} and "${upper}" ${high}`,
          }
      }
  return undefined
}

function sizeConflict(parts: Node[]): Conflict | undefined {
  const { length } = requiredIn(parts)
  const most = fieldsIn(parts, 'maxProperties').find(
    ({ value }) => typeof value === 'number' && value >= 0 && value < length,
  )
  if (most)
    return { at: most, reason: `${length} properties are required, and "maxProperties" is ${Number(most.value)}` }
  for (const part of parts) {
    const { items } = part.get('items')
    const [fewestItems, fewestMembers] = [part.get('minItems'), part.get('minProperties')]
    if (part.get('additionalItems').value === false && items.length > 0 && Number(fewestItems.value) > items.length)
      return { at: fewestItems, reason: `"minItems" is more than the ${items.length} items that are allowed` }
    const { members } = part.get('properties')
    const isClosed = part.get('additionalProperties').value === false && !part.get('patternProperties').exists
    if (isClosed && members.length > 0 && Number(fewestMembers.value) > members.length)
      return {
        at: fewestMembers,
        reason: `"minProperties" is more than the ${members.length} properties that are allowed`,
      }
  }
  return undefined
}

function negationConflict({ workspace }: Survey, parts: Node[]): Conflict | undefined {
  const [at] = fieldsIn(parts, 'not')
  const refused = at && workspace.followed(at)?.members
  const isDemanded = ({ key, value }: Field): boolean =>
    ['type', 'required', 'const', 'enum'].includes(key) && sameJson(value, member(at?.parent?.value, key))
  return at && refused?.length && refused.every(isDemanded)
    ? { at, reason: '"not" refuses what the rest demands' }
    : undefined
}

function kindConflict(parts: Node[]): Conflict | undefined {
  const typed = fieldsIn(parts, 'type').flatMap((at) => {
    const types = namedTypes(at.value)
    return types
      ? [{ at, types: types.includes('number') ? [...types, 'integer'] : types, name: types.join(' or ') }]
      : []
  })
  const isOfAll = (type: string, among = typed): boolean => among.every(({ types }) => types.includes(type))
  if (typed[0] && !typed[0].types.some((type) => isOfAll(type)))
    return {
      at: typed[0].at,
      reason: `it would have to be ${[...new Set(typed.map(({ name }) => name))].join(' and ')} at once`,
    }

  const lists = [
    ...fieldsIn(parts, 'const').map((at) => ({ at, values: [at.value ?? null] })),
    ...fieldsIn(parts, 'enum').flatMap((at) => (at.items.length > 0 ? [{ at, values: at.value as Json[] }] : [])),
  ]
  // A list that breaks the type beside it has a rule of its own.
  const otherTypes = typed.filter(({ at }) => !lists.some((list) => list.at.parent?.value === at.parent?.value))
  const isPossible = (value: Json): boolean =>
    isOfAll(Number.isInteger(value) ? 'integer' : typeOf(value), otherTypes) &&
    lists.every(({ values }) => values.some((each) => sameJson(each, value)))
  const [first] = lists
  if (!first || first.values.some(isPossible)) return undefined
  return {
    at: first.at,
    reason: `one part allows only ${first.values.slice(0, 4).map(showValue).join(', ')}${first.values.length > 4 ? ' and so on' : ''}, which another refuses`,
  }
}
