const LAMP = 'xrn:firebolt:capability:device:info'

const PROSE = `# Lamps

Document Status: Working Draft

## 1. Overview

The key words **MUST**, **SHOULD** and **MAY** have their meaning from BCP 14. See [tints](#31-tints).

## 2. Table of Contents

- [1. Overview](#1-overview)
- [2. Table of Contents](#2-table-of-contents)
- [3. Types](#3-types)
  - [3.1. Tints](#31-tints)
- [4. Calls & Events](#4-calls--events)

## 3. Types

### 3.1. Tints

The \`Lamp\` module **MUST** have a \`Tint\` enumeration:

- \`warm\`
- \`cold\`

## 4. Calls & Events

The \`Lamp\` module **MUST** have a \`glow\` method that returns an object about the light.

This method **MUST** return the following properties:

| Property | Type        | Notes            |
| -------- | ----------- | ---------------- |
| \`level\`  | \`integer\`   | Maximum: \`9\`     |
| \`tint\`   | \`Lamp.Tint\` | Either \\| or not |

This method **MUST** be a \`property:readonly\` API, with a corresponding \`onGlowChanged\` event.

Access to these methods **MUST** require the \`use\` role of \`${LAMP}\`.

The \`Lamp\` module **MUST** have a \`blink\` method that returns a boolean.

> 1. The \`blink\` method **MUST** have a required
>    \`times\` integer parameter.

A lamp **MUST NOT** hum.
`

const tags = [{ name: 'capabilities', 'x-uses': [LAMP] }]
const example = (name, value, params = []) => ({ name, params, result: { name: 'result', value } })

const lamp = () => ({
  openrpc: '1.2.4',
  info: { title: 'Lamp', version: '1.0.0', description: 'A lamp.' },
  methods: [
    {
      name: 'glow',
      summary: 'The light.',
      tags: [{ name: 'property:readonly' }, ...structuredClone(tags)],
      params: [],
      result: {
        name: 'glow',
        schema: {
          type: 'object',
          properties: { level: { type: 'integer', maximum: 9 }, tint: { $ref: '#/components/schemas/Tint' } },
          required: ['level', 'tint'],
        },
      },
      examples: [example('Dim', { level: 1, tint: 'warm' })],
    },
    {
      name: 'blink',
      summary: 'Blinks.',
      tags: structuredClone(tags),
      params: [{ name: 'times', required: true, schema: { type: 'integer' } }],
      result: { name: 'done', schema: { type: 'boolean' } },
      examples: [example('Twice', true, [{ name: 'times', value: 2 }])],
    },
  ],
  components: { schemas: { Tint: { title: 'Tint', type: 'string', enum: ['warm', 'cold'] } } },
})

export const sound = () => ({ 'lamps.md': PROSE, 'lamp.json': lamp() })

const without = (...rules) => ({
  configuration: { ignores: () => false, severityOf: (rule) => (rules.includes(rule) ? 'off' : undefined) },
})
// The catalogue cannot know this document.
export const OPTIONS = without('clause-missing')

const edit = (from, to) => (files) => (files['lamps.md'] = PROSE.replace(from, to))
const add = (text) => edit('A lamp **MUST NOT** hum.', text)
const at = (line) => `lamps.md#${line}`
const short = (heading, body) =>
  `# Title\n\nDocument Status: Draft\n\nThe key words are those of BCP 14.\n\n## ${heading}\n\n${body}\n`
const linking = (anchor) => (files) => (files['more/other.md'] = short('1. Links', `[Tints](../lamps.md#${anchor})`))
// A catalogued document, which has three clauses, is known by its place.
const channels = (count) => (files) => {
  delete files['lamps.md']
  files['entities/channels.md'] = short('3. Channel Entities', 'It **MUST** be so.\n\n'.repeat(count))
}

