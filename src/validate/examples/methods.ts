// The examples of one method: their parameters and results.
import { isObject } from '../../spec/json.js'
import { nearest, suggesting } from '../../support/nearest.js'
import { PROPERTY_TAGS } from '../firebolt/vocabulary.js'
import type { Flaw } from '../flaw.js'
import { branchesOf } from '../keywords.js'
import type { Node } from '../node.js'
import { hasTag } from '../openrpc/methods.js'
import type { Outline } from '../openrpc/outline.js'
import type { Survey } from '../schemas/survey.js'
import type { ExampleRule } from './rules.js'
import { valueFlaws } from './values.js'

type Flaws = Generator<Flaw<ExampleRule>>

export interface Context {
  survey: Survey
  outline: Outline
  isFirebolt: boolean
  /** Plain OpenRPC matches an example's values by position, so their names may be mere labels. */
  usesLabels: boolean
}

/** Whether examples give several values, and none under the name of a parameter. */
export function namesNoParameter(methods: Node[]): boolean {
  const namesIn = (holder: Node): string[] => holder.get('params').items.flatMap((each) => each.get('name').text ?? [])
  const matches = methods.flatMap((method) =>
    method
      .get('examples')
      .items.flatMap(namesIn)
      .map((name) => namesIn(method).includes(name)),
  )
  return matches.length > 1 && !matches.includes(true)
}

interface Named {
  name: string
  node: Node
}

export function* methodExampleFlaws(context: Context, method: Node): Flaws {
  const { value: examples = [] } = method.get('examples')
  const name = method.get('name').text
  if (name && Array.isArray(examples) && examples.length === 0 && !context.outline.withStrayField.has(method.value)) {
    const severity = context.isFirebolt ? undefined : 'info'
    yield {
      rule: 'example-none',
      node: method.get('name'),
      message: `The method "${name}" has no example.`,
      gist: '',
      severity,
    }
  }
  for (const item of method.get('examples').items) {
    const example = context.survey.workspace.followed(item)
    if (!example || !isObject(example.value)) continue
    yield* parameterFlaws(context, method, example)
    yield* resultFlaws(context, method, example)
  }
}

/** The items that have a name, and whether that is all of them. */
function namedIn({ survey }: Context, list: Node): { named: Named[]; isWhole: boolean } {
  const named = list.items.flatMap((item) => {
    const node = survey.workspace.followed(item)
    const name = node?.get('name').text
    return node && name ? [{ name, node }] : []
  })
  return { named, isWhole: Array.isArray(list.value) && named.length === list.value.length }
}

function* parameterFlaws(context: Context, method: Node, example: Node): Flaws {
  const { survey, isFirebolt, usesLabels } = context
  const { named: declared, isWhole } = namedIn(context, method.get('params'))
  const { named: given, isWhole: isAllGiven } = namedIn(context, example.get('params'))
  const isCertain = isWhole && new Set(declared.map(({ name }) => name)).size === declared.length
  const absent = new Map(
    declared.filter((param) => !given.some(({ name }) => name === param.name)).map((each) => [each.name, each]),
  )
  const check = ({ node }: Named, param: Named): Flaw<ExampleRule>[] =>
    valueFlaws(survey, node.get('value'), param.node.get('schema'), param.name)

  for (const [index, each] of given.entries()) {
    const { name } = each
    const flaw = { rule: 'example-unknown-parameter', node: each.node.get('name'), gist: name } as const
    const [param, twin] = declared.filter((candidate) => candidate.name === name)
    if (param && !twin) yield* check(each, param)
    // The tooling adds `listen` to the events of a source module.
    if (!isCertain || (!param && name === 'listen' && hasTag(survey.workspace, method, 'event'))) continue
    const inPlace = absent.get(declared[index]?.name ?? '')
    if (param) {
      if (given.findIndex((other) => other.name === name) === index) continue
      absent.delete(inPlace?.name ?? '')
      yield { ...flaw, message: `This example gives the parameter "${name}" twice.` }
      continue
    }

    const isNotifier = hasTag(survey.workspace, method, 'notifier')
    // A property's notifier has the getter's result as its parameter, under the label that the result had.
    const isLabel = usesLabels || method.get('tags').items.some((tag) => tag.get('x-notifier-for').exists)
    if (inPlace && isLabel) {
      absent.delete(inPlace.name)
      yield* check(each, inPlace)
      continue
    }
    const meant =
      nearest(name, absent.keys()) ??
      (isNotifier || inPlace?.node.get('required').value === true ? inPlace?.name : undefined)
    absent.delete(meant ?? '')
    const takes = declared.length > 0 ? declared.map((other) => other.name).join(', ') : 'none'
    const hint = meant ? suggesting(meant) : ` It takes ${takes}.`
    const message = `This example gives "${name}", which is not a parameter of ${method.get('name').text ?? 'the method'}.${hint}`
    yield { ...flaw, message, severity: (isNotifier || !isFirebolt) && inPlace ? 'warning' : undefined }
  }

  for (const { name, node } of isCertain && isAllGiven ? absent.values() : [])
    if (node.get('required').value === true)
      yield {
        rule: 'example-missing-parameter',
        node: example.get('params'),
        message: `This example lacks the required parameter "${name}".`,
      }
}

function* resultFlaws({ survey, outline }: Context, method: Node, example: Node): Flaws {
  const { workspace } = survey
  const [declared, given] = [method.get('result'), example.get('result')]
  const isMisspelt = outline.withStrayField.has(method.value) || outline.withStrayField.has(example.value)
  if (declared.exists !== given.exists) {
    // A notifier with a result, and a property without one, have rules of their own.
    const isExcused =
      isMisspelt ||
      (declared.exists ? ['notifier'] : PROPERTY_TAGS).some((tag) => hasTag(workspace, method, tag)) ||
      !Array.isArray(example.get('params').value)
    if (isExcused || (declared.exists && !isObject(declared.value))) return
    yield declared.exists
      ? { rule: 'example-result', node: example, message: 'This example has no result, though its method has one.' }
      : {
          rule: 'example-result',
          node: declared,
          message: 'This method declares no result, though an example of it has one.',
        }
    return
  }
  const [schema, value] = [workspace.followed(declared)?.get('schema'), workspace.followed(given)?.get('value')]
  if (schema && value) yield* valueFlaws(survey, value, payloadOf(schema, value), 'result')
}

/** A compiled event's result is its acknowledgement or its payload, and examples nearly always show the payload. */
function payloadOf(schema: Node, value: Node): Node {
  const forms = branchesOf(schema)
  const [payload, ...others] = forms.filter((form) => !form.get('$ref').text?.endsWith('/ListenResponse'))
  return payload && forms.length === 2 && others.length === 0 && !value.get('listening').exists ? payload : schema
}
