// The turns of phrase in which requirements documents describe an API. What fits none of them is not judged.
import type { Listing } from '../document.js'
import type { Passage } from '../passage.js'

/** A JSON type or a schema's name, or an array of that. */
export interface ProseType {
  passage: Passage
  /** One of the two is set. */
  json?: string
  name?: string
  isArray: boolean
}

/** Such as "an optional `limit` integer parameter", or "a `string` property named `id`". */
export interface Declaration {
  names: Passage[]
  noun: 'method' | 'schema' | 'parameter' | 'property'
  type?: ProseType
  isRequired?: boolean
  /** The rest of the sentence. */
  tail: Passage
}

const TYPE_WORDS = new Map([
  ...['string', 'boolean', 'number', 'integer', 'object', 'array', 'null'].map((type) => [type, type] as const),
  ...Object.entries({ bool: 'boolean', true: 'boolean', false: 'boolean', int: 'integer' }),
  ...Object.entries({ float: 'number', double: 'number', numeric: 'number' }),
])
const NOUNS: [Declaration['noun'], RegExp][] = [
  ['method', /^(method|API|event|notifi|getter|setter)/],
  ['parameter', /^(param|argument)/],
  ['property', /^(propert|field|attribute|member)/],
  ['schema', /^/],
]
const TYPE = '`?(?:string|boolean|bool|number|numeric|integer|int|float|object|array(?:-of-\\w+)?|const)`?'
const NAME = '`[\\w.]+(?:\\(\\))?`'
const DECLARATION = new RegExp(
  `^(?:an? |the )?(?<adjectives>(?:(?:required|optional|corresponding|new|single|read-only|context),? )*)` +
    `(?:(?<before>${TYPE}) (?!(?:property|parameter)[,.]))?(?:context )?(?:(?<names>${NAME}(?:(?:,|,? and) ${NAME})*) (?:(?<after>${TYPE}) )?)?` +
    `(?<noun>method|API|event|notification|notifier|parameter|argument|property|properties|field|attribute|member|enumeration|enum|object|type|schema)s?\\b` +
    `(?:,? (?:named |called )?(?<late>${NAME}))?(?<tail>.*)`,
)
const SCHEMA_NAME = '`(?:[A-Z]\\w*\\.)?[A-Z]\\w*`'

export const DEMAND =
  /^(?<subject>.*?) ?\b(?:(?:MUST|SHALL|SHOULD|MAY)(?: also)? (?:have|include|contain|support|expose|provide|define|require|take|accept)|takes|accepts) (?<object>.*)/

export function declarationIn(object: Passage): Declaration | undefined {
  const { adjectives, before, names, after, noun, late, tail } = object.groups(DECLARATION) ?? {}
  if (!noun || !tail) return undefined
  const word = before ?? after
  const items = tail.groups(new RegExp(`^ (?:with|of) [\\w ]{0,30}(?<name>${SCHEMA_NAME})`))?.name
  const named = items && typeIn(items)
  const type = word && typeIn(word)
  return {
    names: (names ?? late)?.codes ?? [],
    noun: NOUNS.find(([, pattern]) => pattern.test(noun.text))?.[0] ?? 'schema',
    type: named
      ? { ...named, isArray: type?.json === 'array' }
      : (type ?? typeAfter(tail, / (?:with|of) (?:the )?type /)),
    isRequired: /required|optional/.test(adjectives?.text ?? '') ? adjectives?.text.includes('required') : undefined,
    tail,
  }
}

/** A single type, as in `int`, `[]string`, `string[]` or `Media.Codec`. */
export function typeIn(written: Passage): ProseType | undefined {
  const passage = written.codes[0] ?? written
  const element = /^(?:\[\]|array[- ]of[- ]|Array<)(.*?)>?$|^(.*)\[\]$/.exec(passage.text)
  const text = element?.[1] ?? element?.[2] ?? passage.text
  const json = TYPE_WORDS.get(text.toLowerCase().replace(/s$/, ''))
  const isArray = !!element || /s$/.test(text)
  if (json !== undefined) return { passage, json, isArray }
  return /^([A-Z]\w*\.)?[A-Z]\w*[a-z]\w*$/.test(text) && (passage !== written || !!element)
    ? { passage, name: text, isArray: !!element }
    : undefined
}

/** The alternatives in a table's cell. None unless all are understood. */
export function typesIn(cell: Passage): ProseType[] {
  const whole = /^(?:an )?array of /i.test(cell.text) ? typeAfter(cell, /^/) : undefined
  const parts = [...cell.text.matchAll(/`[^`|]+`|<\/?br ?\/?>|[\w.[\]]+/g)]
    .filter(([text]) => !/^(or$|<)/.test(text))
    .map(({ index, 0: { length } }) => typeIn(cell.slice(index, index + length)))
  return whole ? [whole] : parts.every((type) => type !== undefined) ? parts : []
}

/** The type that follows some words, as in "returns an array of `Port` objects". */
export function typeAfter(passage: Passage, lead: RegExp): ProseType | undefined {
  const { array, type } =
    passage.groups(
      new RegExp(
        `(?:${lead.source})(?:[\\w' ]{1,50} as (?=an? ))?(?:an? )?(?<array>[aA]rray (?:of|with) (?:\\w+ or more )?)?(?:values? (?:from|of) the )?` +
          `(?<type>${SCHEMA_NAME}|\`(?:true|false|\\w+\\[\\])\`|\`?(?:string|boolean|number(?! of)|numeric|integer|object|array)s?\\b\`?)`,
      ),
    ) ?? {}
  const found = type && typeIn(type)
  return found && { ...found, isArray: found.isArray || !!array }
}

/** The first code of each row, if every row starts with one. */
export function valuesIn({ rows }: Listing): Passage[] {
  const values = rows.map(({ passage }) => passage.groups(/^(?:`["']?|")(?<value>[^`"']+)["'`]/)?.value)
  return values.every((value) => value !== undefined) ? values : []
}

export const unquoted = (code: Passage): Passage => code.groups(/^["'](?<value>.+)["']$/)?.value ?? code
