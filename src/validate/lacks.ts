import { nearest } from '../support/nearest.js'
import type { Node } from './node.js'

/**
 * Whether an object has neither the key nor a misspelling of it, which is another rule's finding.
 * `others` are keys that resemble it and are right in themselves.
 */
export function lacks(node: Node, key: string, others: readonly string[] = []): boolean {
  return !node.members.some((each) => nearest(each.key, [key, ...others]) === key)
}
