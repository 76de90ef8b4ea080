import { Chalk, type ChalkInstance, type ForegroundColorName } from 'chalk'
import type { Verdict } from '../engine/results.js'

export const VERDICT_COLORS: Record<Verdict, ForegroundColorName> = {
  pass: 'green',
  fail: 'red',
  warn: 'yellow',
  'not-applicable': 'gray',
  'not-run': 'cyan',
  error: 'magenta',
}

export function understandsEscapes(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

/** Decided here because chalk 5 ignores NO_COLOR and looks only at stdout. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return understandsEscapes(stream)
}

export function createPaint(color: boolean): ChalkInstance {
  return new Chalk({ level: color ? 1 : 0 })
}
