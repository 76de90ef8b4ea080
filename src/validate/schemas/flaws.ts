// All that is wrong with one schema itself, and whether that explains a value which seems wrong.
import { isObject, type Json, type Path } from '../../spec/json.js'
import type { Flaw } from '../flaw.js'
import type { Mismatch } from '../mismatches.js'
import type { Node } from '../node.js'
import { enumFlaws } from './enums.js'
import { formFlaws, isIncomplete } from './form.js'
import { ignoredFlaws } from './ignored.js'
import { overlapFlaws } from './overlap.js'
import { requiredFlaws } from './required.js'
import type { SchemaRule } from './rules.js'
import { IN_PLACE, type Site, type Survey } from './survey.js'
import { unsatisfiableFlaws } from './unsatisfiable.js'

const known = new WeakMap<Site, Flaw<SchemaRule>[]>()

export function flawsOf(survey: Survey, site: Site): Flaw<SchemaRule>[] {
  const flaws = known.get(site) ?? findFlaws(survey, site)
  known.set(site, flaws)
  return flaws
}

function findFlaws(survey: Survey, site: Site): Flaw<SchemaRule>[] {
  const { node } = site
  const written = [...formFlaws(site), ...ignoredFlaws(survey, node)]
  if (!isObject(node.value)) return written
  const unsatisfiable = unsatisfiableFlaws(survey, node)
  return [
    ...written,
    ...requiredFlaws(survey, site),
    ...(unsatisfiable.length > 0 ? unsatisfiable : enumFlaws(survey, node)),
    ...overlapFlaws(survey, site),
  ]
}

/** The written schemas that may apply at `path` of a value. */
export function schemasAt(survey: Survey, schema: Node, path: Path): Node[] {
  return path.reduce<Node[]>((nodes, key) => survey.below(nodes, key), survey.closureOf([schema]))
}

/** Whether a value's mismatch may only follow from a mistake in its schema, which is reported there. */
export function isConsequence(survey: Survey, schema: Node, mismatch: Mismatch, value: Json | undefined): boolean {
  const { path, isKey, keyword, member } = mismatch
  const nodes = schemasAt(survey, schema, isKey ? path.slice(0, -1) : path)
  const isAboutChoice = keyword === 'oneOf' || keyword === 'not'
  const doubted = isAboutChoice ? survey.closureOf(nodes, [...IN_PLACE, 'properties', 'items']) : isKey ? nodes : []
  const conditions = (mismatch.dependsOn ? [...path.keys(), path.length] : [])
    .flatMap((depth) => schemasAt(survey, schema, path.slice(0, depth)))
    .flatMap((node) => (node.get('if').exists ? survey.closureOf([node.get('if')], [...IN_PLACE, 'properties']) : []))
  if ([...doubted, ...conditions].some((node) => isIncomplete(survey, node))) return true

  const explains = ({ rule, node }: Flaw<SchemaRule>): boolean => {
    if (rule === 'schema-required-undeclared')
      return node.text === member || (isKey === true && node.text === path.at(-1))
    if (rule === 'schema-oneof-overlap') return keyword === 'oneOf'
    if (rule === 'schema-ignored-keyword') return keyword === 'type' && !node.parent?.get('$ref').exists
    if (rule === 'schema-enum-mismatch')
      return typeof node.key !== 'number' || keyword === 'enum' || node.value === value
    return rule === 'schema-unsatisfiable' || (rule === 'schema-bad-pattern' && keyword === 'pattern')
  }
  const isBeyondHope = (node: Node): boolean =>
    flawsOf(survey, survey.siteOf(node)).some(({ rule }) => rule === 'schema-unsatisfiable')
  return (
    nodes.some((node) => flawsOf(survey, survey.siteOf(node)).some(explains)) ||
    (path.length > 0 && schemasAt(survey, schema, path.slice(0, -1)).some(isBeyondHope))
  )
}
