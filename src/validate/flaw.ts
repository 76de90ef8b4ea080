// A finding that is kept for a while, because other rules ask about it or because it may be a copy of another.
import { member } from '../spec/json.js'
import type { Api } from './api.js'
import type { Node } from './node.js'
import type { Report, Severity } from './rule.js'
import type { Workspace } from './workspace.js'

export interface Flaw<Id extends string = string> {
  rule: Id
  node: Node
  message: string
  isKey?: boolean
  severity?: Severity
  /** What its copies in derived methods have in common with it, if that is not the message. */
  gist?: string
}

const LINKS = ['setter', 'subscriber', 'notifier', 'response', 'error', 'allow-focus', 'pulls'].map(
  (kind) => `x-${kind}-for`,
)

/** The full name of the method that the tooling derived this one from. */
function originOf(method: Node): string | undefined {
  const origin = method
    .get('tags')
    .items.flatMap((tag) => LINKS.map((link) => member(tag.value, link)))
    .find((value) => typeof value === 'string')
  const module = /^.*\./.exec(method.get('name').text ?? '')?.[0] ?? ''
  return origin === undefined || origin.includes('.') ? origin : module + origin
}

function methodAround(node: Node, apis: Api[]): Node | undefined {
  const isMethod = ({ parent }: Node): boolean =>
    parent?.key === 'methods' && apis.some(({ root }) => root === parent.parent?.value)
  let current: Node | undefined = node
  while (current && !isMethod(current)) current = current.parent
  return current
}

/** Reports the flaws, less those that a compiled document only repeats in the methods derived from a faulty one. */
export function reportOnce(workspace: Workspace, flaws: Flaw[], report: Report): void {
  const placed = flaws.map((flaw) => {
    const method = methodAround(flaw.node, workspace.apisIn(flaw.node.file))
    return { flaw, method, origin: method && originOf(method) }
  })
  const owners = new Map<string, unknown>()
  for (const { flaw, method, origin } of placed.sort((a, b) => Number(!!a.origin) - Number(!!b.origin))) {
    const { rule, node, message, isKey, severity, gist = message } = flaw
    const key = JSON.stringify([
      node.file.path,
      method?.parent?.pointer,
      origin ?? method?.get('name').text,
      rule,
      gist,
    ])
    if (!owners.has(key)) owners.set(key, method?.value)
    if (!origin || owners.get(key) === method?.value) report(rule, isKey ? { keyOf: node } : node, message, severity)
  }
}
