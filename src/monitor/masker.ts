// Masks frames as they pass, and leaves alone whatever the judge matches them by.
import { formsOf, MAX_SECRET_LENGTH, MAX_SECRETS, Redactor } from '../engine/redactor.js'
import { isObject, type Json } from '../spec/json.js'
import type { FrameEntry } from './entries.js'
import { Recent } from './recent.js'
import type { Moment } from './scene.js'

type Reading = Pick<Moment<unknown>, 'subject' | 'paramNames' | 'verdict'>

const ENVELOPE = new Set(['jsonrpc', 'id', 'method'])
const MATCHED = new Set(['correlationId', 'event'])
const STRUCTURE = new Set([
  ...ENVELOPE,
  ...MATCHED,
  'params',
  'result',
  'error',
  'code',
  'message',
  'listen',
  'listening',
])

/** A run's redactor remembers the first secrets. This one keeps the latest, and apart from them those of URLs. */
export class Masker extends Redactor {
  readonly #ofUrls = new Recent<string, true>(MAX_SECRETS)
  readonly #ofFrames = new Recent<string, true>(MAX_SECRETS)
  #learning = this.#ofFrames
  #longestFirst: string[] | undefined

  override addSecret(value: string): void {
    for (const form of formsOf(value)) {
      if (form.length > MAX_SECRET_LENGTH) continue
      if (!this.#learning.has(form)) this.#longestFirst = undefined
      this.#learning.set(form, true)
    }
  }

  override noteUrl(url: string): void {
    this.#learning = this.#ofUrls
    super.noteUrl(url)
    this.#learning = this.#ofFrames
  }

  override text(text: string): string {
    this.#longestFirst ??= [...this.#ofUrls.keys(), ...this.#ofFrames.keys()].sort((a, b) => b.length - a.length)
    return super.text(
      this.#longestFirst.reduce(
        (rest, secret) => (rest.includes(secret) ? rest.replaceAll(secret, '***') : rest),
        text,
      ),
    )
  }

  entry(entry: FrameEntry, readings: readonly Reading[]): FrameEntry {
    if (entry.unreadable) return { ...entry, text: this.text(this.frame(entry.text, readings[0]?.subject)) }
    const value = JSON.parse(entry.text) as Json
    const masked = Array.isArray(value)
      ? value.map((message, index) => this.#message(message, readings[index]))
      : this.#message(value, readings[0])
    const text = JSON.stringify(masked)
    if (text === JSON.stringify(value)) return entry
    const verdicts = readings.map(({ verdict }) => ({
      ...verdict,
      problems: verdict.problems.map((each) => this.text(each)),
    }))
    return { ...entry, text, masked: verdicts }
  }

  #message(message: Json, reading: Reading | undefined): Json {
    const { subject = '', paramNames = [] } = reading ?? {}
    // Outside a message, nothing says what a value is.
    if (!isObject(message)) return this.#strings(this.#member('result', message, subject))
    const masked = Object.entries(message).map(([key, content]): [string, Json] => {
      if (ENVELOPE.has(key)) return [key, content]
      if (key !== 'params' || !Array.isArray(content)) return [key, this.#strings(this.#member(key, content, subject))]
      const named = content.map((item, index) => this.#member(paramNames[index] ?? '', item, ''))
      return [key, this.#strings(this.#member(key, named, subject))]
    })
    return Object.fromEntries(masked)
  }

  #member(key: string, content: Json, method: string): Json {
    return Object.values(this.message({ [key]: content }, method) as Record<string, Json>)[0] ?? null
  }

  #strings(value: Json): Json {
    if (typeof value === 'string') return this.text(value)
    if (Array.isArray(value)) return value.map((item) => this.#strings(item))
    if (!isObject(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, content]) => [
        STRUCTURE.has(key) ? key : this.text(key),
        MATCHED.has(key) && typeof content === 'string' && (key !== 'event' || 'listening' in value)
          ? content
          : this.#strings(content),
      ]),
    )
  }
}
