// Looks for a value that fits two forms of a oneOf.
import { clip } from '../../report/text.js'
import { isObject, without, type Json } from '../../spec/json.js'
import { differentSamples } from '../../spec/samples.js'
import type { Schema } from '../../spec/schema.js'
import type { Flaw } from '../flaw.js'
import type { Node } from '../node.js'
import { withinTime } from '../time-limit.js'
import { isIncomplete } from './form.js'
import type { SchemaRule } from './rules.js'
import { IN_PLACE, type Site, type Survey } from './survey.js'

export function overlapFlaws(survey: Survey, { node, parent }: Site): Flaw<SchemaRule>[] {
  const { value } = node
  if (!isObject(value) || !Array.isArray(value.oneOf) || '$ref' in value) return []
  // At the top of a file of shared schemas, a oneOf is only a table of contents.
  if (!parent && 'definitions' in value && !('type' in value || 'properties' in value)) return []

  const { workspace } = survey
  const { schemas } = workspace
  const nodes = node.get('oneOf').items
  const forms = nodes.map((each) => workspace.schemaAt(each))
  const rest = schemas.link(without(value, 'oneOf'), workspace.sourceOf(node))
  const plainTypes = forms
    .map((form) => schemas.resolve(form).type)
    .map((type) => (type === 'integer' ? 'number' : type))
  if (new Set(plainTypes.filter((type) => typeof type === 'string')).size === forms.length) return []

  const isSound = (index: number): boolean =>
    workspace.followed(nodes[index] ?? node) !== undefined &&
    !survey
      .closureOf(nodes.slice(index, index + 1), [...IN_PLACE, 'properties', 'items'])
      .some((each) => isIncomplete(survey, each))
  const candidatesFor = (form: Schema): Json[] => [
    ...[...(schemas.resolve(form).examples ?? []), ...(rest.examples ?? [])].filter((each) =>
      schemas.accepts(rest, each),
    ),
    ...differentSamples(schemas, { allOf: [rest, form] }, []),
  ]
  const found = withinTime(() => {
    for (const form of forms)
      for (const witness of candidatesFor(form)) {
        const fitting = [...forms.keys()].filter((index) => schemas.accepts(forms[index] ?? {}, witness))
        const [first, second] = fitting.length > 1 ? fitting.filter(isSound) : []
        if (first !== undefined && second !== undefined) return { witness, first, second }
      }
    return undefined
  })
  if (!found) return []
  const nameOf = (index: number): string => referredName(nodes[index]) ?? `form ${index + 1}`
  const message = `The value ${clip(JSON.stringify(found.witness), 120)} fits both ${nameOf(found.first)} and ${nameOf(found.second)} of this oneOf, so it is refused. Use anyOf, or tell the forms apart.`
  return [{ rule: 'schema-oneof-overlap', node: node.get('oneOf'), message }]
}

const referredName = (node: Node | undefined): string | undefined => node?.get('$ref').text?.split('/').at(-1)
