// The objects that sum several settings up.
import { isObject, type Json, type JsonObject } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { FaultOrQuirk } from './faults/index.js'
import type { Platform } from './platform.js'

/** Methods whose result gathers the settings of another module, under the same names. */
export const SUMMARIES: Record<string, string> = {
  'Accessibility.closedCaptions': 'ClosedCaptions',
  'Accessibility.closedCaptionsSettings': 'ClosedCaptions',
  'Accessibility.voiceGuidance': 'VoiceGuidance',
  'Accessibility.voiceGuidanceSettings': 'VoiceGuidance',
  'Accessibility.audioDescriptionSettings': 'AudioDescriptions',
  'Privacy.settings': 'Privacy',
}

/** Fills the members of `example` with the present settings. */
export function gather({ spec, behaviour, properties }: Platform, summary: Method, example: Json): Json {
  const has = (name: FaultOrQuirk): boolean => behaviour.has(name, summary.name)
  if (!isObject(example) || has('stale-summaries')) return example

  const unset = (usual: Json): Json | undefined => {
    if (has('placeholder-styles')) return typeof usual === 'number' ? -1 : ''
    if (has('unset-styles-linger')) return usual
    // Older releases allow no null here.
    return has('omits-unset-styles') || !allowsNull ? undefined : null
  }
  const allowsNull = spec.schemas.accepts(summary.result, { ...example, styles: { fontColor: null } })
  const fill = (part: JsonObject): JsonObject => {
    const entries = Object.entries(part).flatMap(([name, usual]): [string, Json][] => {
      if (isObject(usual)) return has('summaries-without-styles') ? [] : [[name, fill(usual)]]
      const setting = properties.named(`${SUMMARIES[summary.name]}.${name}`)
      const value = setting === undefined ? usual : (setting ?? unset(usual))
      return value === undefined ? [] : [[name, value]]
    })
    return Object.fromEntries(entries)
  }
  const gathered = fill(example)
  return summary.tags.has('deprecated') && has('aliases-disagree')
    ? { ...gathered, enabled: !gathered.enabled }
    : gathered
}
