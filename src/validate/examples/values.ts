// One value of an example, against its schema.
import { showPath, type Path } from '../../spec/json.js'
import { undeclaredIn } from '../../spec/undeclared.js'
import { suggesting } from '../../support/nearest.js'
import type { Flaw } from '../flaw.js'
import { mismatchesOf, showValue, type Mismatch } from '../mismatches.js'
import type { Node } from '../node.js'
import { isConsequence, schemasAt } from '../schemas/flaws.js'
import type { Survey } from '../schemas/survey.js'
import type { ExampleRule } from './rules.js'

const BLANK = /[\s\u200B\u2060]/

/** `name` is what messages call the value. `isPartial` says that the schema is one part of a larger one. */
export function valueFlaws(
  survey: Survey,
  given: Node,
  schema: Node,
  name: string,
  isPartial = false,
): Flaw<ExampleRule>[] {
  const { value } = given
  if (value === undefined) return []
  const { schemas } = survey.workspace
  const linked = survey.workspace.schemaAt(schema)
  const flaw = (rule: ExampleRule, { path, isKey, text }: Omit<Mismatch, 'keyword'>): Flaw<ExampleRule> => ({
    rule,
    node: given.get(...path),
    isKey,
    message: `In this example, ${showPath([name, ...path])} ${text}`,
    gist: JSON.stringify([isKey && path.at(-1), text]),
  })
  const isOwn = (mismatch: Mismatch): boolean =>
    !isConsequence(survey, schema, mismatch, given.get(...mismatch.path).value)

  const mismatches = mismatchesOf(schemas, linked, value)
  const isReported = (path: Path): boolean =>
    mismatches.some((each) => each.keyword !== 'required' && each.path.every((key, index) => key === path[index]))
  const undeclared = (isPartial ? [] : undeclaredIn(schemas, linked, value))
    .filter(({ path }) => !isReported(path))
    .map(({ path, suggestion }) => ({
      path,
      isKey: true,
      keyword: 'additionalProperties',
      text: `is not a property that its schema declares.${suggesting(suggestion)}`,
    }))
  const isListed = (path: Path): boolean =>
    schemasAt(survey, schema, path).some((each) =>
      [each.get('const'), ...each.get('enum').items].some(({ value }) => value === given.get(...path).value),
    )
  const padded = paddedIn(given)
    .map((node) => ({ path: node.path.slice(given.path.length), text: node.text ?? '' }))
    .filter(({ path }) => !isReported(path) && !isListed(path))
    .map(({ path, text }) => ({
      path,
      text: `${BLANK.test(text.charAt(0)) ? 'starts' : 'ends'} with white space: ${showValue(text)}.`,
    }))
  return [
    ...mismatches.filter(isOwn).map((each) => flaw('example-invalid', each)),
    ...undeclared.filter(isOwn).map((each) => flaw('example-undeclared-property', each)),
    ...padded.map((each) => flaw('example-whitespace', each)),
  ]
}

/** A string of nothing but space, or of several lines, is meant as it is. */
function paddedIn(node: Node): Node[] {
  const { text } = node
  if (text === undefined) return [...node.items, ...node.members].flatMap(paddedIn)
  const isPadded = BLANK.test(text.charAt(0)) || BLANK.test(text.slice(-1))
  return isPadded && text.trim() !== '' && !text.trim().includes('\n') ? [node] : []
}
