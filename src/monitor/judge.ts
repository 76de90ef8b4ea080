// Judges traffic entry by entry. The monitor, a recording and a HAR file all go through here, and it reads no clock.
import type { Specification } from '../spec/model.js'
import { parseFrame } from '../wire/messages.js'
import { Conversation } from './conversation.js'
import type { Entry, FrameEntry } from './entries.js'
import type { Request } from './requests.js'
import { Moment, Scene, type Observation } from './scene.js'

export class TrafficJudge<Place> {
  readonly #scene: Scene<Place>
  readonly #conversations = new Map<number, Conversation<Place>>()

  constructor(spec: Specification, timeoutMs: number, observe: (observation: Observation<Place>) => void) {
    this.#scene = new Scene(spec, timeoutMs, observe)
  }

  /** Returns what it made of each of a frame's messages. */
  see(entry: Entry, place: Place): Moment<Place>[] {
    const conversations = this.#conversations
    if (entry.type === 'frame') return this.#frame(entry, place)
    if (entry.type === 'open') {
      const dialect = entry.dialect ?? this.#scene.spec.dialect
      conversations.set(entry.connection, new Conversation(this.#scene, dialect, entry.connection))
    } else if (entry.type === 'close') {
      // What the monitor could not follow may have held the replies.
      if (entry.from !== 'monitor')
        conversations.get(entry.connection)?.end(entry.atMs, entry.from === 'device' ? place : undefined)
      else
        this.#scene.note(
          'traffic-undecided',
          undefined,
          [place],
          `A connection was not judged to its end: ${entry.reason}.`,
        )
      conversations.delete(entry.connection)
    } else if (entry.type === 'end') {
      for (const conversation of conversations.values()) conversation.end(entry.atMs)
      conversations.clear()
    }
    return []
  }

  overdue(atMs: number): Request<Place>[] {
    return [...this.#conversations.values()].flatMap((conversation) => conversation.overdue(atMs))
  }

  #frame({ connection, from, text, atMs, unreadable, masked }: FrameEntry, place: Place): Moment<Place>[] {
    const conversation = this.#conversations.get(connection)
    if (!conversation) return []
    const parsed = unreadable ?? parseFrame(text)
    if (!('value' in parsed)) {
      const moment = new Moment(place, atMs)
      conversation.unreadable(from, parsed, text, moment)
      return [moment]
    }
    const { value } = parsed
    const batch = Array.isArray(value) && value.length > 0 ? value : undefined
    return (batch ?? [value]).map((message, index) => {
      const moment = new Moment(place, atMs, masked?.[index])
      if (from === 'app') conversation.fromApp(message, batch !== undefined, moment)
      else conversation.fromDevice(message, moment)
      return moment
    })
  }
}
