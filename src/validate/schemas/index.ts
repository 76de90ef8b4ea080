import { member, showPath } from '../../spec/json.js'
import { reportOnce, type Flaw } from '../flaw.js'
import { mismatchesOf } from '../mismatches.js'
import type { Node } from '../node.js'
import type { Checker } from '../rule.js'
import { flawsOf, isConsequence } from './flaws.js'
import type { SchemaRule } from './rules.js'
import { surveyOf, type Survey } from './survey.js'

export const checkSchemas: Checker = (workspace, report) => {
  const survey = surveyOf(workspace)
  const flaws = survey.sites.flatMap((site) => [...flawsOf(survey, site), ...defaultFlaws(survey, site.node)])
  reportOnce(workspace, flaws, report)
}

function defaultFlaws(survey: Survey, schema: Node): Flaw<SchemaRule>[] {
  const value = member(schema.value, 'default')
  if (value === undefined) return []
  return mismatchesOf(survey.workspace.schemas, survey.workspace.schemaAt(schema), value).flatMap((mismatch) => {
    const { path, isKey, text } = mismatch
    const node = schema.get('default', ...path)
    const message = `${path.length > 0 ? `In the default, ${showPath(path)}` : 'The default'} ${text}`
    return isConsequence(survey, schema, mismatch, node.value)
      ? []
      : [{ rule: 'schema-bad-default', node, isKey, message }]
  })
}