// prettier-ignore
export const MISTAKES = [
  ['prose-method', 'a method', edit('`glow` method', '`glowLevel` method'), at(28), /"glowLevel".*Lamp module/],
  ['prose-method', 'an event', edit('onGlowChanged', 'onGlowChange'), at(37), /event "onGlowChange".*"onGlowChanged"/],
  ['prose-method', 'a property with its event', add('Apps call `Lamp.heat()` and hear `Lamp.onHeatChanged`.'), at(46), /"heat"/],
  ['prose-method', 'a tag', edit('property:readonly', 'property:immutable'), at(37), /lacks that tag/],
  ['prose-method', 'one name twice', add('Apps call `Lamp.blank()`, and `Lamp.blank` again.'), at(46), /"blink"/],
  ['prose-method', "a module's case", add('Apps call `LAMP.blink()`.'), at(46), /Did you mean "Lamp"/],
  ['prose-schema', 'an enumeration', edit('`Tint` enum', '`Tints` enum'), at(21), /"Tints".*"Tint"/],
  ['prose-schema', "a property's type", edit('Lamp.Tint', 'Lamp.Hue'), at(35), /"Hue"/],
  ['prose-parameter', 'another name', edit('`times`', '`count`'), at(44), /"count".*Did you mean "times"/],
  ['prose-parameter', 'an optional one', edit('a required', 'an optional'), at(44), /optional.*requires/],
  ['prose-property', 'another name', edit('`level`', '`levels`'), at(34), /"levels".*"level"/],
  ['prose-property', 'one in a sentence', add('The `glow` result **MUST** have a `hue` string property.'), at(46), /"hue"/],
  ['prose-property', 'one that is not required', (files) => files['lamp.json'].methods[0].result.schema.required.pop(), at(35), /required/],
  ['prose-type', 'a property', edit('`integer`', '`string`'), at(34), /type string.*says integer/],
  ['prose-type', 'an array', edit('`integer`', '`[]integer`'), at(34), /array of integer/],
  ['prose-type', 'a result', edit('a boolean', 'a string'), at(41), /result of Lamp.blink/],
  ['prose-type', 'a parameter', edit('` integer param', '` string param'), at(44), /parameter "times"/],
  ['prose-type', 'a limit', edit('`9`', '`10`'), at(34), /maximum 10.*says 9/],
  ['prose-type', 'an empty array', (files) => {
    const [, blink] = files['lamp.json'].methods
    blink.result.schema = { type: 'array', items: { type: 'boolean' }, minItems: 1 }
    blink.examples[0].result.value = [true]
    edit('a boolean.', 'an array of booleans. If it is off, an empty array is returned.')(files)
  }, at(41), /minItems 1/],
  ['prose-enum', 'a value that the schema lacks', edit('- `cold`', '- `cold`\n- `pink`'), at(25), /"pink"/],
  ['prose-enum', 'a misspelt value', edit('`cold`', '`colt`'), at(24), /Did you mean "cold"/],
  ['prose-enum', 'one value for another', edit('`cold`', '`daylight`'), at(24), /It has "cold"/],
  ['prose-enum', 'a value that the prose lacks', edit('- `cold`\n', ''), at(21), /also has "cold"/],
  ['prose-capability', 'another one', edit('device:info', 'device:name'), at(39), /its tag has .*device:info/],
  ['prose-capability', 'another role', edit('`use`', '`manage`'), at(39), /manage role.*use role/],
  ['prose-capability', 'one that is stated ahead', edit('## 4. Calls & Events\n\n', `$&Access to these APIs is governed by \`${LAMP}s\`.\n\n`), at(28), /Lamp.blink/],
  ['prose-module-absent', 'two modules', add('The `Fan` module **MUST** have a `spin` method. The `Vent` module **MUST** have a `shut` method.'), at(46), /Fan, Vent/],
  ['requirements-status', 'none', edit('Document Status: Working Draft', ''), at(1), /no "Document Status/],
  ['requirements-status', 'an unknown one', edit('Working', 'Workng'), at(3), /Did you mean "Working Draft"/],
  ['keyword-case', 'lower case in bold', add('It **must** glow.'), at(46), /\*\*MUST\*\*/],
  ['keyword-case', 'one capital', add('It Should glow.'), at(46), /\*\*SHOULD\*\*/],
  ['keyword-not-bold', 'a plain one', add('It MUST NOT hum.'), at(46), /MUST NOT is not in bold/],
  ['keyword-split', 'a small not', add('It **MUST** not hum.'), at(46), /\*\*MUST NOT\*\*/],
  ['keyword-split', 'a plain NOT', add('It **SHOULD** NOT hum.'), at(46), /\*\*SHOULD NOT\*\*/],
  ['keyword-split', 'MAY NOT', add('It **MAY NOT** hum.'), at(46), /two readings/],
  ['keyword-paragraph', 'none', edit(/The key words.*14\./, ''), at(5), /BCP 14/],
  ['heading-number', 'none', edit('### 3.1. Tints', '### Tints'), at(19), /no number/],
  ['heading-number', 'another prefix', edit('### 3.1.', '### 2.1.'), at(19), /stands under "3. Types"/],
  ['heading-number', 'the same twice', edit('## 4.', '## 3.'), at(26), /same number/],
  ['contents-incomplete', 'a new heading', add('## 5. Noise'), at(46), /lacks "5. Noise"/],
  ['link-dead-anchor', 'in the text', edit('[tints](#31-', '[tints](#32-'), at(7), /Did you mean "#31-tints"/],
  ['link-dead-anchor', 'in the contents', edit('(#3-types)', '(#kinds)'), at(13), /Did you mean "#3-types"/],
  ['link-dead-anchor', 'in another file', linking('tints'), 'more/other.md#9', /of lamps.md.*"#31-tints"/],
  ['clause-missing', 'an unknown document', (files) => (files['lamps.md'] = short('1. Noise', 'It **MUST** hum.')), at(9), /hash is h[\da-f]{10}/, without()],
  ['clause-changed', 'other words', channels(1), 'entities/channels.md#9', /clause entities\..*hash is now/, without('clause-gone')],
  ['clause-gone', 'a sentence fewer', channels(2), 'entities/channels.md#7', /clause entities\./, without('clause-changed')],
  ['file-too-large', 'deep quotes', add(`${'>'.repeat(5000)} hum`), at(1), /100 levels/],
  ['file-too-large', 'an endless paragraph', add('*a ['.repeat(50_000)), at(1), /paragraph/],
]

// prettier-ignore
export const LEGAL = [
  ['a README', (files) => (files['README.md'] = '# Read me\n\n## Use\n\nYou **MUST** not [go](#nowhere).\n')],
  ['prose without OpenRPC', (files) => delete files['lamp.json']],
  ['a property that an extension of its type adds', (files) => {
    const { schemas } = files['lamp.json'].components
    const having = (name) => ({ type: 'object', properties: { [name]: { type: 'string' } } })
    schemas.Bulb = { title: 'Bulb', ...having('make') }
    schemas.SmartBulb = { title: 'SmartBulb', allOf: [{ $ref: '#/components/schemas/Bulb' }, having('address')] }
    files['lamp.json'].methods[1].params.push({ name: 'bulb', schema: { $ref: '#/components/schemas/SmartBulb' } })
    add('The `Bulb` object **MAY** have an `address` string property.')(files)
  }],
  ['a link into another file', linking('31-tints')],
  ['links that leave the set', add('See [this](absent.md#a) and [that](https://example.invalid/#MUST).')],
  ['an anchor in HTML', add('<a name="hum"></a> See [hum](#hum).')],
  ['illustrative names', add('The `Foo` module **MUST** have a `bar` method, as `Sky.onDawn` has.')],
  ["an SDK's names", add('Apps call `Lamp.listen()` for `Lamp.glowChanged`, as `Lamp.json` says.')],
  ['a method that is forbidden', add('The `Lamp` module **MUST NOT** have a `Lamp.hum` method.')],
  ['ordinary words', add('It must be so, and may be `MUST` or "SHOULD". Should it be **optional**?')],
  ['keywords in code', add('```\nIt MUST not hum.\n```')],
  ['a byte-order mark and CRLF', (files) => (files['lamps.md'] = `\uFEFF${PROSE.replaceAll('\n', '\r\n')}`)],
]
