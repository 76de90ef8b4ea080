// The two format queries take every value of their enums, and their answers fit together.
import { blockedBy, check, describeAnswer, evidenceFrom, Finding, notRun, type Check } from '../../src/engine/api.js'
import { distinct, sameJson, type JsonObject } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { readOnce, resultOf } from '../common/readings.js'
import { askAll, AUDIO_QUERY, send, shown, VIDEO_QUERY, type Answer, type Query } from './queries.js'

const UHD = [3840, 2160]

interface Subject {
  track: 'video' | 'audio'
  /** A codec that every device has. */
  usual: string
  /** The clause of the enum that each member takes its values from. */
  enums: Record<string, string>
  /** Options that some devices meet only in part. */
  combinations: (codec: string) => JsonObject[]
  /** Options that no device meets. */
  impossible: JsonObject
}

// Only the levels and profiles that both the prose and the OpenRPC list for a codec.
const VIDEO_PROFILES: Record<string, string[]> = { hevc: ['main', 'main10'], vp9: ['p0', 'p2'] }

const VIDEO: Subject = {
  track: 'video',
  usual: 'avc',
  enums: { codec: 'video-codecs', container: 'video-containers', hdr: 'hdr-profile-names' },
  combinations: (codec): JsonObject[] => [
    { container: 'video/mp4', resolution: [1280, 720] },
    { container: 'video/mp4', resolution: [7680, 4320] },
    { container: 'video/webm', resolution: [1920, 1080] },
    { container: 'video/mpeg', hdr: 'sdr' },
    { container: 'video/mp2t', hdr: 'hlg', resolution: UHD },
    { hdr: 'dolbyVision', resolution: [1920, 1080] },
    ...(VIDEO_PROFILES[codec] ?? []).flatMap((profile): JsonObject[] => [
      { profile, level: '5.1', hdr: 'hdr10', resolution: UHD },
      { profile, level: '4.1', hdr: 'hdr10plus' },
    ]),
  ],
  impossible: { resolution: [65000, 65000] },
}

const AUDIO: Subject = {
  track: 'audio',
  usual: 'aac',
  enums: { codec: 'audio-codecs', container: 'audio-containers', mode: 'audio-mode' },
  combinations: (codec): JsonObject[] => [
    { container: 'audio/mp4', channels: 2, sampleRate: 48 },
    { container: 'audio/mp4', atmos: true },
    { container: 'audio/mpeg', channels: 6 },
    { container: 'audio/ogg', sampleRate: 48 },
    { container: 'audio/webm', channels: 8 },
    { channels: 2, sampleRate: 192 },
    { atmos: true, channels: 6, mode: 'surround' },
    ...(codec === 'aac' ? ['mp2lc', 'mp4he'] : []).map((codecProfile) => ({ codecProfile, channels: 8 })),
  ],
  impossible: { channels: 1000 },
}

const takesValuesId = ({ name }: Method): string => `media-info/enum-values/${name}`
export const steadyId = ({ name }: Method): string => `media-info/steady-answers/${name}`

export function formatSupportChecks(spec: Specification): Check[] {
  const about = (subject: Subject) => (method: Method) => [
    valuesCheck(spec, method, subject),
    steadyCheck(spec, method),
    impossibleCheck(method, subject),
    partsCheck(spec, method, subject),
  ]
  return [
    ...withMethods(spec, [VIDEO_QUERY], about(VIDEO)),
    ...withMethods(spec, [AUDIO_QUERY], about(AUDIO)),
    ...withMethods(spec, [AUDIO_QUERY, 'AudioOutput.mode'], (method, getter) => defaultModeCheck(spec, method, getter)),
  ]
}

function valuesOf({ schemas }: Specification, method: Method, name: string): string[] {
  const { codec = {}, options = {} } = method.paramsSchema.properties ?? {}
  return schemas.resolve(name === 'codec' ? codec : (schemas.resolve(options).properties?.[name] ?? {}))
    .enum as string[]
}

const eachCodec = (spec: Specification, method: Method): Query[] =>
  valuesOf(spec, method, 'codec').map((codec) => ({ codec }))

