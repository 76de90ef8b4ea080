// The connection to the implementation under test, and whether it is still there.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Json } from '../spec/json.js'
import { Connection, type Reply, type RequestOptions } from '../wire/connection.js'
import { ConnectError } from '../wire/connect-error.js'
import type { Frame, Transcript } from '../wire/transcript.js'
import type { Wire } from '../wire/wire.js'
import { notRun, type Skip } from './findings.js'

/** A connection that the target dropped, or a spell in which it answered nothing. */
export interface Incident {
  problem: string
  frames: Frame[]
  /** Whether the target stayed away. */
  fatal: boolean
  /** Whether a call that may rightly disconnect was under way. */
  excused: boolean
  /** Set when the check that caused it reports it. */
  claimed?: boolean
}

export interface SendOptions extends RequestOptions {
  /** Whether it does no harm to send the request again. */
  repeatable: boolean
}

export const UNKNOWN_METHOD = 'Conformance.noSuchMethod'

// Real gateways send a frame up to 50 ms after the one before it, however fast the link is.
export const GRACE_FLOOR_MS = 100

const RECONNECT_PAUSES_MS = [100, 900, 2000]
const RECONNECT_TIMEOUT_MS = 2000
const MAX_RECONNECTIONS = 20

export const targetLost = (): Skip => notRun('the target went away', 'See the finding under json-rpc.stays-connected.')

export const connectionLost = (): Skip =>
  notRun('the target closed the connection', 'See the finding under json-rpc.stays-connected.')

export const connectionRefused = (detail?: string): Skip =>
  notRun('the target refused another connection: check the apps in the profile, or lower --concurrency', detail)

export const isUnanswered = (reply: Reply): boolean => reply.kind === 'silent' || reply.kind === 'closed'

export class Target {
  readonly incidents: Incident[] = []
  witness = UNKNOWN_METHOD
  graceMs = GRACE_FLOOR_MS
  lost = false
  /** While set, a dropped connection may be the doing of a call that we made on purpose. */
  excusesDrops = false
  #main: Connection | undefined
  readonly #open = new Set<Connection>()
  #confirmation: Promise<void> | undefined
  #reconnections = 0
  #isDone = false

  /** `transcript` takes the frames that belong to no check. */
  constructor(
    readonly wire: Wire,
    readonly url: string,
    readonly timeoutMs: number,
    readonly transcript: Transcript,
  ) {}

  get main(): Connection {
    if (!this.#main) throw new Error('The target is not connected yet')
    return this.#main
  }

  /** How long a setting may take to show after its setter has replied. */
  get lagMs(): number {
    return this.timeoutMs / 2
  }

  async connectMain(): Promise<void> {
    this.#main = await this.connect(this.url, 'main', this.transcript)
  }

  async connect(url: string, label: string, transcript: Transcript, protocols?: string): Promise<Connection> {
    const connection = await Connection.open(this.wire, url, label, transcript, protocols)
    this.#open.add(connection)
    connection.onDropped = (closure) => {
      // Closing before saying anything is how some gateways refuse a session.
      if (connection.hasReceived) this.#record('closed a connection', [...connection.lastSent, closure])
    }
    return connection
  }

  async disconnect(connection: Connection): Promise<void> {
    await connection.close()
    this.#open.delete(connection)
  }

  async disconnectAll(): Promise<void> {
    this.#isDone = true
    await Promise.all([...this.#open].map((connection) => this.disconnect(connection)))
  }

  /** Makes every wait on a connection look at its condition again. */
  wake(): void {
    for (const connection of this.#open) connection.changes.notify()
  }

  /** Sends on `connection`, or on the main one. Throws a `Skip` if the target is gone. */
  async send(
    connection: Connection | undefined,
    method: string,
    params: Json | undefined,
    options: SendOptions,
  ): Promise<Reply> {
    const attempt = async (how: SendOptions): Promise<Reply> => {
      await this.#confirmation
      if (this.lost) throw targetLost()
      const reply = await (connection ?? this.main).request(method, params, how)
      if (isUnanswered(reply)) await this.confirmAlive()
      return reply
    }
    const first = await attempt(options)
    if (!isUnanswered(first) || !options.repeatable || connection?.isOpen === false) return first

    // Our own load may have cost the answer.
    const second = await attempt({ ...options, priority: 'quiet' })
    const frames = [...first.frames, ...second.frames]
    if (first.kind === 'silent' && !isUnanswered(second)) {
      const problem = 'a request was answered only when it was sent again on a quiet line'
      this.wire.anomalies.add({ kind: 'late', problem, frames, owner: options.transcript.owner })
    }
    return { ...second, frames }
  }

  /** Makes sure that the target still answers, reconnecting if need be. Throws a `Skip` if it is gone. */
  async confirmAlive(): Promise<void> {
    this.#confirmation ??= this.#confirm().finally(() => (this.#confirmation = undefined))
    await this.#confirmation
    if (this.lost) throw targetLost()
  }

  async #confirm(): Promise<void> {
    const lastSent = [...this.wire.lastSent]
    // A call that outlives the run must not reconnect: the new socket would keep the process alive.
    if (this.lost || this.#isDone || (await this.#answers(this.timeoutMs)) || this.#isDone) return
    const hung = this.main.isOpen
    const closure = this.incidents.at(-1)?.frames.slice(-1) ?? []
    const incident = this.#record(hung ? 'stopped answering' : 'went away', hung ? lastSent : [...lastSent, ...closure])
    for (const connection of this.#open) connection.abandon()

    for (const pause of this.#reconnections++ < MAX_RECONNECTIONS ? RECONNECT_PAUSES_MS : []) {
      await sleep(pause)
      try {
        await this.connectMain()
      } catch (error) {
        if (error instanceof ConnectError) continue
        throw error
      }
      if (await this.#answers(Math.min(this.timeoutMs, RECONNECT_TIMEOUT_MS))) return
      this.main.abandon()
    }
    incident.fatal = this.lost = true
    this.wake()
  }

  async #answers(timeoutMs: number): Promise<boolean> {
    const options = { transcript: this.transcript, timeoutMs, priority: 'urgent' } as const
    return !isUnanswered(await this.main.request(this.witness, {}, options))
  }

  #record(problem: string, frames: Frame[]): Incident {
    const incident = { problem, frames, fatal: false, excused: this.excusesDrops }
    this.incidents.push(incident)
    return incident
  }
}
