// What each app's media pipelines hold, and the events that follow from it.
import { isObject, sameJson, type Json, type JsonObject } from '../../spec/json.js'
import type { Call, Handlers } from '../client.js'
import type { FaultOrQuirk } from '../faults/index.js'
import { textParam, type Controls, type Part } from '../part.js'
import type { Platform } from '../platform.js'
import { invalidParams, refused } from '../rpc-error.js'
import { readFixture } from './hardware.js'

type Track = 'video' | 'audio'
type Pipeline = { appId: string; pipeline: number; state: string; video?: JsonObject; audio?: JsonObject }

const STATES = ['playing', 'paused', 'stopped']
const EVENTS = {
  video: { own: 'MediaInfo.onVideoFormatChanged', active: 'MediaInfo.onActiveVideoFormatsChanged' },
  audio: { own: 'MediaInfo.onAudioFormatChanged', active: 'MediaInfo.onActiveAudioFormatsChanged' },
}

export class Playback implements Part {
  readonly #atStart = readFixture('playback') as Pipeline[]
  /** The latest to change comes last. */
  #pipelines = this.#atStart
  /** Only faults look at these. */
  #stopped: Pipeline[] = []

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'MediaInfo.videoFormat': (call) => this.#read('video', call),
    'MediaInfo.audioFormat': (call) => this.#read('audio', call),
    'MediaInfo.activeVideoFormats': ({ client }) => this.#active('video', client.appId),
    'MediaInfo.activeAudioFormats': ({ client }) => this.#active('audio', client.appId),
  }

  readonly controls: Controls = { playback: (params) => this.#change(pipelineFrom(params)) }

  get state(): JsonObject {
    return sameJson(this.#pipelines, this.#atStart) ? {} : { playback: { pipelines: this.#pipelines } }
  }

  #read(track: Track, { client, params }: Call): Json {
    const lingering = this.#has('format-outlives-playback') ? this.#stopped : []
    const found = [...lingering, ...this.#pipelines].findLast(
      ({ appId, pipeline }) =>
        (appId === client.appId || this.#has('shared-pipelines')) &&
        (pipeline === params.pipeline || this.#has('ignores-pipeline')),
    )
    const format = this.#formatOf(track, found)
    if (!format && !this.#has('empty-pipeline-is-null')) throw refused(`That pipeline holds no ${track}`)
    return format
  }

  #active(track: Track, caller: string): Json {
    const formats = [...(this.#has('stopped-stays-active') ? this.#stopped : []), ...this.#pipelines]
      .filter(({ appId }) => appId === caller || !this.#has('lists-own-pipelines'))
      .flatMap((pipeline) => this.#formatOf(track, pipeline) ?? [])
      .slice(this.#has('lists-latest-pipeline') ? -1 : 0)
    return track === 'audio' && formats.length === 1 && this.#has('media-as-in-prose') ? (formats[0] ?? null) : formats
  }

  #formatOf(track: Track, pipeline: Pipeline | undefined): JsonObject | null {
    const format = pipeline?.[track]
    if (!format || (pipeline.state === 'paused' && this.#has('paused-is-stopped'))) return null
    if (track === 'video') return this.#has('claims-dolby-vision') ? { ...format, hdr: ['dolbyVision'] } : format
    return {
      ...format,
      ...(this.#has('always-stereo') && { channels: 2 }),
      ...(this.#has('media-as-in-prose') && { sampleRate: Math.round(Number(format.sampleRate) * 1000) }),
    }
  }

  #change(next: Pipeline): void {
    const isOther = ({ appId, pipeline }: Pipeline): boolean => appId !== next.appId || pipeline !== next.pipeline
    const old = this.#pipelines.find((each) => !isOther(each))
    const stops = next.state === 'stopped'
    if (old && !stops && this.#has('keeps-first-format')) return
    if (old && stops && (this.#has('format-outlives-playback') || this.#has('stopped-stays-active')))
      this.#stopped = [...this.#stopped.filter(isOther), old]
    this.#pipelines = [...this.#pipelines.filter(isOther), ...(stops ? [] : [next])]

    for (const track of stops && this.#has('silent-stop') ? [] : (['video', 'audio'] as const)) {
      const format = this.#formatOf(track, stops ? undefined : next)
      if (!sameJson(this.#formatOf(track, old), format)) this.#announce(track, next, format)
    }
  }

  #announce(track: Track, { appId, pipeline }: Pipeline, format: JsonObject | null): void {
    const { behaviour, events } = this.platform
    const { own, active } = EVENTS[track]
    // The draft has no payload for an empty pipeline.
    if ((format || this.#has('empty-pipeline-is-null')) && !behaviour.has('silent-playback', own))
      events.emit(own, format, { pipeline }, (client) => client.appId === appId || this.#has('shared-pipelines'))
    if (!behaviour.has('silent-playback', active)) events.emit(active, (client) => this.#active(track, client.appId))
  }

  #has(name: FaultOrQuirk): boolean {
    return this.platform.behaviour.has(name)
  }
}

function pipelineFrom(params: JsonObject): Pipeline {
  const { pipeline, video, audio } = params
  const state = textParam(params, 'state')
  if (typeof pipeline !== 'number') throw invalidParams('pipeline must be a number')
  if (!STATES.includes(state)) throw invalidParams(`state must be one of ${STATES.join(', ')}`)
  const appId = params.appId === undefined ? 'anonymous' : textParam(params, 'appId')
  return {
    appId,
    pipeline,
    state,
    ...(isObject(video) && { video: { frameRate: 30, ...video } }),
    ...(isObject(audio) && { audio: { bitRate: 128, ...audio } }),
  }
}
