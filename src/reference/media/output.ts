// The display, and the picture and sound that go out. The released Device methods know nothing of it.
import { sameJson, type Json, type JsonObject } from '../../spec/json.js'
import type { Handlers } from '../client.js'
import type { FaultOrQuirk } from '../faults/index.js'
import { textParam, type Controls, type Part } from '../part.js'
import type { Platform } from '../platform.js'
import { invalidParams } from '../rpc-error.js'
import { DRAFT, readHardware, type Hardware } from './hardware.js'

/** The device that has each kind of display. */
const DEVICES = { 'built-in': 'tv', external: 'set-top-box', none: 'set-top-box-without-display' }
type Kind = keyof typeof DEVICES
const AT_START: Kind = 'external'

const WIDTHS: Record<number, number> = { 480: 720, 576: 720, 720: 1280, 1080: 1920, 2160: 3840, 4320: 7680 }
const NAMES = [
  [2160, 'uhd'],
  [1080, 'fhd'],
  [720, 'hd'],
  [1, 'sd'],
] as const

type Has = (name: FaultOrQuirk) => boolean

const ANSWERS: Record<string, (hardware: Hardware, has: Has) => Json> = {
  'Display.hdrProfilesSupported': ({ display }, has) =>
    display?.hdrProfiles ?? (has('media-as-in-openrpc') ? ['unknown'] : []),
  'Display.colorDepthSupported': ({ display }) => display?.colorDepth ?? 0,
  'Display.size': ({ display }) => display?.size ?? [0, 0],
  'Display.resolution': ({ display }) => display?.resolution ?? [0, 0],
  'Display.resolutionName': ({ display }, has) =>
    display && has('always-full-hd')
      ? 'fhd'
      : (NAMES.find(([lines]) => (display?.resolution[1] ?? 0) >= lines)?.[1] ?? 'unknown'),
  'Display.refreshRate': ({ display }) => display?.refreshRate ?? 0,
  'Device.videoMode': ({ output }) => output.videoMode,
  'Device.videoModesSupported': ({ videoModes }) => videoModes,
  'Device.videoResolution': ({ display, output }, has) => {
    const lines = parseInt(output.videoMode)
    return !display ? [0, 0] : has('resolution-of-graphics') ? [1280, 720] : [WIDTHS[lines] ?? 0, lines]
  },
  'Device.hdrProfile': ({ output }) => output.hdrProfile,
  'Device.hdrProfilesSupported': ({ hdrProfiles }) => hdrProfiles,
  'Device.hdcpVersionSupported': ({ hdcpVersion }) => hdcpVersion,
  'AudioOutput.mode': ({ output }) => output.audioMode,
}

export class Output implements Part {
  readonly #devices = new Map<Kind, Hardware>()
  #kind = AT_START

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = Object.fromEntries(Object.keys(ANSWERS).map((name) => [name, () => this.#answer(name)]))

  readonly controls: Controls = {
    display: (params) => {
      const kind = textParam(params, 'kind')
      if (!Object.hasOwn(DEVICES, kind)) throw invalidParams(`kind must be one of ${Object.keys(DEVICES).join(', ')}`)
      const previous = this.#kind
      const before = new Map(Object.keys(ANSWERS).map((name) => [name, this.#answer(name)]))
      this.#kind = kind as Kind
      for (const [name, old] of before) if (!sameJson(old, this.#answer(name))) this.#announce(name)
      return previous
    },
  }

  get state(): JsonObject {
    return this.#kind === AT_START ? {} : { display: this.#kind }
  }

  get hardware(): Hardware {
    return this.#device(this.#kind)
  }

  #answer(name: string): Json {
    const has: Has = (fault) => this.platform.behaviour.has(fault, name)
    const kind = has('overlooks-display')
      ? 'none'
      : this.#kind === 'none' && has('remembers-display')
        ? 'external'
        : this.#kind
    return ANSWERS[name]?.(this.#device(kind), has) ?? null
  }

  #announce(getter: string): void {
    const event = this.platform.find(
      getter.replace(/\.(\w)(.*)/, (_, first: string, rest) => `.on${first.toUpperCase()}${rest}Changed`),
      DRAFT,
    )
    if (event?.draft === DRAFT && !this.platform.behaviour.has('silent-display-changes', event.name))
      this.platform.events.emit(event, this.#answer(getter))
  }

  #device(kind: Kind): Hardware {
    const device =
      this.#devices.get(kind) ?? altered(readHardware(DEVICES[kind]), kind, (name) => this.platform.behaviour.has(name))
    this.#devices.set(kind, device)
    return device
  }
}

/** The device as the faults and quirks make it. */
function altered(device: Hardware, kind: Kind, has: Has): Hardware {
  const { display, output } = device
  const keep = (list: 'videoModes' | 'hdrProfiles', test: (value: string, index: number) => boolean): void => {
    device[list] = device[list].filter(test)
  }
  if (has('unlisted-tv-mode') && kind === 'built-in') output.videoMode = '2160p120'
  if (has('no-video-modes')) device.videoModes = []
  if (has('current-mode-unsupported')) keep('videoModes', (mode) => mode !== '2160p60')
  if (has('current-hdr-unsupported')) keep('hdrProfiles', (profile) => profile !== 'hdr10')
  if (has('hdr-beyond-display') && display) display.hdrProfiles = ['hlg']
  if (has('passthrough-audio') && display) output.audioMode = 'passthrough'
  if (has('wide-display') && display && kind === 'external') display.resolution = [2560, 1440]
  if (has('support-shrinks-without-display') && !display)
    for (const list of ['videoModes', 'hdrProfiles'] as const) keep(list, (_, index) => index === 0)
  if (has('media-as-in-openrpc')) {
    keep('videoModes', (mode) => parseInt(mode) <= (display?.resolution[1] ?? 0))
    keep('hdrProfiles', (profile) => display?.hdrProfiles.includes(profile) ?? false)
  }
  return device
}
