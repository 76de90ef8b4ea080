// The simulated devices in fixtures/devices.
import { member, type Json } from '../../spec/json.js'
import { packagePath } from '../../support/package.js'
import { readJson } from '../../support/read-json.js'

export const DRAFT = 'media-info'

type Pair = [width: number, height: number]

/** Its numbers are upper limits. */
export interface VideoDecoder {
  codec: string
  containers: string[]
  profiles: string[]
  level: number
  resolution: Pair
  frameRate: number
  hdr: string[]
}

/** Its numbers are upper limits. */
export interface AudioDecoder {
  codec: string
  containers: string[]
  profiles?: string[]
  channels: number
  sampleRate: number
  /** The output modes that carry Atmos. */
  atmosModes?: string[]
}

export interface Hardware {
  display: { size: Pair; resolution: Pair; refreshRate: number; colorDepth: number; hdrProfiles: string[] } | null
  output: { videoMode: string; hdrProfile: string; audioMode: string }
  videoModes: string[]
  hdrProfiles: string[]
  hdcpVersion: string
  videoDecoders: VideoDecoder[]
  audioDecoders: AudioDecoder[]
}

export const readFixture = (name: string): Json => readJson(packagePath(`fixtures/devices/${name}.json`), 'fixture')

/** A device takes what it leaves out from the one that it is `like`. */
export function readHardware(name: string): Hardware {
  const own = readFixture(name)
  const like = member(own, 'like')
  return { ...(typeof like === 'string' && readHardware(like)), ...(own as unknown as Hardware) }
}
