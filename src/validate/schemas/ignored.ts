// Keywords that are well formed and can have no effect where they stand.
import { isObject, member, sameJson } from '../../spec/json.js'
import type { Flaw } from '../flaw.js'
import { KEYWORDS, namedTypes } from '../keywords.js'
import type { Node } from '../node.js'
import { FORMATS, formFlaws } from './form.js'
import type { SchemaRule } from './rules.js'
import type { Survey } from './survey.js'

export function ignoredFlaws(survey: Survey, node: Node): Flaw<SchemaRule>[] {
  const { value } = node
  if (!isObject(value)) return []
  const constraints = Object.keys(value).filter((key) => {
    const keyword = KEYWORDS.get(key)
    return keyword && keyword.appliesTo !== 'none' && keyword.fits(value[key] ?? null)
  })
  const flaw = (keys: string[], reason: string): Flaw<SchemaRule>[] => {
    const subject = `${keys.map((key) => `"${key}"`).join(' and ')} ${keys.length > 1 ? 'have' : 'has'}`
    return keys.slice(0, 1).map((key) => ({
      rule: 'schema-ignored-keyword',
      node: node.get(key),
      isKey: true,
      message: `${subject} no effect ${reason}.`,
    }))
  }

  if (typeof value.$ref === 'string') {
    const lost = constraints.filter((key) => !sameJson(value[key], member(survey.workspace.followed(node)?.value, key)))
    return flaw(lost, 'beside "$ref". Put the reference in an "allOf"')
  }
  const types = namedTypes(value.type)
  const foreign = constraints.filter((key) => {
    const subject =
      key === 'format' && FORMATS.includes(value.format as string) ? 'string' : KEYWORDS.get(key)?.appliesTo
    return subject !== 'any' && types?.every((type) => (type === 'integer' ? 'number' : type) !== subject)
  })
  if (foreign.length > 0) {
    const hint =
      types?.includes('array') && !('items' in value) ? '. What describes the items belongs under "items"' : ''
    return flaw(foreign, `on a value of type ${types?.join(' or ')}${hint}`)
  }
  const lonely = [
    ...('if' in value
      ? []
      : flaw(
          constraints.filter((key) => key === 'then' || key === 'else'),
          'without "if"',
        )),
    ...('if' in value && !('then' in value || 'else' in value) ? flaw(['if'], 'without "then" or "else"') : []),
    ...('additionalItems' in value && !Array.isArray(value.items)
      ? flaw(['additionalItems'], 'unless "items" is a list')
      : []),
  ]
  // The partner may only be misspelt.
  return lonely.length > 0 && formFlaws({ node }).length > 0 ? [] : lonely
}
