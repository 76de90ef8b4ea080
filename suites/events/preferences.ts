// Causes the event of a setting that has no setter, by changing it as the device's own menu would.
import type { CheckContext } from '../../src/engine/api.js'
import { isObject, member, sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed } from '../common/defined.js'
import { readOnce } from '../common/readings.js'
import { implemented, stateOf } from '../common/state.js'
import type { Trigger } from './triggers.js'

const SWITCH = [true, false]

/** Values that any device can be expected to take. Of a group of settings, they are those of `enabled`. */
const VALUES: Record<string, Json[]> = {
  'Accessibility.audioDescription': SWITCH,
  'Accessibility.closedCaptionsSettings': SWITCH,
  'Accessibility.highContrastUI': SWITCH,
  'Accessibility.voiceGuidanceSettings': SWITCH,
  'Localization.country': ['US', 'GB'],
  'Localization.preferredAudioLanguages': [['eng'], ['spa']],
  'Localization.presentationLanguage': ['en-US', 'en-GB'],
}

/** Where the members of a group have setters, the relations suite causes the group's event with those. */
const MEMBER_SETTERS: Record<string, string> = {
  'Accessibility.closedCaptionsSettings': 'ClosedCaptions.setEnabled',
  'Accessibility.voiceGuidanceSettings': 'VoiceGuidance.setEnabled',
}

export const isPreference = ({ methods }: Specification, { name }: Method): boolean =>
  Object.hasOwn(VALUES, name) && !methods.has(MEMBER_SETTERS[name] ?? '')

const chosenIn = (value: Json): Json => member(value, 'enabled') ?? value

export function byPreference(event: Method, getter: Method): Trigger {
  const property = getter.name
  // That check already says whether the event comes at all.
  const ownCheck = property === 'Accessibility.highContrastUI' ? ['accessibility/high-contrast'] : []
  // A check may fire twice, and the getter may lag.
  const lastSet = new WeakMap<CheckContext, Json>()

  async function remember(context: CheckContext): Promise<Json> {
    const { value } = await readOnce(context, getter)
    context.defer(() => context.control('preference', { property, value }))
    return value
  }

  return {
    event,
    options: {
      calls: [event, getter],
      needs: ['preference'],
      dependsOn: [...implemented(event), ...wellFormed(getter), ...ownCheck],
      touches: [event.name, stateOf(event)],
    },
    contextNeeds: [],
    contexts: () => Promise.resolve([{}]),
    async fire(context) {
      const present = lastSet.get(context) ?? (await remember(context))
      const chosen = VALUES[property]?.find((each) => !sameJson(each, chosenIn(present))) ?? null
      const value = isObject(present) ? { ...present, enabled: chosen } : chosen
      lastSet.set(context, value)
      await context.control('preference', { property, value })
      return { matches: (payload) => sameJson(chosenIn(payload), chosen), certain: true }
    },
  }
}
