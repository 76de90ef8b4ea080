// The objects that gather a module's settings.
import { check, Finding, idOf, type Check } from '../../src/engine/api.js'
import { valueAt, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { declares, withMethods } from '../common/defined.js'
import { readUntil } from '../common/readings.js'
import { isNullable, settingsOf, write } from '../common/settings.js'
import { announcedCheck, optionsFor, shownCheck, type Reflection } from './reflection.js'

const UNSET = 'relations.unset-style'
const PLACEHOLDER = 'relations.no-placeholder-style'

const SUMMARIES = {
  ClosedCaptions: 'Accessibility.closedCaptionsSettings',
  VoiceGuidance: 'Accessibility.voiceGuidanceSettings',
  AudioDescriptions: 'Accessibility.audioDescriptionSettings',
  Privacy: 'Privacy.settings',
}

export function summaryChecks(spec: Specification): Check[] {
  return Object.entries(SUMMARIES).flatMap(([module, name]) =>
    withMethods(spec, [name], (view) => {
      const siblings = settingsOf(spec).filter(({ getter }) => getter.module === module)
      return siblings.flatMap((setting) => {
        const own = setting.getter.name.slice(module.length + 1)
        // The rate's older name may show under either.
        const candidates = [[own], ['styles', own], ...(own === 'speed' ? [['rate']] : [])]
        const places = candidates.filter((place) => declares(spec, view.result, place))
        return places.length > 0 ? checksOf(spec, { setting, places, siblings }, view) : []
      })
    }),
  )
}

function checksOf(spec: Specification, reflection: Reflection, view: Method): Check[] {
  const { setting } = reflection
  const naming = { method: setting.getter, noun: 'a summary' }
  const shown = shownCheck(
    {
      ...naming,
      name: 'in-summary',
      clause: 'relations.summary',
      omissionClause: 'relations.summary-complete',
    },
    reflection,
    view,
  )
  const event = spec.properties.get(view.name)?.subscriber
  const announcing = { ...naming, name: 'summary-announced', clause: 'relations.summary-announced', after: [shown.id] }
  return [
    shown,
    ...(event ? [announcedCheck(announcing, reflection, event)] : []),
    ...(isNullable(spec, setting) ? [unsetCheck(reflection, view, shown)] : []),
  ]
}

function unsetCheck(reflection: Reflection, view: Method, shown: Check): Check {
  const {
    setting,
    places: [place = []],
  } = reflection
  const options = {
    ...optionsFor(reflection, view),
    method: setting.getter,
    clauses: [UNSET, PLACEHOLDER],
    dependsOn: [shown.id, idOf('properties/read-back-null', setting.getter)],
  }
  return check('relations/unset-style', options, async (context) => {
    await write(context.main, setting, {}, null)

    const styleIn = (summary: Json): Json => valueAt(summary, place) ?? null
    const { value, holds, evidence } = await readUntil(
      context,
      { app: context.main, method: view },
      (summary) => styleIn(summary) === null,
    )
    if (holds) return 'The unset style is null or left out.'
    const style = styleIn(value)
    const isPlaceholder = style === '' || (typeof style === 'number' && style < 0)
    throw new Finding(isPlaceholder ? PLACEHOLDER : UNSET, {
      ...evidence,
      cause: `an unset style shows as ${isPlaceholder ? 'an empty string or a negative number' : 'a value'}`,
      expected: `${place.join('.')} null or left out`,
      frames: [...context.main.lastFramesOf(setting.setter), ...evidence.frames],
    })
  })
}
