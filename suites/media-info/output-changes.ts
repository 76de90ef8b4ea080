// The output follows the display and the device's settings.
import { check, Finding, notApplicable, notRun, type Check } from '../../src/engine/api.js'
import { sameJson } from '../../src/spec/json.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { heardOn, listenInNewApp } from '../common/listening.js'
import { keepPreference } from '../common/preferences.js'
import { readOnce, readUntil } from '../common/readings.js'
import { excusing } from '../common/skips.js'
import { implemented } from '../common/state.js'
import { DISPLAY, displayOptions, Displays } from './displays.js'

const ANNOUNCED = 'media-info.output-events'

/** Properties in the draft's OpenRPC, and plain methods in its prose. */
const DISPUTED = ['Device.hdrProfile', 'Device.hdrProfilesSupported', 'Device.hdcpVersionSupported']

export const outputChangeChecks = (spec: Specification): Check[] => [
  ...withMethods(spec, ['Device.videoResolution', 'Device.onVideoResolutionChanged'], (getter, event) =>
    announcedCheck(spec, getter, event),
  ),
  ...withMethods(spec, ['Device.hdrProfile', 'Device.onHdrProfileChanged'], (getter, event) =>
    announcedCheck(spec, getter, event),
  ),
  ...withMethods(spec, ['Device.isSourceFrameRateUsed'], frameRateCheck),
]

/** A device that follows the prose need not have the events that only the OpenRPC implies. */
export function excusingDisputedEvent(generated: Check): Check {
  const { method } = generated
  const isDisputed = method !== undefined && isEvent(method) && DISPUTED.includes(method.getter ?? '')
  if (!isDisputed || !implemented(method).includes(generated.id)) return generated
  return excusing(generated, ({ clause }) =>
    clause.startsWith('methods.')
      ? notApplicable("the target lacks an event that only the draft's OpenRPC has")
      : undefined,
  )
}

function announcedCheck(spec: Specification, getter: Method, event: Method): Check {
  const options = {
    ...displayOptions(spec, getter, event),
    method: event,
    clauses: [ANNOUNCED],
    dependsOn: [...wellFormed(getter), ...implemented(event)],
  }
  return check(
    'media-info/output-announced',
    { ...options, needs: ['display'], touches: [DISPLAY, event.name] },
    async (context) => {
      const displays = await Displays.of(context)
      await displays.change('none')
      const before = (await readOnce(context, getter)).value
      const subscription = await listenInNewApp(context, event)

      await displays.change('external')
      const { value, holds } = await readUntil(
        context,
        { app: context.main, method: getter },
        (now) => !sameJson(now, before),
      )
      if (!holds) throw notRun('connecting a display did not change the value, so there was nothing to announce')
      const isHeard = (): boolean => subscription.events.some(({ payload }) => sameJson(payload, value))
      await subscription.wait({ until: isHeard })
      if (isHeard()) return 'The new value was announced when a display was connected.'
      throw new Finding(ANNOUNCED, {
        cause: 'a change of the output is not announced',
        expected: `${event.name} with the new value of ${getter.name}`,
        ...heardOn(subscription),
      })
    },
  )
}

function frameRateCheck(method: Method): Check {
  const clauseFor = (value: boolean): string => `media-info.source-frame-rate-${value ? 'on' : 'off'}`
  const options = {
    calls: [method],
    clauses: [true, false].map(clauseFor),
    dependsOn: wellFormed(method),
    touches: [method.name],
  }
  return check('media-info/source-frame-rate', { ...options, needs: ['preference'] }, async (context) => {
    const original = (await readOnce(context, method)).value === true
    keepPreference(context, method, original)

    for (const value of [!original, original]) {
      await context.control('preference', { property: method.name, value })
      const { holds, evidence } = await readUntil(context, { app: context.main, method }, (now) => now === value)
      if (!holds)
        throw new Finding(clauseFor(value), {
          ...evidence,
          cause: 'the answer does not follow the frame rate setting',
          expected: String(value),
        })
    }
    return 'The answer followed the setting both ways.'
  })
}
