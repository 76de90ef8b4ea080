import { createRequire } from 'node:module'
import type * as Jsonc from 'jsonc-parser'
import type { Json } from '../spec/json.js'
import { readText } from './read-text.js'
import { messageOf, UserError } from './user-error.js'

export function readJson(path: string, kind: string): Json {
  const text = readText(path, kind)
  if (text.trim() === '') throw new UserError(`The ${kind} ${path} is empty.`)
  try {
    return JSON.parse(text) as Json
  } catch (error) {
    throw new UserError(locateSyntaxError(path, text) ?? `${path}: not valid JSON: ${messageOf(error)}`)
  }
}

// JSON.parse gives no line, so a second parser is loaded to find it.
function locateSyntaxError(path: string, text: string): string | undefined {
  const { parse, printParseErrorCode } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc
  const errors: Jsonc.ParseError[] = []
  parse(text, errors, { disallowComments: true })
  const [first] = errors
  if (!first) return undefined

  const before = text.slice(0, first.offset)
  const code = printParseErrorCode(first.error)
  let problem = code.replace(/(?<!^)[A-Z]/g, ' $&').toLowerCase()
  if (code === 'InvalidCommentToken') problem = 'JSON has no comments'
  if (before.trimEnd().endsWith(',') && /[\]}]/.test(text.charAt(first.offset))) problem = 'remove the trailing comma'
  return `${path}:${before.split('\n').length}:${first.offset - before.lastIndexOf('\n')}: not valid JSON: ${problem}.`
}
