// The device information draft's versions of the Device methods. The released ones are not disturbed.
import { createHash } from 'node:crypto'
import type { Json } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import { exampleResult } from './examples.js'
import type { FaultOrQuirk } from './faults/index.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'

const DRAFT = 'device-information'

export class DeviceInformation implements Part {
  /** A reset cannot be undone, so it is not among the state that a run must put back. */
  #resetAt = 0
  #resetBy: string | undefined
  #calls = 0

  constructor(private readonly platform: Platform) {
    // The name is one setting under both revisions, each with subscribers of its own.
    platform.happenings.on('setting', (getter, value) => {
      const event = getter === 'Device.name' ? platform.find('Device.onNameChanged', DRAFT) : undefined
      if (event?.redefines) platform.events.emit(event, value)
    })
  }

  readonly handlers: Handlers = {
    'Device.id': ({ client }) => this.#text('Device.id') + (this.#has('id-per-app') ? client.appId : ''),
    'Device.uid': ({ client }) => this.#uid(client.appId),
    'Device.resetIdentifiers': (call) => this.#reset(call),
    'Device.name': () => this.#text('Device.name'),
    'Device.version': ({ method }) => {
      const [readable, major, minor, patch] = /^(\d+)\.(\d+)\.(\d+).*/.exec(this.platform.released.version) ?? []
      if (readable === undefined) return exampleResult(this.platform.spec, method)
      return { major: Number(major), minor: Number(minor), patch: Number(patch), readable: `Firebolt API ${readable}` }
    },
    'Device.type': () => (this.#has('type-as-in-example') ? 'IPSTB' : 'STB'),
    'Device.make': () => this.#text('Device.make'),
    'Device.model': () =>
      (this.#has('make-in-model') ? `${this.#text('Device.make')} ` : '') + this.#text('Device.model'),
    'Device.distributor': () => this.#text('Device.distributor'),
  }

  /** What the released method says, or the draft's example where there is none. */
  #text(name: string): string {
    const { spec, properties } = this.platform
    const getter = spec.methods.get(name)
    const value = getter && properties.get(getter)
    return typeof value === 'string' ? value : ''
  }

  #reset({ client }: Call): Json {
    if (this.#has('reset-keeps-uid')) return null
    const now = Date.now()
    this.#resetAt = this.#has('whole-second-resets') ? now - (now % 1000) : Math.max(now, this.#resetAt + 1)
    this.#resetBy = client.appId
    return null
  }

  #uid(appId: string): string {
    const isShared = this.#has('one-uid-for-all') || (this.#has('reset-merges-uids') && this.#resetAt > 0)
    const isPassedOver = this.#has('reset-for-caller-only') && appId !== this.#resetBy
    const inputs = [
      this.#text('Device.distributor'),
      this.#text('Device.id'),
      isShared ? '' : appId,
      isPassedOver ? 0 : this.#resetAt,
      ...(this.#has('uid-per-call') ? [++this.#calls] : []),
      ...(this.#has('uid-per-launch') ? [this.platform.apps.get(appId).launchedAt] : []),
    ]
    const digest = createHash(this.#has('uid-from-sha256') ? 'sha256' : 'md5')
      .update(inputs.join('\n'))
      .digest()
    if (this.#has('uid-with-common-part')) digest.write('one device', 0, 8)
    if (this.#has('uid-in-base64')) return digest.toString('base64')
    const hex = digest.toString('hex')
    if (this.#has('uid-without-leading-zero')) return hex.slice(1)
    return this.#has('uid-as-uuid') ? hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-') : hex
  }

  #has(name: FaultOrQuirk): boolean {
    return this.platform.behaviour.has(name)
  }
}
