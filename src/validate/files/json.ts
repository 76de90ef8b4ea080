// Parses a JSON file. The slower parser that knows positions is used only once the quick one has shown a mistake.
import type { ParseError } from 'jsonc-parser'
import type { Json } from '../../spec/json.js'
import { describeParseError, jsonc } from '../../support/read-json.js'
import type { SourceFile } from '../source-file.js'
import type { FileReport } from './read.js'
import { MAX_DEPTH } from './rules.js'

// A string with the colon that makes it a key, or a bracket.
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"(\s*:)?|[[\]{}]/g

export function parseJson(file: SourceFile, report: FileReport): void {
  const { keys, tooDeepAt } = survey(file.text)
  if (tooDeepAt !== undefined) {
    file.isBroken = true
    return report(
      'file-too-large',
      { file, offset: tooDeepAt },
      `The JSON is nested more than ${MAX_DEPTH} levels deep, and was not read.`,
    )
  }
  let content: Json | undefined
  try {
    content = JSON.parse(file.text) as Json
  } catch {
    content = recover(file, report)
  }
  file.content = content
  if (!file.isBroken && keys !== countKeys(content)) reportDuplicateKeys(file, report)
}

function survey(text: string): { keys: number; tooDeepAt?: number } {
  let [keys, depth] = [0, 0]
  for (const { 0: token, 1: colon, index } of text.matchAll(TOKEN)) {
    if (colon) keys++
    else if (token === '[' || token === '{') depth++
    else if (token === ']' || token === '}') depth--
    if (depth > MAX_DEPTH) return { keys, tooDeepAt: index }
  }
  return { keys }
}

function countKeys(value: Json | undefined): number {
  if (typeof value !== 'object' || value === null) return 0
  const inner = Object.values(value)
  return inner.reduce<number>((sum, each) => sum + countKeys(each), Array.isArray(value) ? 0 : inner.length)
}

/** Comments and trailing commas leave no doubt about what is meant, so the other rules still apply. */
function recover(file: SourceFile, report: FileReport): Json | undefined {
  const { text } = file
  const errors: ParseError[] = []
  const content = jsonc().parse(text, errors, { allowTrailingComma: true }) as Json | undefined
  const [first] = errors
  if (first) {
    file.isBroken = true
    const conflict = /^<{7}( |$)/m.exec(text)
    if (conflict)
      report(
        'json-syntax',
        { file, offset: conflict.index, length: 7 },
        'This is not JSON: a merge has left its conflict markers.',
      )
    else
      report(
        'json-syntax',
        { file, ...first },
        text.trim() === '' ? 'The file is empty.' : `This is not JSON: ${describeParseError(text, first)}.`,
      )
    return content
  }

  let comma: number | undefined
  const value = (): void => (comma = undefined)
  const end = (): void => {
    if (comma !== undefined)
      report('json-trailing-comma', { file, offset: comma }, 'JSON allows no trailing comma. Remove it.')
    comma = undefined
  }
  jsonc().visit(
    text,
    {
      onComment: (offset, length) =>
        report('json-comment', { file, offset, length }, 'JSON allows no comments. Remove this one.'),
      onSeparator: (character, offset) => (comma = character === ',' ? offset : undefined),
      onLiteralValue: value,
      onObjectBegin: value,
      onArrayBegin: value,
      onObjectEnd: end,
      onArrayEnd: end,
    },
    { allowTrailingComma: true },
  )
  return content
}

function reportDuplicateKeys(file: SourceFile, report: FileReport): void {
  const objects: Map<string, number>[] = []
  jsonc().visit(
    file.text,
    {
      onObjectBegin: () => void objects.push(new Map()),
      onObjectEnd: () => void objects.pop(),
      onObjectProperty(key, _offset, _length, line, _column, pathOf) {
        const earlier = objects.at(-1)?.get(key)
        objects.at(-1)?.set(key, line + 1)
        if (earlier === undefined) return
        const message = `The key "${key}" is here a second time, and hides the value on line ${earlier}.`
        report('json-duplicate-key', { keyOf: file.root.get(...pathOf(), key) }, message)
      },
    },
    { allowTrailingComma: true },
  )
}
