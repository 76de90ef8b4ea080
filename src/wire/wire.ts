import { Anomalies } from './anomalies.js'
import { Intake } from './intake.js'
import { Line, type Limits } from './line.js'
import type { Channel } from '../support/channel.js'
import type { Frame } from './transcript.js'

/** Opens a channel to a URL, or throws a `ConnectError`. */
export type Dial = (url: string, protocols?: string) => Promise<Channel>

const RECENT_FRAMES = 16

/** What all the connections to one target share. */
export class Wire {
  readonly anomalies = new Anomalies()
  readonly intake = new Intake()
  readonly line: Line
  /** The last frames sent on any connection. */
  readonly lastSent: Frame[] = []
  /** How many replies have come after their deadline. */
  lateReplies = 0
  readonly #startedAt = performance.now()
  #lastId = 0
  #connections = 0

  constructor(
    limits: Limits,
    readonly dial: Dial,
  ) {
    this.line = new Line(limits)
  }

  /** Ids are unique across connections, so a frame sent to the wrong one cannot pass for a reply. */
  nextId(): number {
    return ++this.#lastId
  }

  nameConnection(label: string): string {
    return `${label}#${++this.#connections}`
  }

  stamp({ connection, direction, text, method }: Omit<Frame, 'atMs'>): Frame {
    const stamped = {
      atMs: Math.round((performance.now() - this.#startedAt) * 10) / 10,
      connection,
      direction,
      text,
      method,
    }
    if (direction !== 'sent') return stamped
    this.intake.noteRequest()
    if (this.lastSent.push(stamped) > RECENT_FRAMES) this.lastSent.shift()
    return stamped
  }
}
