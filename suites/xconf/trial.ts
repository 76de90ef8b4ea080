// One firmware check of a device: the tool listens, starts it through Thunder, and watches.
import { Finding, notRun, type CheckContext, type Skip } from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import { Listener, type Query, type Script } from './listener.js'
import { DEFAULT_WAITS, settingsOf, type DeviceSettings } from './settings.js'

export const STARTS = 'xconf.device-starts'
const UPDATE = 'org.rdk.System.updateFirmware'
const STEP_MS = 10
const MAX_REST_MS = 5000

export const needsTls = (): Skip =>
  notRun('the device wants TLS that it trusts: give "xconf.device.listen.cert" and "key" in a profile')

export function deviceOf({ service }: CheckContext): DeviceSettings & typeof DEFAULT_WAITS {
  const { device } = settingsOf(service)
  if (!device) throw notRun('needs a device: give "xconf.device" in a profile')
  return { ...DEFAULT_WAITS, ...device }
}

export class Trial {
  readonly device
  readonly seen: Listener

  constructor(
    private readonly context: CheckContext,
    script: Script,
  ) {
    this.device = deviceOf(context)
    this.seen = new Listener(context, script)
  }

  /** Gives the device's first query. */
  async begin(): Promise<Query> {
    await this.seen.start(this.device.listen)
    return this.#prompt()
  }

  /** Counts steps and not the clock, so that a stall of this machine does not use up the device's time. */
  async until(holds: () => boolean, ms: number): Promise<boolean> {
    for (let waited = 0; waited < ms && !holds(); waited += STEP_MS) await this.context.pause(STEP_MS)
    return holds()
  }

  /** Whether it happens within the wait for silence. A second check is the witness that the device was not just gone. */
  async happens(holds: () => boolean): Promise<boolean> {
    if (await this.until(holds, this.device.quietMs)) return true
    await this.#prompt()
    return false
  }

  /** A device runs one check at a time, so it gets a moment to end this one. */
  async rest(): Promise<void> {
    await this.context.pause(Math.min(this.device.quietMs / 5, MAX_REST_MS))
  }

  async #prompt(): Promise<Query> {
    const { service, timeoutMs } = this.context
    const { queries } = this.seen
    const thunder = await service.connect('thunder', this.device.thunderUrl)
    const before = queries.length
    const reply = await thunder.request(UPDATE, {}, { transcript: service.transcript, timeoutMs })
    if (reply.kind === 'error') throw notRun(`Thunder refuses ${UPDATE}`, 'Is the System plugin active and permitted?')

    await this.until(() => queries.length > before || this.seen.hasFailedTls, this.device.startMs)
    const query = queries[before]
    if (query) return query
    if (this.seen.hasFailedTls) throw needsTls()
    if (reply.kind !== 'result') throw notRun(`Thunder does not answer ${UPDATE}`)
    if (member(reply.result, 'success') === false) {
      const cause = 'the device does not start a firmware check'
      throw new Finding(STARTS, { cause, expected: 'success', actual: { value: reply.result }, frames: reply.frames })
    }
    throw notRun(
      'the device did not ask the tool: point it at "xconf.device.listen", or raise "xconf.device.startMs"',
      `Nothing came within ${this.device.startMs} ms.`,
    )
  }
}
