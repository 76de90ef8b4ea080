import { basename } from 'node:path'
import { member } from '../../spec/json.js'
import type { Api } from '../api.js'
import { reportOnce, type Flaw } from '../flaw.js'
import { withArticle } from '../mismatches.js'
import type { Checker } from '../rule.js'
import { surveyOf } from '../schemas/survey.js'
import type { Workspace } from '../workspace.js'
import { loopFlaws } from './loops.js'
import { nounOf } from './meta-schema.js'
import { methodFlaws, versionFlaws } from './methods.js'
import { outlineOf } from './outline.js'
import { twinOf, unresolvedFlaw } from './references.js'
import type { OpenRpcRule } from './rules.js'

export const checkOpenRpc: Checker = (workspace, report) => {
  const flaws = workspace.apis.flatMap((api) => [
    ...outlineOf(workspace, api).flaws,
    ...versionFlaws(api),
    ...methodFlaws(workspace, api),
    ...componentReferenceFlaws(workspace, api),
  ])
  const holders = [
    ...surveyOf(workspace).sites,
    ...workspace.apis.flatMap((api) => outlineOf(workspace, api).references),
  ]
  const loops = loopFlaws(
    workspace,
    holders.map(({ node }) => node),
  )
  reportOnce(
    workspace,
    [...flaws, ...schemaReferenceFlaws(workspace), ...loops, ...duplicateIdFlaws(workspace)],
    report,
  )
}

function componentReferenceFlaws(workspace: Workspace, api: Api): Flaw<OpenRpcRule>[] {
  return outlineOf(workspace, api).references.flatMap(
    ({ node, definition }): Flaw<OpenRpcRule> | Flaw<OpenRpcRule>[] => {
      const reference = node.get('$ref')
      if (reference.text === undefined) return []
      const target = workspace.resolve(reference.text, node)
      if (!target) return unresolvedFlaw(workspace, reference) ?? []
      const found = surveyOf(workspace).definitionOf(target)
      if (found === undefined || found === definition || found === 'referenceObject') return []
      const advice =
        found === 'schema' && definition === 'contentDescriptorObject'
          ? ' Write a "name", and put the reference under "schema".'
          : ''
      const message = `The reference leads to ${withArticle(nounOf(found))}, where ${withArticle(nounOf(definition))} belongs.${advice}`
      return [{ rule: 'reference-wrong-kind', node: reference, message }]
    },
  )
}

function schemaReferenceFlaws(workspace: Workspace): Flaw<OpenRpcRule>[] {
  const survey = surveyOf(workspace)
  return survey.sites.flatMap(({ node }): Flaw<OpenRpcRule> | Flaw<OpenRpcRule>[] => {
    if (typeof member(node.value, '$ref') !== 'string') return []
    const reference = node.get('$ref')
    const target = survey.targetOf(node)
    if (!target) return unresolvedFlaw(workspace, reference) ?? []
    const found = survey.definitionOf(target)
    const isList =
      found === undefined && ['definitions', 'schemas', 'properties', 'components'].includes(String(target.key))
    const isPlain = found === undefined && (typeof target.value === 'string' || Array.isArray(target.value))
    if (!isList && !isPlain && (found === undefined || found === 'schema')) return []
    const message = `The reference leads to ${found ? withArticle(nounOf(found)) : `"${target.key}"`}, which is not a schema.`
    return [{ rule: 'reference-wrong-kind', node: reference, message }]
  })
}

function duplicateIdFlaws(workspace: Workspace): Flaw<OpenRpcRule>[] {
  return workspace.of('schema').flatMap((file, index, files) => {
    const twin = twinOf(file, files.slice(0, index))
    const node = file.root.get('$id')
    return twin
      ? [{ rule: 'reference-duplicate-id', node, message: `${basename(twin.path)} has the $id "${node.text}" too.` }]
      : []
  })
}
