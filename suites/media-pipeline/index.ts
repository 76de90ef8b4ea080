// The formats that every device must play, as its format queries report them.
import { check, Finding, notRun, type Check, type CheckContext } from '../../src/engine/api.js'
import type { Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { resultOf } from '../common/readings.js'
import type { Draft } from '../draft-suite.js'
import { displaySigns, hasDisplay } from '../media-info/displays.js'
import { steadyId } from '../media-info/format-support.js'
import { askAll, AUDIO_QUERY, shown, VIDEO_QUERY, type Answer, type Query } from '../media-info/queries.js'

const VIDEO_CODECS = ['avc', 'hevc', 'vp9']

interface Demand {
  name: string
  clause: string
  method: string
  /** The answers that fall short of it. */
  unmet: (ask: (queries: Query[]) => Promise<Answer[]>) => Promise<Answer[]>
}

const refused = (answers: Answer[]): Answer[] => answers.filter(({ isSupported }) => !isSupported)

/** A missing codec is another check's finding, so a container is tried only with those that the device has. */
async function inContainer(
  ask: Parameters<Demand['unmet']>[0],
  container: string,
  codecs: string[],
): Promise<Answer[]> {
  const present = (await ask(codecs.map((codec) => ({ codec })))).filter(({ isSupported }) => isSupported)
  if (present.length === 0)
    throw notRun('the device has no codec to try the container with', `It needs ${codecs.join(' or ')}.`)
  const answers = await ask(present.map(({ query }) => ({ ...query, container })))
  return answers.some(({ isSupported }) => isSupported) ? [] : answers
}

const DEMANDS: Demand[] = [
  {
    name: 'video-codecs',
    clause: 'video-codecs',
    method: VIDEO_QUERY,
    unmet: async (ask) => refused(await ask(VIDEO_CODECS.map((codec) => ({ codec })))),
  },
  {
    name: 'audio-codecs',
    clause: 'audio-codecs',
    method: AUDIO_QUERY,
    unmet: async (ask) =>
      refused(
        await ask([
          { codec: 'aac' },
          { codec: 'aac', codecProfile: 'mp2lc' },
          { codec: 'aac', codecProfile: 'mp4he' },
          { codec: 'mpeg3' },
        ]),
      ),
  },
  {
    name: 'mp4-video',
    clause: 'containers',
    method: VIDEO_QUERY,
    unmet: (ask) => inContainer(ask, 'video/mp4', VIDEO_CODECS),
  },
  {
    name: 'mp4-audio',
    clause: 'containers',
    method: AUDIO_QUERY,
    unmet: (ask) => inContainer(ask, 'audio/mp4', ['aac']),
  },
  {
    name: 'mpeg-audio',
    clause: 'containers',
    method: AUDIO_QUERY,
    unmet: (ask) => inContainer(ask, 'audio/mpeg', ['mpeg3']),
  },
]

export const mediaPipeline: Draft = {
  name: 'media-pipeline',
  summary: 'The codecs and containers that every device must play.',
  revision: 'a59a8faa',
  buildsOn: 'media-info',
  checks: (spec) =>
    DEMANDS.flatMap((demand) =>
      withMethods(spec, [demand.method, 'AudioOutput.mode'], (method, mode) => demandCheck(spec, demand, method, mode)),
    ),
}

function demandCheck(spec: Specification, demand: Demand, method: Method, mode: Method): Check {
  const clause = `media-pipeline.${demand.clause}`
  const options = { calls: [method, mode, ...displaySigns(spec)], clauses: [clause], dependsOn: [steadyId(method)] }
  return check(`media-pipeline/${demand.name}`, options, async (context) => {
    const current = method.name === AUDIO_QUERY ? resultOf(await context.main.call(mode)) : undefined
    // In passthrough, the answer is about the receiver's decoders and not the device's.
    const own = (query: Query): Query => (current === 'passthrough' ? { ...query, mode: 'stereo' } : query)
    const unmet = await demand.unmet((queries) => askAll(context, method, queries.map(own)))
    if (unmet.length === 0) return 'The device says that it supports them.'
    await requireChain(context, current)
    throw new Finding(clause, {
      cause: 'a mandatory format is not supported',
      message: `${method.name} is false for ${unmet.map(({ query }) => Object.values(query as Record<string, string>).join(' ')).join(', ')}.`,
      expected: 'true',
      ...shown(...unmet),
    })
  })
}

/** The queries speak for the whole AV chain, so false proves nothing where the chain ends at the device. */
async function requireChain(context: CheckContext, audioMode: Json | undefined): Promise<void> {
  if ((await hasDisplay(context)) === false)
    throw notRun('the format is not supported, but the device has no display: connect one')
  if (audioMode === 'none') throw notRun('the format is not supported, but the audio output is off: turn it on')
}
