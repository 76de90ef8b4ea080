import { blockedBy, check, Finding, notApplicable, type Check, type Suite } from '../../src/engine/api.js'
import { isKnownLanguage, isLanguageTag } from '../../src/spec/languages.js'
import type { Method } from '../../src/spec/model.js'
import { kept, settingNamed, wellFormed, withMethods } from '../common/defined.js'
import { readOnce, readUntil } from '../common/readings.js'
import type { Setting } from '../common/settings.js'
import { touchedBy } from '../common/state.js'

const LOCALE = 'localization.locale'
const KNOWN_CODE = 'localization.known-code'
const FULL_TAG = 'zh-Hant-TW'

export const localization: Suite = {
  name: 'localization',
  summary: 'The language, the locale and the preferred audio languages are standard codes.',
  checks(spec) {
    const locale = settingNamed(spec, 'Localization.locale')
    return [
      ...withMethods(spec, ['Localization.language'], (getter) => codesCheck('language', getter)),
      ...withMethods(spec, ['Localization.preferredAudioLanguages'], (getter) => codesCheck('audio-languages', getter)),
      ...withMethods(spec, ['Localization.locale'], localeCheck),
      ...(locale && spec.schemas.accepts(locale.setter.paramsSchema, { value: FULL_TAG })
        ? [fullLocaleCheck(locale)]
        : []),
    ]
  },
}

function codesCheck(name: string, getter: Method): Check {
  const clause = `localization.${name}`
  const options = { calls: [getter], clauses: [clause, KNOWN_CODE], dependsOn: wellFormed(getter) }
  return check(`localization/${name}`, options, async (context) => {
    const { value, evidence } = await readOnce(context, getter)
    const unknown = [value].flat().filter((code) => typeof code !== 'string' || !isKnownLanguage(code))
    if (unknown.length === 0) return 'Every language is an ISO 639 code.'
    const mayBeRare = unknown.every((code) => typeof code === 'string' && /^[a-z]{3}$/i.test(code))
    throw new Finding(mayBeRare ? KNOWN_CODE : clause, {
      ...evidence,
      cause: mayBeRare ? 'a three-letter language code is not a known one' : 'a language is not an ISO 639 code',
      expected: 'a code of ISO 639-1 or 639-2',
    })
  })
}

function localeCheck(getter: Method): Check {
  const options = { calls: [getter], clauses: [LOCALE], dependsOn: wellFormed(getter) }
  return check('localization/locale', options, async (context) => {
    const { value, evidence } = await readOnce(context, getter)
    if (typeof value === 'string' && isLanguageTag(value)) return 'The locale is a well-formed BCP 47 tag.'
    throw new Finding(LOCALE, { ...evidence, cause: 'the locale is not a BCP 47 tag', expected: 'a tag such as en-US' })
  })
}

function fullLocaleCheck(setting: Setting): Check {
  const { getter, setter } = setting
  const options = { calls: [getter, setter], clauses: [LOCALE], dependsOn: kept(setting), touches: touchedBy(setter) }
  return check('localization/full-locale', options, async (context) => {
    const response = await context.main.call(setter, { value: FULL_TAG })
    if (response.kind === 'error') throw blockedBy(response) ?? notApplicable(`the device does not offer ${FULL_TAG}`)

    const { holds, evidence } = await readUntil(
      context,
      { app: context.main, method: getter },
      (value) => typeof value === 'string' && value.toLowerCase() === FULL_TAG.toLowerCase(),
    )
    if (holds) return 'A locale with a script and a region was kept whole.'
    const frames = [...response.frames, ...evidence.frames]
    throw new Finding(LOCALE, { ...evidence, frames, cause: 'a locale is not kept whole', expected: FULL_TAG })
  })
}
