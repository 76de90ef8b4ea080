// schema.org's accessibility properties, on every object of a JSON-LD document.
import { distance } from 'fastest-levenshtein'
import { isObject } from '../../spec/json.js'
import { suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import type { AccessibilityReport } from './rules.js'
import { checkSufficientModes, checkTerms, valuesOf } from './terms.js'
import { DRAFT_NAMES, PROPERTIES, TERMS } from './vocabulary.js'

const PREFIX = /^(schema:|sdo:|https?:\/\/schema\.org\/)/
// The contexts of web publications take these properties from schema.org.
const SCHEMA_ORG = /schema\.org|\/ns\/(pub|wp)-context|readium\.org/

/** A Firebolt way to watch's list of languages, and the features that answer to it. */
const OFFERS = new Map([
  ['closedCaptions', ['closedCaptions', 'captions']],
  ['audioDescriptions', ['audioDescription']],
])

interface Thing {
  node: Node
  parent?: Thing
  /** Its members that may be schema.org's, without their prefix. */
  properties: [name: string, value: Node][]
}

function thingsIn(node: Node, isSchemaOrg: boolean, parent?: Thing): Thing[] {
  if (!isObject(node.value)) return node.items.flatMap((item) => thingsIn(item, isSchemaOrg, parent))
  const context = node.get('@context')
  const terms = [context, ...context.items].every(({ value }) => isObject(value) || Array.isArray(value))
  // A context that only adds terms leaves the outer vocabulary in force.
  const isKept = !context.exists || (terms && parent !== undefined && !context.get('@vocab').exists)
  const applies = SCHEMA_ORG.test(JSON.stringify(context.value ?? '')) || (isKept && isSchemaOrg)
  const members = node.members.filter(({ key }) => key !== '@context')
  const properties = members
    .filter(({ key }) => applies || PREFIX.test(key))
    .map((member): Thing['properties'][number] => [member.key.replace(PREFIX, ''), member])
  const thing = { node, parent, properties }
  return [thing, ...members.flatMap((member) => thingsIn(member, applies, thing))]
}

/** The property that a name stands for, if it is a draft's or a misspelt one. `accessCode` is a property itself. */
function meantBy(name: string): string | undefined {
  if (PROPERTIES.includes(name)) return name
  if (DRAFT_NAMES.has(name) || name === 'accessCode' || !/^ac/i.test(name)) return DRAFT_NAMES.get(name)
  return PROPERTIES.find((known) => distance(name.toLowerCase(), known.toLowerCase()) <= (known.length > 12 ? 2 : 1))
}

export function checkMetadata(root: Node, report: AccessibilityReport): void {
  const things = thingsIn(root, true)
  const byId = new Map<string | undefined, Thing[]>()
  for (const thing of things) {
    const id = thing.node.get('@id').text
    if (id !== undefined) (byId.get(id) ?? byId.set(id, []).get(id))?.push(thing)
  }
  /** What is said of a thing, also under its id elsewhere, and of the things that it is part of. */
  const said = (thing: Thing | undefined, property: string): Node[] =>
    thing
      ? [
          ...(byId.get(thing.node.get('@id').text) ?? [thing])
            .flatMap(({ properties }) => properties)
            .flatMap(([name, value]) => (meantBy(name) === property ? valuesOf(value) : [])),
          ...said(thing.parent, property),
        ]
      : []
  const undeclared = new Set<string>()

  for (const thing of things) {
    for (const [name, value] of thing.properties) {
      checkProperty(name, value, report)

      const [feature = '', ...older] = OFFERS.get(name) ?? []
      if (feature === '' || value.items.length === 0) continue
      const key = `${thing.parent?.node.pointer} ${feature}`
      const declared = said(thing, 'accessibilityFeature').map(({ text = '' }) => text.toLowerCase())
      const isDeclared = [feature, ...older].some((term) => declared.some((text) => text.includes(term.toLowerCase())))
      if (isDeclared || undeclared.has(key)) continue
      undeclared.add(key)
      report(
        'metadata-feature-undeclared',
        { keyOf: value },
        `This offers ${name}, but accessibilityFeature does not list "${feature}".`,
      )
    }

    const first = firstMetadata(thing)
    if (first && !isPartOfDescribed(thing) && said(thing, 'accessibilityHazard').length === 0)
      report(
        'metadata-hazard-missing',
        { keyOf: first },
        'There is no accessibilityHazard, so the hazards of this work count as unknown.',
      )
  }
}

const firstMetadata = ({ properties }: Thing): Node | undefined =>
  properties.find(([name]) => PROPERTIES.includes(name))?.[1]

const isPartOfDescribed = ({ parent }: Thing): boolean =>
  parent !== undefined && (firstMetadata(parent) !== undefined || isPartOfDescribed(parent))

function checkProperty(name: string, value: Node, report: AccessibilityReport): void {
  const terms = TERMS.get(name)
  if (terms) return checkTerms(name, valuesOf(value), terms, report)
  if (name === 'accessModeSufficient') return checkSufficientModes(value, report)
  const meant = meantBy(name)
  if (DRAFT_NAMES.has(name)) {
    const advice = suggesting(meant) || ' schema.org has nothing in its place.'
    report('metadata-property-name', { keyOf: value }, `"${name}" is a name from a draft.${advice}`)
  } else if (meant !== undefined && meant !== name) {
    report('metadata-property-name', { keyOf: value }, `"${name}" is not a property of schema.org.${suggesting(meant)}`)
  }
}
