// Files of every kind that `validate` reads, from the rules' own tables, with damage done to one of them.
import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import { jsonIn } from '#src/spec/json.js'
import { KEYWORDS } from '#src/validate/keywords.js'
import { mutatedBytes, mutatedJson, text } from './arbitraries.js'

const folder = new URL('../validate/tables/', import.meta.url)
export const TABLES = Object.fromEntries(
  await Promise.all(readdirSync(folder).map(async (name) => [name, await import(new URL(name, folder))])),
)

const WORDS = [...KEYWORDS.keys(), '#', '#/methods/0', '#/definitions', '#/%', '(', 'object', 'array', 'null']

/** Pieces of Markdown, YAML, HTML and XML. */
export const markup = fc.oneof(
  text,
  fc.constantFrom(
    ...'\n|\n\n|\n# |\n## 1. |\n> |\n- |\n    |\n```json\n|\n---\n|`|**MUST**|[a](#%)|[a]: |](|<!--|<a b="|</|: |&a |*a|!!|{|[|"'.split(
      '|',
    ),
    '\n| a | b |\n| - | - |\n| ',
  ),
)

function damaged(content) {
  if (Buffer.isBuffer(content)) return mutatedBytes(content)
  if (typeof content !== 'string')
    return fc.oneof({ arbitrary: mutatedJson(content, WORDS), weight: 9 }, mutatedBytes(JSON.stringify(content)))
  const lines = content.trim().split('\n').map(jsonIn)
  if (lines.length < 2 || lines.includes(undefined)) return mutatedBytes(content, markup)
  return withDamagedFrames(lines).map((all) => all.map((line) => `${JSON.stringify(line)}\n`).join(''))
}

/** Traffic holds its frames as text, whose structure is damaged too. */
function withDamagedFrames(traffic) {
  const isFrame = (key) => key === 'data' || key === 'text'
  const opened = JSON.parse(JSON.stringify(traffic), (key, value) =>
    isFrame(key) && typeof value === 'string' && jsonIn(value) ? { frame: jsonIn(value) } : value,
  )
  return mutatedJson(opened).map((all) =>
    JSON.parse(JSON.stringify(all), (key, value) =>
      isFrame(key) && value?.frame ? JSON.stringify(value.frame) : value,
    ),
  )
}

/** `{ before, after, options }`, where `before` is the table's sound files, or those after one of its rows. */
export function damagedFiles({ sound, MISTAKES = [], LEGAL = [], OPTIONS }) {
  const rows = [...MISTAKES.map((row) => [row[2], row[5]]), ...LEGAL.map((row) => row.slice(1))]
  return fc.noBias(fc.constantFrom([() => {}], ...rows)).chain(([plant, options]) => {
    const before = sound()
    plant(before)
    const choices = Object.entries(before)
      // Of these, only the presence counts.
      .filter(([, content]) => content !== 'Text.' && content.length !== 0 && !(content.length > 100_000))
      .map(([name, content]) =>
        (content.log ? withDamagedFrames(content) : damaged(content)).map((changed) => ({
          ...before,
          [name]: changed,
        })),
      )
    return fc
      .oneof(fc.constant(before), ...choices.map((arbitrary) => ({ arbitrary, weight: 20 })))
      .map((after) => ({ before, after, options: { ...OPTIONS, ...options } }))
  })
}
