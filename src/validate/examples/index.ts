import { member } from '../../spec/json.js'
import { reportOnce } from '../flaw.js'
import { hasTag } from '../openrpc/methods.js'
import { outlineOf } from '../openrpc/outline.js'
import type { Checker } from '../rule.js'
import { IN_PLACE, surveyOf, type Site } from '../schemas/survey.js'
import { methodExampleFlaws, namesNoParameter } from './methods.js'
import { valueFlaws } from './values.js'

const isPartial = (site: Site | undefined): boolean =>
  site !== undefined && (IN_PLACE.includes(site.keyword ?? '') || isPartial(site.parent))

export const checkExamples: Checker = (workspace, report) => {
  const survey = surveyOf(workspace)
  const ofMethods = workspace.apis.flatMap((api) => {
    const methods = api.node.get('methods').items
    const isFirebolt = methods.some((method) => hasTag(workspace, method, 'capabilities'))
    const context = {
      survey,
      outline: outlineOf(workspace, api),
      isFirebolt,
      usesLabels: !isFirebolt && namesNoParameter(methods),
    }
    return methods.flatMap((method) => [...methodExampleFlaws(context, method)])
  })
  const ofSchemas = survey.sites
    .filter(({ node }) => member(node.value, 'examples') !== undefined)
    .flatMap((site) => {
      const { node } = site
      const name = typeof node.key === 'string' && node.key !== 'schema' ? node.key : 'value'
      return node.get('examples').items.flatMap((example) => valueFlaws(survey, example, node, name, isPartial(site)))
    })
  reportOnce(workspace, [...ofMethods, ...ofSchemas], report)
}
