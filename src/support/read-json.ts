import type * as Jsonc from 'jsonc-parser'
import { requirePackage } from './require-package.js'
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

/** JSON.parse gives no line, so a second parser is loaded when one is wanted. */
export const jsonc = (): typeof Jsonc => requirePackage('jsonc-parser') as typeof Jsonc

export function describeParseError(text: string, { error, offset }: Jsonc.ParseError): string {
  const code = jsonc().printParseErrorCode(error)
  if (code === 'InvalidCommentToken') return 'JSON has no comments'
  const isAfterComma = text.slice(0, offset).trimEnd().endsWith(',')
  if (isAfterComma && /[\]}]/.test(text.charAt(offset))) return 'remove the trailing comma'
  if (/['\u201c\u201d]/.test(text.charAt(offset))) return 'strings need straight double quotes'
  return code.replace(/(?<!^)[A-Z]/g, ' $&').toLowerCase()
}

function locateSyntaxError(path: string, text: string): string | undefined {
  const errors: Jsonc.ParseError[] = []
  jsonc().parse(text, errors, { disallowComments: true })
  const [first] = errors
  if (!first) return undefined
  const before = text.slice(0, first.offset)
  return `${path}:${before.split('\n').length}:${first.offset - before.lastIndexOf('\n')}: not valid JSON: ${describeParseError(text, first)}.`
}
