import assert from 'node:assert/strict'
import { diffRequirements, REQUIREMENT_CHANGES } from '#src/diff/requirements.js'
import { SourceFile } from '#src/validate/source-file.js'

const OLD = `# Lamps

## 1. Light

A lamp **MUST** glow within 5 seconds, as [2. Noise](#2-noise) explains.

Its tint **MUST** be one of:

- \`warm\`
- \`cold\`

It **MUST** report these:

| Name | Type | Notes |
| ---- | ---- | ----- |
| \`level\` | number | Bright |

## 2. Noise

A lamp **SHOULD** stay quiet at night.

It **MUST** click unless it is muted.
`
const files = (texts) => Object.entries(texts).map(([path, text]) => new SourceFile(path, text))
const brief = (changes) => changes.map(({ rule, breaking }) => `${rule}${breaking ? '!' : ''}`)
const after = (from, to) => diffRequirements(files({ 'a.md': OLD }), files({ 'b.md': OLD.replace(from, to) }))

// A breaking change ends in "!".
const CASES = [
  ['rewrapping', 'glow within', 'glow\n  within'],
  ['renumbering', /2(?=\. Noise|-noise)/g, '3'],
  ['a move', /(A lamp \*\*MUST.*\n)([^]*)/, '$2\n$1'],
  ['another order of values', '`warm`\n- `cold`', '`cold`\n- `warm`'],
  ['a new MUST', /$/, '\nCables **MUST** be long.', 'clause-added!'],
  ['a new MAY', /$/, '\nCables **MAY** be long.', 'clause-added'],
  ['a removal', /It \*\*MUST\*\* click.*/, '', 'clause-removed'],
  ['other words', 'explains', 'describes', 'clause-reworded'],
  ['another limit', '5 seconds', '3 seconds', 'clause-reworded!'],
  ['a lost exception', ' unless it is muted', ' as it is muted', 'clause-reworded!'],
  ['a choice more', '- `cold`', '- `cold`\n- `pink`', 'clause-reworded'],
  ['a choice fewer', '- `cold`\n', '', 'clause-reworded!'],
  ['another note in a table', 'Bright', 'Brightness', 'clause-reworded'],
  ['another type in a table', 'number', 'string', 'clause-reworded!'],
  ['a raised level', 'SHOULD', 'MUST', 'clause-level-changed!'],
  ['a lowered level', 'MUST** click', 'MAY** click', 'clause-level-changed'],
  ['a reversal', 'MUST** click', 'MUST NOT** click', 'clause-level-changed!'],
]

describe('the diff of requirements', () => {
  for (const [what, from, to, ...expected] of CASES)
    it(`judges ${what}`, () => assert.deepEqual(brief(after(from, to)), expected))

  it('has a case for each rule', () =>
    assert.deepEqual(
      new Set(CASES.flatMap(([, , , rule]) => rule?.replace('!', '') ?? [])),
      new Set(Object.keys(REQUIREMENT_CHANGES)),
    ))

  it('names the section, and what a list has gained', () => {
    const [{ subject, message }] = after('- `cold`', '- `cold`\n- `pink`')
    assert.equal(subject, 'b.md, 1 Light')
    assert.match(message, /gained "pink"/)
  })

  it('pairs namesakes by their folders, and reports a new document', () => {
    const [fan, vent] = ['A fan **MUST** spin fast.', 'A vent **MUST** shut tight.']
    const changes = diffRequirements(
      files({ '1/fans/index.md': fan, '1/vents/index.md': vent }),
      files({ '2/vents/index.md': vent.replace('MUST', 'MAY'), '2/fans/index.md': fan, '2/new.md': 'It **MUST** be.' }),
    )
    assert.deepEqual(brief(changes), ['clause-level-changed', 'clause-added!'])
  })
})
