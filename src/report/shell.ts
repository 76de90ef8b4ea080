import type { CheckResult, RunInfo } from '../engine/results.js'
import { printable } from './text.js'

function octalBytes(text: string): string {
  return [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
}

function quote(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`
  // Only $'…' can spell a control character. Quotes go in octal, so the word stays text in a shell that lacks $'…'.
  return `$'${word.replace(/[^ -~]+|['\\]/g, octalBytes)}'`
}

/** One printable line that a POSIX shell reads back as these words. */
export function shellCommand(words: string[]): string {
  return words.map(quote).join(' ')
}

/** What to add to `run.rerunCommand` to select one check. */
export function rerunSelection(check: CheckResult): string[] {
  // What the monitor saw is seen again by validating its whole recording.
  if (check.suite === 'monitor') return []
  return ['--only', check.id, ...(check.rerunWith ?? [])]
}

export function rerunCommand(check: CheckResult, run: RunInfo): string {
  return shellCommand([...run.rerunCommand, ...rerunSelection(check)])
}
