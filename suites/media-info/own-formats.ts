// What an app is told about the media in its own pipelines.
import {
  blockedBy,
  check,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  sentence,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Response,
  type Subscription,
} from '../../src/engine/api.js'
import { isObject, member, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { heardOn, listen, refuseGarbled } from '../common/listening.js'
import { eventually, resultOf } from '../common/readings.js'
import { implemented } from '../common/state.js'
import {
  canPlay,
  describes,
  differenceFrom,
  forEachTrack,
  Pipeline,
  PLAIN,
  PLAYBACK,
  type Clip,
  type View,
} from './tracks.js'

const SCOPE = 'media-info.pipeline-scope'

const formatId = ({ name }: Method): string => `media-info/format/${name}`

const read = ({ getter }: View, { app, number }: Pipeline): Promise<Response> => app.call(getter, { pipeline: number })
const firstPipeline = async (context: CheckContext, getter: Method): Promise<Pipeline> =>
  new Pipeline(context, await context.openApp({ calls: [getter] }))

export const ownFormatChecks = (spec: Specification): Check[] =>
  forEachTrack(
    spec,
    ({ name }) => `MediaInfo.${name}Format`,
    (view) => [
      formatCheck(view),
      announcedCheck(view),
      stoppedCheck(view),
      apartCheck(view, 'pipelines-apart'),
      apartCheck(view, 'apps-apart'),
    ],
  )

/** The generated checks of a format's shape need something to be playing. */
export function whilePlaying(generated: Check): Check {
  const { id, method, dependsOn = [] } = generated
  if (!method || !/^MediaInfo\.(video|audio)Format$/.test(method.name)) return generated
  if (!['examples', 'declared-properties'].some((name) => id === idOf(`methods/${name}`, method))) return generated
  const run: Check['run'] = async (context) => {
    if (!canPlay(context)) return generated.run(context)
    const pipeline = await firstPipeline(context, method)
    await pipeline.play(PLAIN)
    await eventually(
      context,
      context.timeoutMs,
      () => pipeline.app.call(method, { pipeline: 1 }),
      (each) => isObject(resultOf(each)),
    )
    return generated.run({ ...context, main: pipeline.app })
  }
  return { ...generated, run, dependsOn: [...dependsOn, formatId(method)], touches: PLAYBACK }
}

function playing({ getter }: View, own: CheckOptions): CheckOptions {
  return { method: getter, needs: ['playback'], dependsOn: [formatId(getter)], touches: PLAYBACK, ...own }
}

function formatCheck(view: View): Check {
  const { track, getter } = view
  const parts = ['', '-profile', '-level', ...(track.name === 'video' ? ['-hdr-true'] : [])].map(
    (part) => `${track.name}-format${part}`,
  )
  const clauses = [...parts, ...Object.values(track.members).map(([clause]) => clause)].map(
    (name) => `media-info.${name}`,
  )
  const options = playing(view, { clauses, needs: [], dependsOn: implemented(getter), stage: 'actions' })
  return check('media-info/format', options, async (context) => {
    if (!canPlay(context)) return judgeFound(context, view)
    const pipeline = await firstPipeline(context, getter)
    for (const clip of track.clips) {
      await pipeline.play(clip)
      await expectFormat(context, view, pipeline, clip, 'playing')
    }
    const last = track.clips.at(-1) ?? PLAIN
    await pipeline.play(last, 'paused')
    await pipeline.app.quiet()
    await expectFormat(context, view, pipeline, last, 'paused')
    return `The format followed ${track.clips.length} clips, and stayed through a pause.`
  })
}

async function judgeFound(context: CheckContext, view: View): Promise<string> {
  const response = await context.main.call(view.getter, { pipeline: 1 })
  const format = resultOf(response) ?? null
  // The draft does not say what an empty pipeline gives.
  if (format === null || (isObject(format) && Object.keys(format).length === 0))
    throw notRun(
      'needs media in pipeline 1 of the app: play some, or use "hooks.playback" in a profile with --allow disruptive',
    )
  expectWellFormed(context, view, response, format)
  return 'The format that was found is well formed.'
}

function expectWellFormed(
  { spec: { schemas } }: CheckContext,
  { track, getter }: View,
  response: Response,
  format: Json,
): void {
  const [problem] = schemas.problems(getter.result, format, 'result')
  if (!problem) return
  const { properties = {} } = schemas.resolve(getter.result)
  const broken = Object.entries(track.members).find(
    ([name]) => isObject(format) && !schemas.accepts(properties[name] ?? {}, member(format, name) ?? null),
  )
  throw new Finding(`media-info.${broken?.[1][0] ?? `${track.name}-format`}`, {
    cause: "a pipeline's format is malformed",
    message: sentence(`the ${problem.text}`),
    expected: `an object with ${Object.keys(track.members).join(', ')}`,
    ...evidenceFrom(response),
  })
}

async function expectFormat(
  context: CheckContext,
  view: View,
  pipeline: Pipeline,
  clip: Clip,
  state: string,
): Promise<void> {
  const { track } = view
  const response = await eventually(
    context,
    context.timeoutMs,
    () => read(view, pipeline),
    (each) => describes(track, clip, resultOf(each)),
  )
  const evidence = { expected: JSON.stringify(clip[track.name]), ...evidenceFrom(response) }
  const format = resultOf(response) ?? null
  if (format === null)
    throw (
      blockedBy(response) ??
      new Finding(`media-info.${track.name}-format`, { cause: `a ${state} pipeline has no format`, ...evidence })
    )
  expectWellFormed(context, view, response, format)

  const name = differenceFrom(track, clip, format)
  if (name === undefined) return
  const clause = name === 'hdr' ? 'video-format-hdr-true' : track.members[name]?.[0]
  throw new Finding(`media-info.${clause}`, { cause: `the reported ${name} is not that of the media`, ...evidence })
}

/** Two clips, the first of which is not what the pipeline reports now. */
async function freshClips(view: View, pipeline: Pipeline): Promise<[Clip, Clip]> {
  const [first, second] = view.track.clips
  return describes(view.track, first, resultOf(await read(view, pipeline))) ? [second, first] : [first, second]
}

const hasHeard = ({ track }: View, subscription: Subscription, clip: Clip): boolean =>
  subscription.events.some(({ payload }) => describes(track, clip, payload))

function announcedCheck(view: View): Check {
  const { track, getter, event } = view
  const clause = `media-info.${track.name}-format-event`
  const options = playing(view, {
    method: event,
    calls: [getter, event],
    clauses: [clause],
    dependsOn: [formatId(getter), ...implemented(event)],
  })
  return check('media-info/format-announced', options, async (context) => {
    const pipeline = await firstPipeline(context, getter)
    const subscription = await listen(pipeline.app, event, { pipeline: pipeline.number })
    await context.settle(subscription)

    for (const [index, clip] of (await freshClips(view, pipeline)).entries()) {
      subscription.forget()
      await pipeline.play(clip)
      await subscription.wait({ until: () => hasHeard(view, subscription, clip) })
      subscription.events.forEach(refuseGarbled)
      if (hasHeard(view, subscription, clip)) continue
      throw new Finding(clause, {
        cause: `${index === 0 ? 'the start of playback' : 'a change of format'} is not announced to the app`,
        expected: `${event.name} with ${JSON.stringify(clip[track.name])}`,
        ...heardOn(subscription),
      })
    }
    return 'The start of playback and a change of format were both announced.'
  })
}

function stoppedCheck(view: View): Check {
  const { track, getter } = view
  const clause = 'media-info.empty-pipeline'
  return check('media-info/format-after-stop', playing(view, { clauses: [clause] }), async (context) => {
    const [clip] = track.clips
    const pipeline = await firstPipeline(context, getter)
    await pipeline.play(clip)
    await expectFormat(context, view, pipeline, clip, 'playing')
    await pipeline.stop()

    const isGone = (response: Response): boolean => !describes(track, clip, resultOf(response))
    const response = await eventually(context, context.timeoutMs, () => read(view, pipeline), isGone)
    if (isGone(response)) return 'The format went when playback stopped.'
    throw new Finding(clause, {
      cause: 'a stopped pipeline keeps its format',
      expected: 'an error, or no format',
      ...evidenceFrom(response),
    })
  })
}

/** Only the other pipeline plays, so that a device with one decoder can take part. */
function apartCheck(view: View, name: 'pipelines-apart' | 'apps-apart'): Check {
  const { track, getter, event } = view
  const isApps = name === 'apps-apart'
  const whose = isApps ? "another app's pipeline" : "the app's other pipeline"
  const options = playing(view, {
    calls: [getter, event],
    clauses: [SCOPE],
    needs: isApps ? ['playback', 'permissions'] : ['playback'],
    dependsOn: [formatId(getter), ...implemented(event)],
  })
  return check(`media-info/${name}`, options, async (context) => {
    const own = await firstPipeline(context, getter)
    const other = isApps
      ? new Pipeline(context, await context.openApp({ calls: [getter], distinct: true }))
      : new Pipeline(context, own.app, 2)
    const subscription = await listen(own.app, event, { pipeline: own.number })
    const [clip] = await freshClips(view, own)
    await context.settle(subscription)

    await other.play(clip)
    await expectFormat(context, view, other, clip, 'playing')
    const response = await read(view, own)
    if (describes(track, clip, resultOf(response)))
      throw new Finding(SCOPE, {
        cause: `a pipeline reports the format of ${whose}`,
        expected: 'its own format, or none',
        ...evidenceFrom(response),
      })
    await own.app.quiet()
    if (hasHeard(view, subscription, clip))
      throw new Finding(SCOPE, {
        cause: `a pipeline's subscriber hears of ${whose}`,
        expected: 'no event',
        ...heardOn(subscription),
      })
    return `Playback in ${whose} was neither reported nor announced for this one.`
  })
}
