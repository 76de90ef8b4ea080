// The user's settings that have no setter, and changing them as the device's own menu would.
import type { CheckContext } from '../../src/engine/api.js'
import { isObject, member, sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Property, Specification } from '../../src/spec/model.js'
import { readOnce } from './readings.js'

const SWITCH = [true, false]

/** Values that any device can be expected to take. Of a group of settings, they are those of `enabled`. */
const VALUES: Record<string, Json[]> = {
  'Accessibility.audioDescription': SWITCH,
  'Accessibility.closedCaptionsSettings': SWITCH,
  'Accessibility.highContrastUI': SWITCH,
  'Accessibility.voiceGuidanceSettings': SWITCH,
  'Localization.country': ['GB', 'US'],
  'Localization.preferredAudioLanguages': [['spa'], ['eng']],
  'Localization.presentationLanguage': ['en-GB', 'en-US'],
}

/** Where the members of a group have setters, the relations suite changes the group with those. */
const MEMBER_SETTERS: Record<string, string> = {
  'Accessibility.closedCaptionsSettings': 'ClosedCaptions.setEnabled',
  'Accessibility.voiceGuidanceSettings': 'VoiceGuidance.setEnabled',
}

/** The preference that the accessibility suite has a check of its own for. */
export const HIGH_CONTRAST = 'Accessibility.highContrastUI'

export const isPreference = ({ methods }: Specification, { getter: { name }, setter }: Property): boolean =>
  !setter && Object.hasOwn(VALUES, name) && !methods.has(MEMBER_SETTERS[name] ?? '')

const chosenIn = (value: Json): Json => member(value, 'enabled') ?? value

/** Puts the preference back to `value` when the check ends. */
export function keepPreference(context: CheckContext, getter: Method, value: Json): void {
  context.controlAfterwards('preference', { property: getter.name, value, restores: true })
}

/** One check's changes to a preference, which is put back when the check ends. */
export class Preference {
  #present: Json | undefined

  constructor(
    private readonly context: CheckContext,
    private readonly getter: Method,
  ) {}

  /** Sets another value. `shows` says whether a result or a payload has it. */
  async change(): Promise<{ value: Json; shows: (seen: Json) => boolean }> {
    const property = this.getter.name
    const present = this.#present ?? (await this.#remember())
    const chosen = VALUES[property]?.find((each) => !sameJson(each, chosenIn(present))) ?? null
    const value = (this.#present = isObject(present) ? { ...present, enabled: chosen } : chosen)
    await this.context.control('preference', { property, value })
    return { value, shows: (seen) => sameJson(chosenIn(seen), chosen) }
  }

  async #remember(): Promise<Json> {
    const { context, getter } = this
    const { value } = await readOnce(context, getter)
    keepPreference(context, getter, value)
    return value
  }
}