/** In place of the generated check, which would take -50100 for an answer. */
function valuesCheck(spec: Specification, method: Method, { usual, enums }: Subject): Check {
  const clauses = Object.values(enums).map((name) => `media-info.${name}`)
  return check('media-info/enum-values', { method, clauses, dependsOn: wellFormed(method) }, async (context) => {
    for (const [name, clause] of Object.entries(enums)) {
      const values = valuesOf(spec, method, name)
      const responses = await Promise.all(values.map((value) => send(context, method, { codec: usual, [name]: value })))
      const index = responses.findIndex((each) => each.kind === 'error' || typeof each.result !== 'boolean')
      const response = responses[index]
      if (!response) continue
      throw (
        blockedBy(response) ??
        new Finding(`media-info.${clause}`, {
          cause: "a query with a value of the draft's enums gets neither true nor false",
          message: `With ${name} "${values[index]}", ${method.name} gave ${response.kind === 'error' ? describeAnswer(response) : 'no boolean'}.`,
          expected: 'true or false',
          ...evidenceFrom(response),
        })
      )
    }
    return `Every ${Object.keys(enums).join(', ')} value got true or false.`
  })
}

function steadyCheck(spec: Specification, method: Method): Check {
  const clause = 'media-info.support-steady'
  return check(
    'media-info/steady-answers',
    { method, clauses: [clause], dependsOn: [takesValuesId(method)] },
    async (context) => {
      const first = await askAll(context, method, eachCodec(spec, method))
      expectSame(
        first,
        await askAll(context, method, eachCodec(spec, method)),
        clause,
        'the same query gets different answers',
      )
      return 'Each codec got the same answer twice.'
    },
  )
}

function impossibleCheck(method: Method, { track, usual, impossible }: Subject): Check {
  const clause = `media-info.${track}-query-all-at-once`
  return check(
    'media-info/impossible-format',
    { method, clauses: [clause], dependsOn: wellFormed(method) },
    async (context) => {
      const query = { codec: usual, ...impossible }
      const response = await send(context, method, query)
      const blocked = blockedBy(response)
      if (blocked) throw blocked
      if (resultOf(response) === true)
        throw new Finding(clause, {
          cause: 'a format that cannot exist is supported',
          expected: `false for ${JSON.stringify(query)}`,
          ...evidenceFrom(response),
        })
      return 'A format that cannot exist was not supported.'
    },
  )
}

/** The codec alone, and with each option. The mode stays, since leaving it out would mean another one. */
function partsOf({ codec, mode, ...options }: Query): Query[] {
  const base: Query = mode === undefined ? { codec } : { codec, mode }
  return [base, ...Object.entries(options).map(([name, value]) => ({ ...base, [name]: value }))]
}

function partsCheck(spec: Specification, method: Method, { track, combinations }: Subject): Check {
  const clause = `media-info.${track}-query-all-at-once`
  const dependsOn = [steadyId(method), `media-info/impossible-format/${method.name}`]
  const takesOptions = `media-info.${track}-query-options`
  return check('media-info/combinations', { method, clauses: [clause, takesOptions], dependsOn }, async (context) => {
    const queries = eachCodec(spec, method).flatMap(({ codec }) =>
      combinations(codec).map((options) => ({ codec, ...options })),
    )
    const supported = (await askAll(context, method, queries, takesOptions)).filter(({ isSupported }) => isSupported)
    const parts = await askAll(
      context,
      method,
      distinct(supported.flatMap(({ query }) => partsOf(query))),
      takesOptions,
    )

    for (const whole of supported) {
      const part = parts.find(
        ({ query, isSupported }) => !isSupported && partsOf(whole.query).some((each) => sameJson(each, query)),
      )
      if (part)
        throw new Finding(clause, {
          cause: 'a combination is supported, and a part of it is not',
          expected: 'false for the combination, or true for the part',
          ...shown(whole, part),
        })
    }
    return `${supported.length} of ${queries.length} combinations are supported, and so is every part of them.`
  })
}

function defaultModeCheck(spec: Specification, method: Method, getter: Method): Check {
  const clause = 'media-info.audio-query-default-mode'
  const options = { calls: [method, getter], clauses: [clause], dependsOn: [steadyId(method), ...wellFormed(getter)] }
  return check('media-info/default-audio-mode', options, async (context) => {
    const mode = (await readOnce(context, getter)).value
    if (mode === 'unknown') throw notRun('the device does not know its audio mode')
    const queries = eachCodec(spec, method).flatMap((query) => [
      query,
      { ...query, atmos: true },
      { ...query, channels: 6 },
    ])
    const implied = await askAll(context, method, queries)
    const named = await askAll(
      context,
      method,
      queries.map((query) => ({ ...query, mode })),
    )
    expectSame(implied, named, clause, 'naming the current audio mode changes the answer')
    return `${queries.length} queries got the same answer with the current mode as with none.`
  })
}

function expectSame(first: Answer[], second: Answer[], clause: string, cause: string): void {
  for (const [index, answer] of first.entries()) {
    const other = second[index]
    if (other && other.isSupported !== answer.isSupported)
      throw new Finding(clause, { cause, expected: 'the same answer', ...shown(answer, other) })
  }
}
