// The regular expressions of schemas.
import { messageOf } from '../support/user-error.js'

const REPEATED_GROUP = /[+*}|?][^(]*\)[+*{]/
let hasRepeatedGroup = false

/** Whether a pattern is in use that could take for ever to match. */
export const mayBacktrack = (): boolean => hasRepeatedGroup

function errorIn(pattern: string, flags: string): string | undefined {
  try {
    new RegExp(pattern, flags)
    return undefined
  } catch (error) {
    return messageOf(error).split(': ').at(-1)?.toLowerCase()
  }
}

/** Why it is no regular expression. Validators differ over the Unicode flag, so either reading will do. */
export const patternError = (pattern: string): string | undefined => errorIn(pattern, 'u') && errorIn(pattern, '')

/** The same pattern for the interpreter, whose Unicode mode refuses needless escapes such as `\:`. */
export function usablePattern(pattern: string): string | undefined {
  const byCode = (escape: string, character: string): string =>
    /[ !-/:-@[-`{-~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape
  hasRepeatedGroup ||= REPEATED_GROUP.test(pattern)
  return [pattern, pattern.replace(/\\(.)/g, byCode)].find((each) => !errorIn(each, 'u') && !errorIn(each, ''))
}
