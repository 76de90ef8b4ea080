// A setting that shows in another method's result, and fires that method's event.
import {
  check,
  Finding,
  notApplicable,
  notRun,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Skip,
} from '../../src/engine/api.js'
import { sameJson, showPath, valueAt, type Json } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import type { Method } from '../../src/spec/model.js'
import { kept } from '../common/defined.js'
import { framesOf, listenInNewApp, refuseGarbled } from '../common/listening.js'
import { readUntil, type Reading } from '../common/readings.js'
import { change, type Setting } from '../common/settings.js'
import { implemented, stateOf } from '../common/state.js'

export interface Reflection {
  setting: Setting
  /** Where it shows: its own place, then others that will do as well. */
  places: string[][]
  /** How it shows, if not as it is. */
  shownAs?: (value: Json) => Json
  /** The other settings that feed the same result. */
  siblings?: Setting[]
}

export interface Naming {
  name: string
  /** The method that the check is named after. */
  method: Method
  clause: string
  /** What a finding calls the result. */
  noun: string
  after?: string[]
  /** The clause for a result that leaves the setting out. Without one, that is no finding. */
  omissionClause?: string
}

export function optionsFor(
  { setting, siblings = [] }: Reflection,
  observed: Method,
): Pick<CheckOptions, 'calls' | 'touches' | 'watches'> {
  const own = stateOf(setting.setter)
  return {
    calls: [setting.getter, setting.setter, observed],
    touches: [own],
    watches: siblings.map(({ setter }) => stateOf(setter)).filter((name) => name !== own),
  }
}

const expectedOf = ({ shownAs }: Reflection, value: Json): Json => (shownAs ? shownAs(value) : value)

const placesShowing = (reflection: Reflection, result: Json, value: Json): string[][] =>
  reflection.places.filter((place) => sameJson(valueAt(result, place), expectedOf(reflection, value)))

const describe = (reflection: Reflection, value: Json): string =>
  `${reflection.places.map((place) => showPath(place) || 'the value').join(' or ')}: ${JSON.stringify(expectedOf(reflection, value))}`

export function shownCheck(naming: Naming, reflection: Reflection, view: Method): Check {
  const { name, method, clause, noun, after = [], omissionClause } = naming
  const { setting } = reflection
  const options = {
    ...optionsFor(reflection, view),
    method,
    clauses: [clause, ...(omissionClause ? [omissionClause] : [])],
    dependsOn: [...kept(setting), ...implemented(view), ...after],
  }
  return check(`relations/${name}`, options, async (context) => {
    // Twice, and in the same place, so that a constant cannot pass.
    let followed = reflection
    for (let round = 0; round < 2; round++) {
      const value = await change(context, context.main, setting, {})
      const reading = await readView(context, view, (result) => placesShowing(followed, result, value).length > 0)
      if (reading.holds) {
        followed = { ...followed, places: placesShowing(followed, reading.value, value) }
        continue
      }
      const frames = [...context.main.lastFramesOf(setting.setter), ...reading.evidence.frames]
      const evidence = { ...reading.evidence, frames, expected: describe(followed, value) }
      if (valueAt(reading.value, reflection.places[0] ?? []) !== undefined)
        throw new Finding(clause, { ...evidence, cause: `${noun} does not follow its setting` })
      throw (
        reportedAlready(context, view) ??
        (omissionClause
          ? new Finding(omissionClause, { ...evidence, cause: `${noun} leaves a setting out` })
          : notApplicable('the result leaves out this optional member'))
      )
    }
    return `Two values of ${setting.getter.name} showed in ${view.name}.`
  })
}

/** What an app is told at its launch may rightly stay as it was, so each read of it gets a new launch. */
async function readView(context: CheckContext, method: Method, test: (result: Json) => boolean): Promise<Reading> {
  const params = method.calls[0]
  if (factsOf(method).appState === undefined) return readUntil(context, { app: context.main, method, params }, test)
  const giveUpAt = performance.now() + context.lagMs
  for (;;) {
    const isLast = performance.now() >= giveUpAt
    const app = await context.openApp({ calls: [method], state: 'initializing' })
    const reading = await readUntil(context, { app, method, params, withinMs: 0 }, test)
    await app.close()
    if (reading.holds || isLast) return reading
    await context.main.quiet()
  }
}

function reportedAlready({ spec, main }: CheckContext, view: Method): Skip | undefined {
  const first = main.firstResponseTo(view)
  if (first?.kind !== 'result' || spec.schemas.accepts(view.result, first.result)) return undefined
  return notRun('a check that it depends on did not pass', `See methods/examples/${view.name}.`)
}

export function announcedCheck(
  { name, method, clause, noun, after = [] }: Naming,
  reflection: Reflection,
  event: Method,
): Check {
  const { setting } = reflection
  const options = {
    ...optionsFor(reflection, event),
    method,
    clauses: [clause],
    dependsOn: [...implemented(event), ...after],
  }
  return check(`relations/${name}`, options, async (context) => {
    const subscription = await listenInNewApp(context, event)
    const value = await change(context, context.main, setting, {})

    const isHeard = (): boolean =>
      subscription.events.some(({ payload }) => placesShowing(reflection, payload, value).length > 0)
    await subscription.wait({ until: isHeard })
    if (isHeard()) return `A change to ${setting.getter.name} fired ${event.name}, with the new value.`
    const last = subscription.events.at(-1)
    if (last) refuseGarbled(last)
    throw new Finding(clause, {
      cause: last ? `${noun} is announced without the new value` : `a change to ${noun} is not announced`,
      expected: `${event.name} with ${describe(reflection, value)}`,
      actual: last ? { value: last.payload } : 'no event',
      frames: [...framesOf(subscription), ...context.main.lastFramesOf(setting.setter)],
    })
  })
}
