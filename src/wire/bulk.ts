// Sizes a frame up without parsing it: parsed, a few megabytes of brackets take seconds and hundreds of megabytes.
import type { FrameData } from '../support/channel.js'

export interface Bulk {
  length: number
  /** Roughly how many values it holds. Zero for a short frame, and for one that will not be parsed. */
  values: number
  isTooDeep: boolean
}

export const MAX_DEPTH = 100

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}')

export function bulkOf(data: FrameData): Bulk {
  const { length } = typeof data === 'string' ? data : data.bytes
  if (length <= 2 * MAX_DEPTH || (typeof data !== 'string' && data.isBinary))
    return { length, values: 0, isTooDeep: false }

  const bytes = typeof data === 'string' ? Buffer.from(data) : data.bytes
  let values = 0
  let depth = 0
  let isInString = false
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte === BACKSLASH) at++
    else if (byte === QUOTE) isInString = !isInString
    else if (isInString) continue
    else if (byte === COMMA) values++
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      if (++depth > MAX_DEPTH) return { length, values: 0, isTooDeep: true }
      values++
    }
  }
  return { length, values, isTooDeep: false }
}
