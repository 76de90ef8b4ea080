// Changes the user's settings where the device's menu does: in the plugins behind the gateway.
import { isObject, member, type Json, type JsonObject } from '../../spec/json.js'
import { ControlFailed, type Performers } from '../driver.js'
import type { Thunder } from './thunder.js'

interface Source {
  plugin: 'UserSettings' | 'System'
  /** What follows `get` and `set` in the plugin's methods. */
  name: string
  param: string
  /** The plugin's form of a Firebolt value, if it has one. */
  encode: (value: Json) => Json | undefined
}

/** The gateway knows only a few territories. */
const TERRITORIES = new Map<Json, string>(
  Object.entries({ US: 'USA', CA: 'CAN', GB: 'GBR', IE: 'IRL', IT: 'ITA', DE: 'DEU', AT: 'AUT', CH: 'CHE', AU: 'AUS' }),
)

/** Of a group of settings, only the switch is changed. */
const toggle = (name: string): Source => ({
  plugin: 'UserSettings',
  name,
  param: 'enabled',
  encode: (value) => (isObject(value) ? value.enabled : value),
})

const SOURCES: Record<string, Source> = {
  'Accessibility.audioDescription': toggle('AudioDescription'),
  'Accessibility.closedCaptionsSettings': toggle('Captions'),
  'Accessibility.highContrastUI': toggle('HighContrast'),
  'Accessibility.voiceGuidanceSettings': toggle('VoiceGuidance'),
  'Localization.preferredAudioLanguages': {
    plugin: 'UserSettings',
    name: 'PreferredAudioLanguages',
    param: 'preferredLanguages',
    encode: (value) => (Array.isArray(value) ? value.filter((code) => typeof code === 'string').join() : undefined),
  },
  'Localization.presentationLanguage': {
    plugin: 'UserSettings',
    name: 'PresentationLanguage',
    param: 'presentationLanguage',
    encode: (value) => value,
  },
  'Localization.country': {
    plugin: 'System',
    name: 'Territory',
    param: 'territory',
    encode: (value) => TERRITORIES.get(value),
  },
}

export function preferenceAction(thunder: Thunder): Performers['preference'] {
  // The gateway shows less than the plugins hold (a language without its region, say), so what it showed must not go back.
  const originals = new Map<string, JsonObject>()

  return async ({ property, value, restores }, link) => {
    const source = Object.hasOwn(SOURCES, property) ? SOURCES[property] : undefined
    if (!source) throw new ControlFailed(`Thunder has no setting for ${property}`)
    const { plugin, name, param, encode } = source
    const original = originals.get(property)
    if (restores) {
      if (original) await thunder.call(link, plugin, `set${name}`, original)
      originals.delete(property)
      return
    }

    const wanted = encode(value)
    if (wanted === undefined) throw new ControlFailed(`Thunder has no form for that value of ${property}`)
    const answer = await thunder.call(link, plugin, `get${name}`)
    const [held, region] = [member(answer, param) ?? answer, member(answer, 'region')]
    if (held === wanted) throw new ControlFailed(`${plugin} has that value of ${property} already, unlike the gateway`)
    if (!original) originals.set(property, { [param]: held, ...(region ? { region } : {}) })
    await thunder.call(link, plugin, `set${name}`, { [param]: wanted })
  }
}
