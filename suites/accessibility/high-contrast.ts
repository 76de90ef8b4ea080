// High contrast has no setter, so only the device's own menu can change it.
import { check, Finding, notRun, type Check, type CheckOptions } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { framesOf, listenInNewApp } from '../common/listening.js'
import { keepPreference } from '../common/preferences.js'
import { readOnce, readUntil } from '../common/readings.js'
import { implemented } from '../common/state.js'

const PREFERENCE = 'accessibility.high-contrast'
const EVENT = 'accessibility.high-contrast-event'

export function highContrastChecks(spec: Specification): Check[] {
  return withMethods(
    spec,
    ['Accessibility.highContrastUI', 'Accessibility.onHighContrastUIChanged'],
    (getter, event) => {
      const options: CheckOptions = {
        calls: [getter, event],
        clauses: [PREFERENCE, EVENT],
        needs: ['preference'],
        dependsOn: [...wellFormed(getter), ...implemented(event)],
        touches: [event.name],
        stage: 'events',
      }
      return check('accessibility/high-contrast', options, async (context) => {
        const { value: before } = await readOnce(context, getter)
        if (typeof before !== 'boolean') throw notRun('the preference could not be read, so it could not be put back')
        const subscription = await listenInNewApp(context, event)

        keepPreference(context, getter, before)
        await context.control('preference', { property: getter.name, value: !before })

        const expected = String(!before)
        const { holds, evidence } = await readUntil(
          context,
          { app: context.main, method: getter },
          (now) => now === !before,
        )
        if (!holds)
          throw new Finding(PREFERENCE, { ...evidence, cause: "the user's preference is not reported", expected })
        const heard = await subscription.wait()
        if (heard?.payload === !before) return 'The change was reported and announced.'
        throw new Finding(EVENT, {
          cause: `a change of preference is ${heard ? 'announced with another value' : 'not announced'}`,
          expected: `${event.name} with ${expected}`,
          actual: heard ? { value: heard.payload } : 'no event',
          frames: framesOf(subscription),
        })
      })
    },
  )
}
