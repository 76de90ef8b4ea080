// Deprecated methods and events say what their successors say.
import { check, Finding, idOf, notRun, type Check } from '../../src/engine/api.js'
import { isObject, sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { settingNamed, withMethods } from '../common/defined.js'
import { readOnce } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { announcedCheck, shownCheck } from './reflection.js'

const CLAUSE = 'relations.alias'

type Agreement = (older: Json, newer: Json) => boolean

/** Either may leave out what is optional, but they must not contradict each other. */
const overlaps: Agreement = (older, newer) =>
  isObject(older) && isObject(newer)
    ? Object.entries(older).every(([name, value]) => newer[name] === undefined || overlaps(value, newer[name]))
    : sameJson(older, newer)

function languageOf(tag: Json): string | undefined {
  try {
    return typeof tag === 'string' ? new Intl.Locale(tag).language : undefined
  } catch {
    return undefined
  }
}

const sameLanguage: Agreement = (language, locale) => {
  const [older, newer] = [languageOf(language), languageOf(locale)]
  if (older === undefined || newer === undefined)
    throw notRun('the language or the locale is malformed', 'See the localization suite.')
  return older === newer
}

const GETTERS: [older: string, newer: string, agree: Agreement][] = [
  ['Accessibility.closedCaptions', 'Accessibility.closedCaptionsSettings', overlaps],
  ['Accessibility.voiceGuidance', 'Accessibility.voiceGuidanceSettings', overlaps],
  ['VoiceGuidance.speed', 'VoiceGuidance.rate', sameJson],
  ['Localization.language', 'Localization.locale', sameLanguage],
]

const FOLLOWERS: [older: string, setting: string, place: string[]][] = [
  ['Accessibility.closedCaptions', 'ClosedCaptions.enabled', ['enabled']],
  ['Accessibility.voiceGuidance', 'VoiceGuidance.enabled', ['enabled']],
  ['VoiceGuidance.speed', 'VoiceGuidance.rate', []],
]

const EVENTS: [older: string, setting: string, getter?: string][] = [
  ['Device.onDeviceNameChanged', 'Device.name'],
  ['VoiceGuidance.onSpeedChanged', 'VoiceGuidance.rate', 'VoiceGuidance.speed'],
]

export function aliasChecks(spec: Specification): Check[] {
  const naming = { clause: CLAUSE, noun: 'a deprecated alias' }
  const agreeing = GETTERS.flatMap(([older, newer, agree]) =>
    withMethods(spec, [older, newer], (alias, successor) => agreementCheck(alias, successor, agree)),
  )
  const following = FOLLOWERS.flatMap(([older, source, place]) =>
    withMethods(spec, [older], (method) => {
      const setting = settingNamed(spec, source)
      const after = agreeing.filter((each) => each.method === method).map(({ id }) => id)
      return setting
        ? shownCheck({ ...naming, name: 'alias-follows', method, after }, { setting, places: [place] }, method)
        : []
    }),
  )
  const announced = EVENTS.flatMap(([older, source, getter]) =>
    withMethods(spec, [older], (method) => {
      const setting = settingNamed(spec, source)
      if (!setting?.subscriber) return []
      const follows = following.filter((each) => each.method?.name === getter).map(({ id }) => id)
      const after = [idOf('properties/announced', setting.getter), ...follows]
      return announcedCheck({ ...naming, name: 'alias-announced', method, after }, { setting, places: [[]] }, method)
    }),
  )
  return [...agreeing, ...following, ...announced]
}

function agreementCheck(alias: Method, successor: Method, agree: Agreement): Check {
  const options = {
    method: alias,
    calls: [alias, successor],
    clauses: [CLAUSE],
    dependsOn: implemented(alias, successor),
  }
  return check('relations/alias-agrees', options, async (context) => {
    const older = await readOnce(context, alias)
    const newer = await readOnce(context, successor)
    if (agree(older.value, newer.value)) return `It agrees with ${successor.name}.`
    throw new Finding(CLAUSE, {
      cause: 'a deprecated alias contradicts its successor',
      expected: `what ${successor.name} says`,
      actual: { value: { [alias.name]: older.value, [successor.name]: newer.value } },
      frames: [...older.evidence.frames, ...newer.evidence.frames],
    })
  })
}
