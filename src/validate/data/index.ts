// Checks data files against the schema that --as names, and against the prose that goes with it.
import { showPath } from '../../spec/json.js'
import { typesOf, type Schema } from '../../spec/schema.js'
import { shapesOf } from '../../spec/shapes.js'
import { undeclaredIn } from '../../spec/undeclared.js'
import { suggesting } from '../../support/nearest.js'
import { mismatchesOf } from '../mismatches.js'
import { Node } from '../node.js'
import type { Checker } from '../rule.js'
import type { Workspace } from '../workspace.js'
import { isDeclaredInProse, isLegalInProse } from './allowances.js'
import { checkEntertainment } from './entertainment.js'
import { checkEntity } from './entities.js'
import { findSchema } from './find-schema.js'
import { checkIntent, checkMessage } from './intents.js'
import type { DataReport } from './rules.js'

export const checkData: Checker = (workspace, report) => {
  const found = findSchema(workspace, workspace.options.as ?? '')
  const schema = workspace.schemaAt(found.node)
  for (const { root } of workspace.of('data')) {
    for (const value of valuesIn(root, schema, workspace)) {
      const faulted = checkSchema(value, schema, found.name, workspace, report)
      const reportNew: DataReport = (rule, place, message, severity) => {
        if (!(place instanceof Node && faulted.has(place.pointer))) report(rule, place, message, severity)
      }
      for (const part of partsOf(value)) {
        checkEntertainment(part, part === value ? found.name : undefined, reportNew)
        for (const check of [checkEntity, checkIntent, checkMessage]) check(part, reportNew)
      }
    }
  }
}

/** A list is one value if the schema is that of a list, unless it is a list of lists that the schema refuses. */
function valuesIn(root: Node, schema: Schema, { schemas }: Workspace): Node[] {
  const { value } = root
  if (!Array.isArray(value)) return [root]
  const takesList = shapesOf(schemas, schema).some((shape) => typesOf(shape.schema).includes('array'))
  const isOne = takesList && (schemas.accepts(schema, value) || !value.every(Array.isArray) || value.length === 0)
  return isOne ? [root] : root.items
}

/** Returns the pointers of what it found fault with, so that the prose rules say nothing more there. */
function checkSchema(
  value: Node,
  schema: Schema,
  name: string,
  { schemas }: Workspace,
  report: DataReport,
): Set<string> {
  const faulted = new Set<string>()
  const subjectOf = ({ path }: Node): string =>
    path.length > value.path.length ? `"${showPath(path.slice(value.path.length))}"` : `The ${name}`
  const mismatches = mismatchesOf(schemas, schema, value.value ?? null)
  const wrong = new Set(
    mismatches.flatMap(({ path, keyword }) => (keyword === 'enum' ? [value.get(...path).pointer] : [])),
  )
  for (const { path, isKey, text, keyword } of mismatches) {
    const node = value.get(...path)
    // The type of an entity decides which members it needs and may have.
    const holder = keyword === 'required' ? node : keyword === 'not' ? node.parent : undefined
    if (holder && wrong.has(holder.get('entityType').pointer)) continue
    const [place, message] = [isKey ? { keyOf: node } : node, `${subjectOf(node)} ${text}`]
    if (isLegalInProse(node))
      report(
        'data-value',
        place,
        `${message} The requirements allow it, but a platform may go by the schema.`,
        'warning',
      )
    else report('data-value', place, message)
    if (keyword !== 'required') faulted.add(node.pointer)
  }
  for (const { path, suggestion } of undeclaredIn(schemas, schema, value.value ?? null)) {
    const node = value.get(...path)
    if (faulted.has(node.pointer) || isDeclaredInProse(node)) continue
    const hint = suggesting(suggestion)
    report('data-undeclared', { keyOf: node }, `${subjectOf(node)} is not a property that the schema declares.${hint}`)
  }
  return faulted
}

/** The value and every object and list inside it, except for a message's metadata, which is the distributor's own. */
function partsOf(node: Node): Node[] {
  const inner = [...node.items, ...node.members.filter(({ key }) => key !== 'metadata' || !node.get('intent').exists)]
  return [node, ...inner.filter(({ value }) => typeof value === 'object').flatMap(partsOf)]
}
