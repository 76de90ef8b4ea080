// Whether a format would play: one decoder must take the codec and every option at once.
import { isObject, type Json, type JsonObject } from '../../spec/json.js'
import type { Behaviour } from '../behaviour.js'
import type { Call, Handlers } from '../client.js'
import { invalidParams, unsupported } from '../rpc-error.js'
import type { AudioDecoder, VideoDecoder } from './hardware.js'
import type { Output } from './output.js'

/** For each option that the query gives, whether the decoder meets it. */
type Fits = (boolean | undefined)[]

const among = (value: Json | undefined, list: readonly Json[] = []): boolean | undefined =>
  value === undefined ? undefined : list.includes(value)
const atMost = (value: Json | undefined, limit: number): boolean | undefined =>
  value === undefined ? undefined : Number(value) > 0 && Number(value) <= limit

export function formatHandlers(behaviour: Behaviour, output: Output): Handlers {
  /** An option that the draft's prose and its OpenRPC name differently. */
  const either = (options: JsonObject, inProse: string, inOpenRpc: string): Json | undefined => {
    const unknown = behaviour.has('refuses-codec-profiles')
      ? [inProse, inOpenRpc]
      : behaviour.has('media-as-in-prose')
        ? [inOpenRpc]
        : []
    if (unknown.some((name) => name in options)) throw invalidParams('an option is unknown')
    return behaviour.has('media-as-in-openrpc') ? options[inOpenRpc] : (options[inProse] ?? options[inOpenRpc])
  }
  const containersOf = ({ containers }: VideoDecoder | AudioDecoder): string[] =>
    containers.filter((each) => !/mp4|mpeg/.test(each) || !behaviour.has('lacks-containers'))

  const videoFits = (decoder: VideoDecoder, options: JsonObject): Fits => [
    among(options.container, containersOf(decoder)),
    among(options.hdr, decoder.hdr),
    among(either(options, 'profile', 'codecProfile'), decoder.profiles),
    atMost(either(options, 'level', 'codecLevel'), decoder.level),
    atMost(options.frameRate, decoder.frameRate),
    Array.isArray(options.resolution)
      ? options.resolution.every((pixels, index) => atMost(pixels, decoder.resolution[index] ?? 0))
      : undefined,
  ]

  const audioFits = (decoder: AudioDecoder, options: JsonObject): Fits => {
    const mode =
      options.mode ?? (behaviour.has('ignores-current-audio-mode') ? 'surround' : output.hardware.output.audioMode)
    if (Number(options.sampleRate) % 1 > 0 && behaviour.has('whole-sample-rates'))
      throw invalidParams('sampleRate must be whole')
    const profiles = decoder.profiles?.filter((each) => each !== 'mp4he' || !behaviour.has('lacks-he-aac'))
    return [
      among(options.container, containersOf(decoder)),
      among(either(options, 'codecProfile', 'codecprofile'), profiles),
      atMost(options.channels, decoder.channels),
      atMost(options.sampleRate, decoder.sampleRate),
      options.atmos === true ? among(mode, decoder.atmosModes) : undefined,
      mode === 'none' ? false : undefined,
      mode === 'passthrough' && behaviour.has('passthrough-audio') && !/ac3|ac4|truehd/.test(decoder.codec)
        ? false
        : undefined,
    ]
  }

  const askedBefore = new Set<string>()
  const wavers = (codec: string): boolean => askedBefore.delete(codec) || !askedBefore.add(codec)

  function answer<Decoder extends { codec: string }>(
    { method, params }: Call,
    decoders: Decoder[],
    fitsOf: (decoder: Decoder, options: JsonObject) => Fits,
  ): boolean {
    const has: Behaviour['has'] = (name) => behaviour.has(name, method.name)
    const options = isObject(params.options) && !has('ignores-format-options') ? params.options : {}
    const isSupported = decoders
      .filter(({ codec }) => codec === params.codec && !(codec === 'vp9' && has('lacks-vp9')))
      .map((decoder) => fitsOf(decoder, options))
      .some((fits) => !fits.includes(false) || (has('one-option-will-do') && fits.includes(true)))
    if (!isSupported && has('refuses-unsupported-formats')) throw unsupported('That format')
    const isBare = params.options === undefined
    return isBare && has('wavering-format-support') && wavers(JSON.stringify(params.codec)) ? !isSupported : isSupported
  }

  return {
    'Device.videoFormatSupported': (call) => answer(call, output.hardware.videoDecoders, videoFits),
    'Device.audioFormatSupported': (call) => answer(call, output.hardware.audioDecoders, audioFits),
  }
}
