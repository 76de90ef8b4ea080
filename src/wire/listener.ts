import { member, type Json } from '../spec/json.js'
import type { Frame, Transcript } from './transcript.js'

/** One event as it arrived: a further response to the subscription's id, or a notification. */
export interface Delivery {
  framing: 'response' | 'notification'
  /** The `result` or the `params`. */
  content: Json | undefined
  /** Why the frame could not be read, if it could not. */
  garbled?: string
  frame: Frame
  /** Present on a request, which the app must answer. */
  id?: Json
}

const MAX_DELIVERIES = 1000

/** Collects what arrives for one subscription, also after it has been cancelled. */
export class Listener {
  readonly deliveries: Delivery[] = []
  readonly #names: string[]

  constructor(
    readonly event: string,
    notifier: string,
    readonly transcript: Transcript,
    readonly takesRequests = false,
  ) {
    // Gateways change the case of the module, and some of the whole name.
    this.#names = [event, notifier].map((name) => name.toLowerCase())
  }

  hears(method: string): boolean {
    return this.#names.includes(method.toLowerCase())
  }

  add(delivery: Delivery): void {
    if (this.deliveries.length < MAX_DELIVERIES) this.deliveries.push(delivery)
    else this.transcript.hasMissedEvents = true
  }
}

/** The official SDK's own test: anything else under a subscription's id is an event. */
export function isAcknowledgement(result: Json): boolean {
  return typeof member(result, 'event') === 'string' && typeof member(result, 'listening') === 'boolean'
}
