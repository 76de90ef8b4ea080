// The values that `enum` and `const` list.
import { isObject, without } from '../../spec/json.js'
import type { Flaw } from '../flaw.js'
import { mismatchesOf, showValue } from '../mismatches.js'
import type { Node } from '../node.js'
import { repeatsIn } from './form.js'
import type { SchemaRule } from './rules.js'
import type { Survey } from './survey.js'

export function enumFlaws({ workspace }: Survey, node: Node): Flaw<SchemaRule>[] {
  const { value } = node
  if (!isObject(value) || '$ref' in value || !('enum' in value || 'const' in value)) return []
  const repeats = repeatsIn(node.get('enum')).map((item): Flaw<SchemaRule> => ({
    rule: 'schema-enum-duplicate',
    node: item,
    message: `The enum lists ${showValue(item.value ?? null)} twice.`,
  }))

  const keyword = 'const' in value ? 'const' : 'enum'
  const listed = keyword === 'const' ? [node.get('const')] : node.get('enum').items
  const rest = workspace.schemas.link(without(value, keyword), workspace.sourceOf(node))
  const isPlainString = rest.type === 'string' && Object.keys(rest).every((key) => key === 'type' || key === 'title')
  const unfit = listed.flatMap((item) => {
    const [mismatch] =
      isPlainString && item.text !== undefined ? [] : mismatchesOf(workspace.schemas, rest, item.value ?? null)
    return mismatch ? [{ item, mismatch }] : []
  })
  const rule = 'schema-enum-mismatch'
  const blamed = unfit[0]?.mismatch.keyword ?? ''
  if (unfit.length > 1 && unfit.length === listed.length)
    return [
      ...repeats,
      {
        rule,
        node: node.get(blamed in value ? blamed : keyword),
        message: `No value of the enum fits the schema's "${blamed}". The first ${unfit[0]?.mismatch.text}`,
      },
    ]
  const subject = keyword === 'const' ? 'The constant' : 'This value of the enum'
  return [
    ...repeats,
    ...unfit.map(({ item, mismatch }): Flaw<SchemaRule> => ({
      rule,
      node: item,
      message: `${subject} ${mismatch.text}`,
    })),
  ]
}
