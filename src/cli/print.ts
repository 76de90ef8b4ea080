import { printable } from '../report/text.js'
import { messageOf, UserError } from '../support/user-error.js'

const harmless = (text: string): string => `${text.split('\n').map(printable).join('\n')}\n`

/** Prints text that may hold words from a file or a device. */
export function print(text: string): void {
  process.stdout.write(harmless(text))
}

export function printNote(text: string): void {
  process.stderr.write(harmless(text))
}

export function printError(error: unknown): void {
  if (error instanceof UserError) return printNote(`error: ${error.message}`)
  const detail = process.env.DEBUG && error instanceof Error ? error.stack : `${messageOf(error)} (DEBUG=1 shows where)`
  printNote(`error: firebolt-conformance itself failed: ${detail}`)
}

export function columns(rows: readonly (readonly [string, string])[], indent = ''): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, text]) => `${indent}${name.padEnd(width)}  ${text}`.trimEnd()).join('\n')
}
