// The media that the checks have played, and how to know it again in what MediaInfo reports.
import type { App, Check, CheckContext } from '../../src/engine/api.js'
import { isObject, member, sameJson, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'

export type Clip = { video?: JsonObject; audio?: JsonObject }

// Only codecs that every device must have.
export const PLAIN: Clip = {
  video: { codec: 'avc', hdr: [], resolution: [1280, 720] },
  audio: { codec: 'aac', channels: 2, sampleRate: 48 },
}
const RICH: Clip = {
  video: { codec: 'hevc', hdr: ['hdr10'], resolution: [1920, 1080] },
  audio: { codec: 'aac', channels: 6, sampleRate: 48 },
}
const MUSIC: Clip = { audio: { codec: 'mpeg3', channels: 2, sampleRate: 44.1 } }

type Comparison = (reported: Json | undefined, played: Json | undefined) => boolean

export interface Track {
  name: 'video' | 'audio'
  clips: [Clip, Clip, ...Clip[]]
  /** Each member that a format must have: its clause, and whether a value describes what was played. */
  members: Record<string, [clause: string, Comparison]>
}

const VIDEO: Track = {
  name: 'video',
  clips: [PLAIN, RICH],
  members: {
    codec: ['video-format-codec', sameJson],
    resolution: ['video-format-resolution', sameJson],
    // A profile may be left out, but not made up.
    hdr: [
      'video-format-hdr',
      (reported, played) =>
        Array.isArray(reported) && reported.every((each) => [played, 'sdr', 'unknown'].flat().includes(each)),
    ],
  },
}

const AUDIO: Track = {
  name: 'audio',
  clips: [PLAIN, RICH, MUSIC],
  members: {
    codec: ['audio-format-codec', sameJson],
    channels: ['audio-format-channels', sameJson],
    // The OpenRPC has kHz, and the prose a whole number of no unit.
    sampleRate: [
      'audio-format-sample-rate',
      (reported, played) =>
        [Number(played), Math.round(Number(played)), Math.round(Number(played) * 1000)].some((rate) =>
          sameJson(rate, reported),
        ),
    ],
  },
}

/** One of a track's two pairs of methods: for an app's own pipeline, or for all. */
export interface View {
  track: Track
  getter: Method
  event: Method
}

export function forEachTrack(
  spec: Specification,
  getterOf: (track: Track) => string,
  build: (view: View) => Check[],
): Check[] {
  return [VIDEO, AUDIO].flatMap((track) => {
    const name = getterOf(track)
    return withMethods(spec, [name, spec.properties.get(name)?.subscriber?.name ?? ''], (getter, event) =>
      build({ track, getter, event }),
    )
  })
}

/** The first member in which a reported format is not the clip's. */
export function differenceFrom(track: Track, clip: Clip, format: Json | undefined): string | undefined {
  return Object.entries(track.members).find(
    ([name, [, agrees]]) => !agrees(member(format, name), clip[track.name]?.[name]),
  )?.[0]
}

export const describes = (track: Track, clip: Clip, format: Json | undefined): boolean =>
  isObject(format) && differenceFrom(track, clip, format) === undefined

/** What playing anything changes. */
export const PLAYBACK = [
  'playback',
  ...['VideoFormat', 'AudioFormat', 'ActiveVideoFormats', 'ActiveAudioFormats'].map(
    (name) => `MediaInfo.on${name}Changed`,
  ),
]

export const canPlay = ({ can, allows }: CheckContext): boolean => can('playback') && allows('disruptive')

/** One of an app's pipelines, which is stopped again when the check ends. */
export class Pipeline {
  #isInUse = false

  constructor(
    private readonly context: CheckContext,
    readonly app: App,
    readonly number = 1,
  ) {
    context.defer(() => (this.#isInUse ? this.stop() : Promise.resolve()))
  }

  async play(clip: Clip, state: 'playing' | 'paused' = 'playing'): Promise<void> {
    this.#isInUse = true
    this.context.ifKilled('playback', { ...this.#address, state: 'stopped' })
    await this.context.control('playback', { ...this.#address, state, ...clip })
  }

  async stop(): Promise<void> {
    await this.context.control('playback', { ...this.#address, state: 'stopped' })
    this.#isInUse = false
  }

  get #address(): { appId?: string; pipeline: number } {
    return { ...(this.app.id !== undefined && { appId: this.app.id }), pipeline: this.number }
  }
}
