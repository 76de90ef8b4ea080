// What a manager is told about the media in every pipeline of the device.
import { check, Finding, sentence, type Check, type CheckContext, type CheckOptions } from '../../src/engine/api.js'
import type { Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed } from '../common/defined.js'
import { heardOn, listenInNewApp, refuseGarbled } from '../common/listening.js'
import { readOnce, readUntil } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { describes, forEachTrack, Pipeline, PLAYBACK, type Clip, type Track, type View } from './tracks.js'

interface Step {
  what: string
  act: () => Promise<void>
  /** Whether a list of active formats shows it. */
  shows: (list: Json) => boolean
}

const activeId = ({ name }: Method): string => `media-info/active/${name}`
const countOf = (track: Track, clip: Clip, list: Json): number =>
  [list].flat().filter((each) => describes(track, clip, each)).length

export const activeFormatChecks = (spec: Specification): Check[] =>
  forEachTrack(
    spec,
    ({ name }) => `MediaInfo.active${name === 'video' ? 'Video' : 'Audio'}Formats`,
    (view) => [activeCheck(view), announcedCheck(view), togetherCheck(view)],
  )

function playing({ getter }: View, own: CheckOptions): CheckOptions {
  return { method: getter, needs: ['playback'], dependsOn: [activeId(getter)], touches: PLAYBACK, ...own }
}

/** An app other than the one that asks, where there is one. */
const playerOf = async (context: CheckContext): Promise<Pipeline> =>
  new Pipeline(context, await context.openApp({ other: context.can('apps') }))

/** Playback starts, changes and stops. Whatever else is playing may go on, or give way. */
async function stepsOf(
  context: CheckContext,
  { track, getter }: View,
): Promise<[start: Step, pause: Step, change: Step, stop: Step]> {
  const [first, second] = track.clips
  const pipeline = await playerOf(context)
  await pipeline.stop()
  const before = (await readOnce(context, getter)).value
  const has = (clip: Clip, list: Json): boolean => countOf(track, clip, list) > 0
  const lacks = (clip: Clip, list: Json): boolean => countOf(track, clip, list) <= countOf(track, clip, before)
  return [
    { what: 'the start of playback', act: () => pipeline.play(first), shows: (list) => has(first, list) },
    {
      what: 'a paused pipeline',
      act: () => pipeline.play(first, 'paused').then(() => context.main.quiet()),
      shows: (list) => has(first, list),
    },
    {
      what: 'a change of format',
      act: () => pipeline.play(second),
      shows: (list) => has(second, list) && lacks(first, list),
    },
    {
      what: 'the end of playback',
      act: () => pipeline.stop(),
      shows: (list) => lacks(first, list) && lacks(second, list),
    },
  ]
}

async function expectShown(context: CheckContext, { track, getter }: View, { what, act, shows }: Step): Promise<void> {
  await act()
  const { value, holds, evidence } = await readUntil(
    context,
    { app: context.main, method: getter, withinMs: context.timeoutMs },
    shows,
  )
  const [problem] = context.spec.schemas.problems(getter.result, value, 'result')
  if (problem) {
    const message = sentence(`the ${problem.text}`)
    throw new Finding(`media-info.active-${track.name}-items`, {
      ...evidence,
      cause: 'an active format is malformed',
      message,
      expected: 'a list of formats',
    })
  }
  if (!holds)
    throw new Finding(`media-info.active-${track.name}`, {
      ...evidence,
      cause: `the active formats do not show ${what}`,
      expected: 'one format for each pipeline that holds media',
    })
}

function activeCheck(view: View): Check {
  const stem = `media-info.active-${view.track.name}`
  return check(
    'media-info/active',
    playing(view, { clauses: [stem, `${stem}-items`], dependsOn: wellFormed(view.getter) }),
    async (context) => {
      for (const step of await stepsOf(context, view)) await expectShown(context, view, step)
      return "The list followed another app's playback as it started, paused, changed and stopped."
    },
  )
}

function togetherCheck(view: View): Check {
  const { track } = view
  return check(
    'media-info/active-together',
    playing(view, { clauses: [`media-info.active-${track.name}`] }),
    async (context) => {
      const [first, second] = track.clips
      const pipeline = await playerOf(context)
      await pipeline.play(first)
      await expectShown(context, view, {
        what: 'two pipelines at once',
        act: () => new Pipeline(context, pipeline.app, 2).play(second),
        shows: (list) => [first, second].every((clip) => countOf(track, clip, list) > 0),
      })
      return 'Two pipelines were both listed.'
    },
  )
}

function announcedCheck(view: View): Check {
  const { track, getter, event } = view
  const clause = `media-info.active-${track.name}-event`
  const options = playing(view, {
    method: event,
    calls: [getter, event],
    clauses: [clause],
    dependsOn: [activeId(getter), ...implemented(event)],
  })
  return check('media-info/active-announced', options, async (context) => {
    const [start, , change, stop] = await stepsOf(context, view)
    const subscription = await listenInNewApp(context, event)

    for (const { what, act, shows } of [start, change, stop]) {
      subscription.forget()
      await act()
      const isHeard = (): boolean =>
        subscription.events.some(({ payload }) => context.spec.schemas.accepts(event.result, payload) && shows(payload))
      await subscription.wait({ until: isHeard })
      subscription.events.forEach(refuseGarbled)
      if (!isHeard())
        throw new Finding(clause, {
          cause: `${what} is not announced to a manager`,
          expected: `${event.name} with the new list`,
          ...heardOn(subscription),
        })
    }
    return 'The start, a change and the end of playback were each announced with the new list.'
  })
}
