// What happens on the wire, as the judge takes it and as a recording holds it: see schemas/recording.schema.json.
import type { Dialect, Specification } from '../spec/model.js'
import type { FrameData } from '../support/channel.js'
import { parseFrame, unparsable } from '../wire/messages.js'

export const RECORDING_FORMAT_VERSION = 1

export type Side = 'app' | 'device'

export interface Header {
  formatVersion: number
  type: 'recording'
  startedAt: string
  url: string
  dialect?: Dialect
  timeoutMs: number
  documents: Specification['documents']
}

export interface FrameEntry {
  type: 'frame'
  atMs: number
  connection: number
  from: Side
  text: string
  /** Why it is not JSON text, and the id that could still be made out. */
  unreadable?: { problem: string; id?: number }
  /** Present if secrets were masked: for each message, what the schema said of the real values. */
  masked?: SchemaVerdict[]
}

export interface SchemaVerdict {
  problems: string[]
  onlyFormats?: boolean
}

export type Entry =
  | FrameEntry
  | { type: 'open'; atMs: number; connection: number; url: string; protocol?: string; dialect?: Dialect }
  | { type: 'refused'; atMs: number; connection: number; url: string; reason: string }
  /** From `monitor`, it says that the connection's frames could be followed no further. */
  | { type: 'close'; atMs: number; connection: number; from: Side | 'monitor'; reason: string }
  | { type: 'end'; atMs: number }

const MAX_UNREADABLE_BYTES = 16_384

export function contentOf(data: FrameData): Pick<FrameEntry, 'text' | 'unreadable'> {
  const parsed = parseFrame(data)
  if ('value' in parsed) return { text: typeof data === 'string' ? data : data.bytes.toString() }
  const text = (typeof data === 'string' ? Buffer.from(data) : data.bytes).toString('utf8', 0, MAX_UNREADABLE_BYTES)
  const message = unparsable(text, parsed.problem)
  return { text, unreadable: { problem: parsed.problem, id: message.kind === 'unparsable' ? message.id : undefined } }
}
