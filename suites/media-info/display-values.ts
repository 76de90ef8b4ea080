// What each method gives with a display, and without one.
import {
  check,
  evidenceFrom,
  Finding,
  notRun,
  sentence,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { eventually, readOnce } from '../common/readings.js'
import { displayOptions, Displays, NO_DISPLAY } from './displays.js'

interface Expectation {
  text: string
  holds: (value: Json) => boolean
}

const exactly = (wanted: Json): Expectation => ({
  text: JSON.stringify(wanted),
  holds: (value) => sameJson(value, wanted),
})
const ABOVE_ZERO: Expectation = {
  text: 'more than zero',
  holds: (value) => [value].flat().every((each) => Number(each) > 0),
}
const SOME: Expectation = { text: 'at least one', holds: (value) => !sameJson(value, []) }
const VALID: Expectation = { text: 'a valid result', holds: () => true }
// The draft's OpenRPC demands one item, where its prose demands none.
const NO_HDR: Expectation = {
  text: '[]',
  holds: (value) => Array.isArray(value) && value.every((each) => each === 'unknown' || each === 'sdr'),
}

/** By method, with the name of its clause. A display may keep its size and its colour depth to itself. */
const WITH_DISPLAY: Record<string, [clause: string, Expectation]> = {
  'Display.hdrProfilesSupported': ['display-hdr', VALID],
  'Display.colorDepthSupported': ['display-color-depth', VALID],
  'Display.size': ['display-size', VALID],
  'Display.resolution': ['display-resolution', ABOVE_ZERO],
  'Display.resolutionName': ['display-resolution-name', VALID],
  'Display.refreshRate': ['display-refresh-rate', ABOVE_ZERO],
  'Device.videoMode': ['video-mode-value', VALID],
  'Device.videoModesSupported': ['video-modes-value', SOME],
  'Device.videoResolution': ['video-resolution', ABOVE_ZERO],
  'Device.hdrProfile': ['hdr-profile-value', VALID],
  'Device.hdrProfilesSupported': ['hdr-profiles', VALID],
}

const WITHOUT_DISPLAY: Record<string, string> = {
  'Display.hdrProfilesSupported': 'no-display-hdr',
  'Display.colorDepthSupported': 'no-display-color-depth',
  'Display.size': 'no-display-size',
  'Display.resolution': 'no-display-resolution',
  'Display.resolutionName': 'no-display-resolution-name',
  'Display.refreshRate': 'no-display-refresh-rate',
  'Device.videoMode': 'no-display-video-mode',
  'Device.videoResolution': 'no-display-video-resolution',
}

const REGARDLESS: Record<string, string> = {
  'Device.videoModesSupported': 'video-modes',
  'Device.hdrProfilesSupported': 'hdr-profiles',
}

export const withDisplayId = ({ name }: Method): string => `media-info/with-display/${name}`

export function displayValueChecks(spec: Specification): Check[] {
  const family = <Row>(
    rows: Record<string, Row>,
    build: (spec: Specification, method: Method, row: Row) => Check,
  ): Check[] =>
    Object.entries(rows).flatMap(([name, row]) => withMethods(spec, [name], (method) => build(spec, method, row)))
  return [
    ...family(WITH_DISPLAY, withDisplayCheck),
    ...family(WITHOUT_DISPLAY, noDisplayCheck),
    ...family(REGARDLESS, regardlessCheck),
  ]
}

function withDisplayCheck(spec: Specification, method: Method, [name, expectation]: [string, Expectation]): Check {
  const clause = `media-info.${name}`
  const options = { ...displayOptions(spec, method), method, clauses: [clause], dependsOn: wellFormed(method) }
  return check('media-info/with-display', options, async (context) => {
    const displays = await Displays.of(context)
    const judged = await displays.each((withinMs) =>
      expectValue(context, method, expectation, {
        clause,
        withinMs,
        cause: 'a value is wrong for a device with a display',
      }),
    )
    return `The value is sound with ${judged}.`
  })
}

function noDisplayCheck(spec: Specification, method: Method, name: string): Check {
  const clause = `media-info.${name}`
  const expectation =
    method.name === 'Display.hdrProfilesSupported' ? NO_HDR : exactly(NO_DISPLAY[method.name] ?? [0, 0])
  const options = { ...displayOptions(spec, method), method, clauses: [clause], dependsOn: wellFormed(method) }
  return check('media-info/no-display', options, async (context) => {
    const displays = await Displays.of(context)
    if (displays.canChange) await displays.change('none')
    else if (displays.found !== false)
      throw notRun(
        'needs a device with no display: unplug it, or use "hooks.display" in a profile with --allow disruptive',
      )

    const withinMs = displays.canChange ? context.timeoutMs : context.lagMs
    await expectValue(context, method, expectation, {
      clause,
      withinMs,
      cause: 'a value is wrong for a device with no display',
    })
    return `With no display, it gave ${expectation.text}.`
  })
}

function regardlessCheck(spec: Specification, method: Method, name: string): Check {
  const clause = `media-info.${name}`
  const options = { ...displayOptions(spec, method), method, clauses: [clause], dependsOn: [withDisplayId(method)] }
  return check('media-info/regardless-of-display', { ...options, needs: ['display'] }, async (context) => {
    const sorted = (list: Json): Json => [list].flat().toSorted()
    const displays = await Displays.of(context)
    await displays.changeAndWait('external')
    const before = sorted((await readOnce(context, method)).value)
    await displays.changeAndWait('none')

    const holds = (list: Json): boolean => sameJson(list, []) || sameJson(sorted(list), before)
    const cause = 'what the device supports depends on the display'
    await expectValue(
      context,
      method,
      { text: 'the same list as with a display, or an empty one', holds },
      { clause, cause, withinMs: context.timeoutMs },
    )
    return 'Without the display, the list was the same or empty.'
  })
}

async function expectValue(
  context: CheckContext,
  method: Method,
  expectation: Expectation,
  { clause, cause, withinMs }: { clause: string; cause: string; withinMs: number },
): Promise<void> {
  const { schemas } = context.spec
  const isRight = (each: Response): boolean =>
    each.kind === 'result' && schemas.accepts(method.result, each.result) && expectation.holds(each.result)
  const response = await eventually(context, withinMs, () => context.main.call(method), isRight)
  if (isRight(response)) return
  const [problem] = response.kind === 'result' ? schemas.problems(method.result, response.result, 'result') : []
  const message = sentence(problem ? `${cause}: the ${problem.text}` : cause)
  throw new Finding(clause, { cause, message, expected: expectation.text, ...evidenceFrom(response) })
}
