// Thunder's JSON-RPC: calls to a plugin by its callsign, and its events.
import { randomBytes } from 'node:crypto'
import {
  evidenceFrom,
  Finding,
  Listener,
  notRun,
  prerequisite,
  type CheckContext,
  type Frame,
  type Response,
  type Service,
} from '../../src/engine/api.js'
import { isObject, member, type Json, type JsonObject } from '../../src/spec/json.js'

export interface ThunderEvent {
  params: JsonObject
  frame: Frame
}

const UNAUTHORISED = -32604
const CLIENT = 'conformance'
const DEFAULT_OPERATION_MS = 60_000
const STEP_MS = 100

/** An id that no real app has, nor an earlier run. */
export const testId = (): string => `test.firebolt-conformance.${randomBytes(6).toString('hex')}`

export function textOf(value: Json | undefined, key: string): string {
  const text = member(value, key)
  return typeof text === 'string' ? text : ''
}

/** Thunder R2 sends a plugin's code as it is, and later releases subtract it from -31000. */
export const hasCode = (response: Response, ...codes: number[]): boolean =>
  response.kind === 'error' && codes.some((code) => response.code === code || response.code === -31000 - code)

export class Thunder {
  /** How long an installation or a launch may take. */
  readonly operationMs: number
  readonly #pending = new Set<Promise<unknown>>()
  #isCleaning = false

  /** A call that goes unanswered breaks `clause`. */
  static async open(context: CheckContext, clause: string): Promise<Thunder> {
    return new Thunder(context, await context.service.connect('thunder'), clause)
  }

  private constructor(
    readonly context: CheckContext,
    private readonly connection: Awaited<ReturnType<Service['connect']>>,
    private readonly clause: string,
  ) {
    const { operationTimeoutMs } = context.service.settings
    this.operationMs = typeof operationTimeoutMs === 'number' ? operationTimeoutMs : DEFAULT_OPERATION_MS
  }

  /** Registers a cleanup. It gets a client that works after an interruption, once this one's calls have ended. */
  defer(cleanup: (thunder: Thunder) => Promise<unknown>): void {
    this.context.defer(async () => {
      await Promise.allSettled(this.#pending)
      // The callers note what those replies gave them, such as a lock.
      await new Promise(setImmediate)
      const cleaner = new Thunder(this.context, this.connection, this.clause)
      cleaner.#isCleaning = true
      await cleanup(cleaner)
    })
  }

  async call(callsign: string, name: string, params: JsonObject, timeoutMs?: number): Promise<Response> {
    const request = this.connection.request(`${callsign}.1.${name}`, params, {
      transcript: this.context.service.transcript,
      timeoutMs: timeoutMs ?? this.context.timeoutMs,
      beforeSending: () => this.#throwIfInterrupted(),
    })
    this.#pending.add(request)
    const reply = await request
    if (reply.kind === 'error' && reply.code === UNAUTHORISED)
      throw notRun('Thunder refuses the call', 'Add a security token to the URL, as ?token=.')
    if (reply.kind === 'result' || reply.kind === 'error') return reply
    if (reply.kind === 'closed') throw notRun('the service closed the connection')
    if (!this.connection.hasReceived) throw notRun('the service does not answer')
    throw new Finding(this.clause, {
      cause: 'a call gets no readable reply',
      expected: `a reply to ${name}`,
      actual: reply.kind === 'silent' ? `nothing in ${reply.waitedMs} ms` : 'a frame that is not JSON',
      frames: reply.frames,
    })
  }

  /** Returns a way to read the events so far. Thunder ends a subscription with its connection. */
  async subscribe(callsign: string, event: string): Promise<() => ThunderEvent[]> {
    const name = `${CLIENT}.${event}`
    const listener = new Listener(name, name, this.context.service.transcript)
    this.connection.addListener(listener)
    prerequisite(await this.call(callsign, 'register', { event, id: CLIENT }), `${callsign}.1.register`)
    return () =>
      listener.deliveries.flatMap(({ content, frame }) => (isObject(content) ? { params: content, frame } : []))
  }

  /** Whether it came true in time. */
  async until(met: () => boolean, timeoutMs = this.operationMs): Promise<boolean> {
    // In steps, since neither an interruption nor an HTTP request wakes the connection.
    for (const end = performance.now() + timeoutMs; !met();) {
      this.#throwIfInterrupted()
      if (!this.connection.isOpen) throw notRun('the service closed the connection')
      if (performance.now() > end) return false
      await this.connection.changes.until(met, STEP_MS)
    }
    return true
  }

  #throwIfInterrupted(): void {
    if (!this.#isCleaning && this.context.service.signal.aborted) throw notRun('the run was interrupted')
  }
}

/** Throws a finding about the response unless `holds`. */
export function demand(holds: boolean, clause: string, response: Response, cause: string, expected: string): void {
  if (!holds) throw new Finding(clause, { cause, expected, ...evidenceFrom(response) })
}
