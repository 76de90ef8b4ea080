// The requirements on intents and their messages that the schemas miss.
import { isObject } from '../../spec/json.js'
import { didYouMean } from '../../support/nearest.js'
import { lacks } from '../lacks.js'
import { showValue } from '../mismatches.js'
import type { Node } from '../node.js'
import { checkLanguage } from './entertainment.js'
import type { DataReport } from './rules.js'

const SOURCES = ['voice', 'editorial', 'api']
const MESSAGE_TYPE = /^xrn:firebolt:intent:(app|platform):([a-zA-Z]+)$/
/** The requirements' own examples put these actions under the name of a family. */
const FAMILIES: Record<string, string[]> = {
  volume: ['mute'],
  interaction: ['focus', 'select', 'scroll', 'back', 'exit'],
}
const WHOLE_NUMBERS = new Map([
  ['volume', 'value'],
  ['seek', 'seconds'],
])

export const isIntent = (node: Node): boolean => node.get('action').text !== undefined && node.get('context').exists

export const isMessage = (node: Node): boolean => node.get('type').text?.startsWith('xrn:firebolt:intent:') === true

export function checkIntent(part: Node, report: DataReport): void {
  if (!isIntent(part)) return
  const [source, campaign] = [part.get('context', 'source'), part.get('context', 'campaign')]
  if (source.text !== undefined && !SOURCES.includes(source.text)) {
    const hint = didYouMean(source.text, SOURCES)
    const message = `The source "${source.text}" is none of the three that the requirements list: ${SOURCES.join(', ')}.${hint}`
    report('data-intent', source, message, hint === '' ? 'info' : 'warning')
  }
  if (campaign.value !== undefined && campaign.text === undefined)
    report('data-intent', campaign, `"campaign" is ${showValue(campaign.value)}, and must be a string.`)
  checkIntentData(part.get('action').text ?? '', part.get('data'), report)
}

function checkIntentData(action: string, data: Node, report: DataReport): void {
  const whole = data.get(WHOLE_NUMBERS.get(action) ?? '')
  if (WHOLE_NUMBERS.has(action) && typeof whole.value === 'number' && !Number.isInteger(whole.value))
    report(
      'data-intent',
      whole,
      `"${whole.key}" is ${whole.value}, and the requirements call for a whole number.`,
      'warning',
    )
  if (action === 'scroll' && isObject(data.value) && lacks(data, 'unit'))
    report('data-intent', data, 'The scroll intent has no "unit", which the requirements call for.', 'warning')
  if (action === 'audio-descriptions') checkLanguage(data.get('language'), report)

  const speed = data.get('speed')
  const [least, most] = data.get('relative').exists ? [-5, 5] : [0, 10]
  if (action === 'voice-guidance' && typeof speed.value === 'number' && (speed.value < least || speed.value > most))
    report('data-intent', speed, `"speed" is ${speed.value}, and must be from ${least} to ${most}.`)
}

export function checkMessage(part: Node, report: DataReport): void {
  const type = part.get('type')
  const [, target, name = ''] = MESSAGE_TYPE.exec(type.text ?? '') ?? []
  if (target === undefined) return
  const action = part.get('intent', 'action').text
  if (lacks(part, 'intent')) report('data-intent', part, 'The message has no "intent".')
  if (target === 'platform' && part.get('appId').exists)
    report('data-intent', type, 'The message has an "appId", so its type must have "app" in place of "platform".')
  else if (target === 'app' && lacks(part, 'appId'))
    report('data-intent', type, 'The message has no "appId", so its type must have "platform" in place of "app".')
  // The type's pattern has no room for an action with a hyphen.
  if (action === undefined || action === name || action.includes('-')) return
  if (!(Object.hasOwn(FAMILIES, name) && FAMILIES[name]?.includes(action)))
    report(
      'data-intent',
      type,
      `The message's type ends in "${name}", and must end in its intent's action, "${action}".`,
    )
}
