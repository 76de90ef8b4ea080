// A device's firmware client, on a fast clock. It talks to its one server and flashes nothing.
import { setTimeout as sleep } from 'node:timers/promises'
import { isObject, type JsonObject } from '../../../spec/json.js'
import type { Behaviour } from '../../behaviour.js'
import { MODEL } from './server.js'

export const RUNNING = `${MODEL}_1`
export const MINUTE_MS = 600
const RETRY_GAP_MS = 20
const PATIENCE_STEPS = 30
const FIELDS = /^(firmware|rebootImmediately|mandatoryUpdate|upgradeDelay|delayDownload)/

export class Device {
  readonly #off = new AbortController()
  #work: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly behaviour: Behaviour,
    private readonly origin: string,
  ) {}

  /** Checks run one at a time, and one that goes wrong just ends. */
  startCheck(): void {
    this.#work = this.#work.then(() => this.#check()).catch(() => {})
  }

  async stop(): Promise<void> {
    this.#off.abort()
    await this.#work
  }

  async #check(): Promise<void> {
    const { behaviour } = this
    for (let attempt = 0; attempt < 3; attempt++) {
      if (attempt > 0) await this.#sleep(RETRY_GAP_MS)
      const reply = await this.#ask()
      if (reply === 'failed') {
        if (behaviour.has('xconf-never-retries')) return
      } else if (reply === 'none') {
        if (!behaviour.has('xconf-retries-404')) return
      } else if (reply.firmwareFilename !== undefined) return this.#consider(reply)
      else if (!behaviour.has('xconf-retries-empty')) return
    }
  }

  async #ask(): Promise<JsonObject | 'none' | 'failed'> {
    const { behaviour } = this
    const form = [
      'eStbMac=02:AB:CD:00:00:10',
      `model=${MODEL}&firmwareVersion=${RUNNING}&localtime=Mon Jan 1 00:00:00 UTC 2024`,
      ...(behaviour.has('xconf-no-env') ? [] : ['env=dev']),
      `capabilities=RCDL${behaviour.has('xconf-capability-list') ? ',' : '&capabilities='}supportsFullHttpUrl`,
    ].join('&')
    const url = `${this.origin}/xconf/swu/stb`
    const response = await (behaviour.has('xconf-asks-by-get') ? this.#fetch(`${url}?${form}`) : this.#fetch(url, form))
    if (response?.status === 404) return 'none'
    const reply: unknown = response?.status === 200 ? JSON.parse(response.body) : undefined
    return isObject(reply) ? reply : 'failed'
  }

  async #consider(offer: JsonObject): Promise<void> {
    const { behaviour } = this
    const { firmwareFilename: name, firmwareLocation: location, delayDownload } = offer
    if (typeof name !== 'string' || typeof location !== 'string' || !location.startsWith(`${this.origin}/`)) return
    if (behaviour.has('xconf-strict-fields') && !Object.keys(offer).every((key) => FIELDS.test(key))) return
    if (offer.firmwareVersion === RUNNING && name === `${RUNNING}.bin` && !behaviour.has('xconf-refetches')) return
    if (!name.includes(MODEL) && !behaviour.has('xconf-any-model')) return
    if (offer.firmwareDownloadProtocol === 'tftp' && !behaviour.has('xconf-any-protocol')) return
    if (offer.upgradeDelay && behaviour.has('xconf-heeds-upgrade-delay')) return
    if (typeof delayDownload === 'number' && !behaviour.has('xconf-no-delay'))
      await this.#sleep(delayDownload * MINUTE_MS)

    const base = behaviour.has('xconf-wants-tls') ? location.replace('http:', 'https:') : location
    const slash = behaviour.has('xconf-no-slash') ? '' : behaviour.has('xconf-double-slash') ? '//' : '/'
    await this.#fetch(base + slash + name)
  }

  /** Its patience is counted in steps, so that a stall of the machine is no timeout. */
  async #fetch(url: string, body?: string): Promise<{ status: number; body: string } | undefined> {
    const patience = new AbortController()
    let steps = 0
    const timer = setInterval(() => {
      if (++steps >= PATIENCE_STEPS || this.#off.signal.aborted) patience.abort()
    }, 10)
    try {
      const method = body === undefined ? 'GET' : 'POST'
      const headers = { Connection: 'close' }
      const response = await fetch(url, { method, body, headers, redirect: 'manual', signal: patience.signal })
      return { status: response.status, body: await response.text() }
    } catch {
      return undefined
    } finally {
      clearInterval(timer)
    }
  }

  #sleep(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#off.signal })
  }
}
