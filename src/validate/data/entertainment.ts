// The rules that the Entertainment schema states only in its descriptions. Parts are known by their members.
import { isKnownLanguage } from '../../spec/languages.js'
import { RATING_SCHEMES } from '../../spec/ratings.js'
import { didYouMean, suggesting } from '../../support/nearest.js'
import { lacks } from '../lacks.js'
import type { Node } from '../node.js'
import type { DataReport } from './rules.js'

const LANGUAGE_LISTS = ['audioLanguages', 'closedCaptions', 'subtitles', 'audioDescriptions']
const COLLECTIONS = ['series', 'season']

/** `schemaName` is given for the value as a whole. */
export function checkEntertainment(part: Node, schemaName: string | undefined, report: DataReport): void {
  checkRating(part, report)
  checkPeriod(part, report)
  checkStreamable(part, schemaName, report)
  if (schemaName !== 'WayToWatch' && part.parent?.key !== 'waysToWatch' && !part.get('offeringType').exists) return
  checkPrice(part, report)
  for (const language of LANGUAGE_LISTS.flatMap((key) => part.get(key).items)) checkLanguage(language, report)
}

function checkRating(part: Node, report: DataReport): void {
  const name = part.get('scheme').text ?? ''
  const scheme = RATING_SCHEMES.get(name)
  const check = (node: Node, what: string, allowed: string[] | undefined): void => {
    if (!allowed || node.text === undefined || allowed.includes(node.text)) return
    // The values are so short that nearly any two are near, so only another spelling of the same one is suggested.
    const letters = (text = ''): string => text.toUpperCase().replace(/[^A-Z\d]/g, '')
    const hint = didYouMean(
      node.text,
      allowed.filter((each) => letters(each) === letters(node.text)),
    )
    const message = `"${node.text}" is not ${what} of ${name}, which has ${allowed.join(', ')}.${hint}`
    // The specification's own examples write these with a hyphen, against its list.
    const isDisputed = hint !== '' && node.text.startsWith('TV-')
    report('data-rating', node, message, isDisputed ? 'warning' : undefined)
  }
  check(part.get('rating'), 'a rating', scheme?.ratings)
  for (const advisory of part.get('advisories').items) check(advisory, 'an advisory', scheme?.advisories)
}

function checkPrice(way: Node, report: DataReport): void {
  const [offer, price] = [way.get('offeringType'), way.get('price')]
  if (typeof price.value === 'number' && price.value < 0) {
    report('data-price', price, `The price is ${price.value}, which is below zero.`)
  } else if (offer.text === 'buy' || offer.text === 'rent') {
    if (lacks(way, 'price')) report('data-price', way, `This way to ${offer.text} has no "price".`)
  } else if (
    (offer.text === 'free' || offer.text === 'subscribe') &&
    typeof price.value === 'number' &&
    price.value > 0
  ) {
    report(
      'data-price',
      price,
      `The offer is "${offer.text}", and a price is only for "buy" and "rent". Each way to pay needs a way to watch of its own.`,
    )
  }
}

export function checkLanguage(node: Node, report: DataReport): void {
  const code = node.text
  if (code === undefined || isKnownLanguage(code)) return
  const [first = ''] = code.trim().split(/[-_]/)
  const hint = isKnownLanguage(first) ? suggesting(first) : ''
  const severity = /^[a-z]{3}$/i.test(code) ? 'warning' : undefined
  report('data-language', node, `"${code}" is not a known language code of ISO 639-1 or 639-2.${hint}`, severity)
}

function checkStreamable(part: Node, schemaName: string | undefined, report: DataReport): void {
  const isResult = part.key === 'entity' && part.get('identifiers').exists
  const type = part.get('programType').text
  if (!(isResult || schemaName === 'EntityInfo') || type === undefined || COLLECTIONS.includes(type)) return
  const ways = part.get('waysToWatch')
  const isEmpty = Array.isArray(ways.value) && ways.value.length === 0
  if (!isEmpty && !lacks(part, 'waysToWatch')) return
  const message =
    'The program has no way to watch it. If it can be streamed, an entityInfo result needs one in "waysToWatch".'
  report('data-way-to-watch', isEmpty ? ways : part, message, isResult || isEmpty ? undefined : 'info')
}

function checkPeriod(part: Node, report: DataReport): void {
  const [start = '', end = ''] = [part.get('startTime').text, part.get('endTime').text]
  if ([start, end].every((time) => /^\d{4}-\d\d-\d\dT/i.test(time)) && Date.parse(end) < Date.parse(start))
    report('data-period', part.get('endTime'), `The period ends at ${end}, before it starts at ${start}.`)
}
