// The tags and extensions that the Firebolt tooling or a requirement document gives a meaning.
import { distance } from 'fastest-levenshtein'
import { isObject, type Json } from '../../spec/json.js'
import { isText } from '../keywords.js'

export const PROPERTY_TAGS = ['property', 'property:readonly', 'property:immutable']

/** A method is at most one of these. */
export const KIND_TAGS = [
  ...PROPERTY_TAGS,
  'event',
  'notifier',
  'setter',
  'registration',
  'polymorphic-pull',
  'temporal-set',
]

export const TAGS = [
  ...KIND_TAGS,
  ...`capabilities deprecated subscriber rpc-only synchronous exclude-from-sdk calls-metrics polymorphic-reducer
    polymorphic-pull-event provider push-pull requestor`.split(/\s+/),
]

export interface Extension {
  /** The tags that may carry it, the usual one first. */
  tags: string[]
  /** Completes "must be". */
  expected: string
  accepts: (value: Json) => boolean
}

type Value = Omit<Extension, 'tags'>

const oneOf = (...allowed: Json[]): Value => ({
  expected: `one of ${allowed.map((each) => JSON.stringify(each)).join(', ')}`,
  accepts: (value) => allowed.includes(value),
})
const TEXT: Value = { expected: 'a string', accepts: isText }
const NAME: Value = { expected: 'a name', accepts: (value) => isText(value) && value !== '' }
const TEXTS: Value = { expected: 'a list of strings', accepts: (value) => Array.isArray(value) && value.every(isText) }
const FLAG: Value = { ...oneOf(true, false), expected: 'true or false' }
// Published documents and the drafts write some flags as strings.
const LOOSE_FLAG: Value = { ...oneOf(true, false, 'true', 'false'), expected: 'true or false' }
const SCHEMA: Value = { expected: 'a schema', accepts: isObject }
const COUNT: Value = { expected: 'a whole number', accepts: (value) => Number.isInteger(value) && Number(value) >= 0 }

const CAPABILITIES = ['capabilities']
const GROUPS: [names: string, value: Value, tags: string[]][] = [
  ['x-uses x-manages x-lifecycle', TEXTS, CAPABILITIES],
  ['x-provides', { ...TEXT, expected: 'one capability, as a string' }, CAPABILITIES],
  ['x-uses-operator x-manages-operator', oneOf('allOf', 'anyOf', 'oneOf'), CAPABILITIES],
  ['x-provided-by x-requestor x-app-method', NAME, CAPABILITIES],
  ['x-response-for x-error-for x-allow-focus-for', NAME, ['capabilities', 'rpc-only']],
  ['x-allow-focus x-app-provided x-push', FLAG, CAPABILITIES],
  ['x-multiple-providers', LOOSE_FLAG, CAPABILITIES],
  ['x-provider-selection', oneOf('focus', 'appId'), CAPABILITIES],
  ['x-response x-error', SCHEMA, ['event']],
  ['x-response-name', NAME, ['event', 'capabilities']],
  ['x-notifier x-temporal-for', NAME, ['event']],
  ['x-pulls-for', NAME, ['event', 'rpc-only']],
  ['x-setter-for', NAME, ['setter', 'rpc-only']],
  ['x-subscriber-for', NAME, ['subscriber', 'event']],
  ['x-event x-notifier-for', NAME, ['notifier']],
  ['x-interface', NAME, ['registration']],
  ['x-requesting-interface', NAME, ['push-pull']],
  ['x-requestor-for', NAME, ['requestor']],
  ['x-allow-value', FLAG, PROPERTY_TAGS],
  ['x-subscriber-type', oneOf('context', 'global'), [...PROPERTY_TAGS, 'push-pull']],
  ['x-session x-session-name', NAME, [...PROPERTY_TAGS, 'event']],
  ['x-contextual-parameters', COUNT, [...PROPERTY_TAGS, 'event', 'notifier']],
  ['x-notifier-params-flattening', LOOSE_FLAG, [...PROPERTY_TAGS, 'event', 'notifier']],
  [
    'x-alternative x-since',
    TEXT,
    ['deprecated', ...TAGS.filter((tag) => !['deprecated', 'capabilities'].includes(tag))],
  ],
]

export const EXTENSIONS: ReadonlyMap<string, Extension> = new Map(
  GROUPS.flatMap(([names, value, tags]) => names.split(' ').map((name) => [name, { ...value, tags }] as const)),
)

export const INFO_EXTENSIONS = ['x-client-api', 'x-module-descriptions', 'x-interface-names', 'x-uri-titles']

const letters = (name: string): string => name.toLowerCase().replace(/[-_:\s]/g, '')

/** The candidate that `name` is a slip for. Stricter than a suggestion, because it decides whether there is a mistake. */
export function misspelt(name: string, candidates: Iterable<string>, ownLength = name.length): string | undefined {
  const written = letters(name)
  const sorted = (text: string): string => text.split('').sort().join('')
  const gapTo = (known: string): number => {
    const gap = distance(written, known)
    // Two swapped letters are one slip.
    return gap === 2 && sorted(written) === sorted(known) ? 1 : gap
  }
  return [...candidates]
    .map((candidate) => ({ candidate, gap: gapTo(letters(candidate)) }))
    .filter(({ gap }) => gap <= (ownLength >= 8 ? 2 : 1))
    .sort((a, b) => a.gap - b.gap)[0]?.candidate
}
