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
  /** Whether Firebolt can express what the plugin holds. If not, a check could not put it back. */
  canRestore?: (held: Json) => boolean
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
    canRestore: (held) => [...TERRITORIES.values()].some((territory) => territory === held),
  },
}

export function preferenceAction(thunder: Thunder): Performers['preference'] {
  // A territory is stored with its region, which Firebolt does not show.
  const regions = new Map<Json, JsonObject>()

  return async ({ property, value }, link) => {
    const source = Object.hasOwn(SOURCES, property) ? SOURCES[property] : undefined
    const wanted = source?.encode(value)
    if (!source || wanted === undefined) throw new ControlFailed(`Thunder has no setting for that value of ${property}`)

    const { plugin, name, param, canRestore } = source
    const answer = await thunder.call(link, plugin, `get${name}`)
    const held = member(answer, param) ?? answer
    if (held === wanted) return
    if (canRestore?.(held) === false) throw new ControlFailed(`the present value of ${property} could not be put back`)
    const region = member(answer, 'region')
    if (region) regions.set(held, { region })
    await thunder.call(link, plugin, `set${name}`, { [param]: wanted, ...regions.get(wanted) })
  }
}
