import { readFileSync } from 'node:fs'
import { codeOf, messageOf, UserError } from './user-error.js'

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
}

/** Reads a user's text file: UTF-8 or UTF-16, with or without a byte-order mark. Line ends become `\n`. */
export function readText(path: string, kind: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new UserError(`Cannot read the ${kind} ${path}: ${READ_PROBLEMS[codeOf(error) ?? ''] ?? messageOf(error)}.`)
  }
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    throw new UserError(`The ${kind} ${path} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`)
  }
}

// Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in JSON and YAML.
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}
