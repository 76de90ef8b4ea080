// The values of one accessibility property.
import { isObject } from '../../spec/json.js'
import { didYouMean } from '../../support/nearest.js'
import type { Node } from '../node.js'
import type { AccessibilityReport } from './rules.js'
import { HAZARDS, SENSES, type Terms } from './vocabulary.js'

/** JSON-LD has several ways to write a list of values, and null is no value. */
export function valuesOf(node: Node): Node[] {
  if (Array.isArray(node.value)) return node.items.flatMap(valuesOf)
  const inner = ['@value', '@set', '@list'].map((key) => node.get(key)).find(({ exists }) => exists)
  return inner ? valuesOf(inner) : node.exists && node.value !== null ? [node] : []
}

export function checkTerms(name: string, values: Node[], terms: Terms, report: AccessibilityReport): void {
  for (const value of values) {
    if (value.text === undefined) {
      report('metadata-value-type', value, `${name} takes a string, or a list of strings.`)
      continue
    }
    const problem = problemWith(name, value.text, terms)
    if (problem !== undefined) report('metadata-value', value, problem)
  }
  if (name === 'accessibilityHazard') checkHazards(values, report)
  if (name === 'accessibilityFeature') checkFeatures(values, report)
}

function problemWith(name: string, text: string, { current, deprecated = [] }: Terms): string | undefined {
  if (current.includes(text)) return undefined
  if (deprecated.includes(text))
    return `"${text}" is deprecated.${text === 'captions' ? ' Say "closedCaptions" or "openCaptions".' : ''}`
  const [first = '', ...rest] = text.split(/[\s,/]+/)
  if (rest.length === 0 || ![...current, ...deprecated].includes(first))
    return `"${text}" is not a value of ${name}.${didYouMean(text, current)}`
  return text.includes('/')
    ? `Extensions after a slash are no longer part of the vocabulary. Say "${first}".`
    : 'Give each value alone, in a string of its own.'
}

function checkHazards(values: Node[], report: AccessibilityReport): void {
  const among = (terms: string[]): Node[] => values.filter(({ text = '' }) => terms.includes(text))
  for (const forms of HAZARDS) {
    const stated = among(Object.values(forms))
    const other = stated.find(({ text }) => text !== stated[0]?.text)
    if (other) report('metadata-hazard-conflict', other, `"${other.text}" contradicts "${stated[0]?.text}".`)
  }
  const excluded = {
    none: ['unknown', ...HAZARDS.flatMap(({ present, unknown }) => [present, unknown])],
    unknown: HAZARDS.flatMap(({ present, absent }) => [present, absent]),
  }
  for (const [term, others] of Object.entries(excluded)) {
    const [[blanket], [other]] = [among([term]), among(others)]
    if (blanket && other)
      return report(
        'metadata-hazard-blanket',
        blanket,
        `"${term}" speaks for every hazard, and contradicts "${other.text}".`,
      )
  }
}

function checkFeatures(values: Node[], report: AccessibilityReport): void {
  const blanket = values.find(({ text }) => text === 'none' || text === 'unknown')
  const other = values.find(({ text }) => text !== undefined && text !== blanket?.text)
  if (blanket && other)
    report('metadata-feature-alone', blanket, `"${blanket.text}" must stand alone, but "${other.text}" is listed too.`)
}

export function checkSufficientModes(property: Node, report: AccessibilityReport): void {
  const lists = valuesOf(property)
  const plain = lists.find(({ value }) => !isObject(value))
  const form = 'accessModeSufficient takes lists such as {"@type": "ItemList", "itemListElement": ["textual"]}.'
  if (plain) report('metadata-sufficient-modes', plain, form)

  for (const list of lists.filter(({ value }) => isObject(value))) {
    const modes = list.members.filter(({ key }) => /(^|[:/])itemListElement$/.test(key)).flatMap(valuesOf)
    // With an id, the list may be defined elsewhere.
    if (modes.length === 0 && !list.get('@id').exists) report('metadata-sufficient-modes', list, form)
    for (const each of modes) {
      const mode = [each.get('item'), each.get('name')].find(({ text }) => text !== undefined) ?? each
      if (SENSES.includes(mode.text ?? '')) continue
      const message = `A sufficient mode is auditory, tactile, textual or visual.${didYouMean(mode.text ?? '', SENSES)}`
      report('metadata-sufficient-modes', mode, message)
    }
  }
}
