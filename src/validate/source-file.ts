// A file that `validate` reads, and where in its text a place is.
import type { Node as Syntax } from 'jsonc-parser'
import type { Json, Path } from '../spec/json.js'
import { jsonc } from '../support/read-json.js'
import type { Kind } from './kinds.js'
import { Node } from './node.js'

export class SourceFile {
  kind: Kind = 'unknown'
  /** A JSON file's content. After a syntax error it is a guess, good only for answering other files' references. */
  root = new Node(this, undefined)
  /** Whether it could not be read as it stands. No rule applies to it, and nothing that it may define is missed. */
  isBroken = false
  #syntax: Syntax | undefined
  #lineStarts: number[] | undefined

  /** `path` is as the user would write it. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  set content(value: Json | undefined) {
    this.root = new Node(this, value)
  }

  /** The text of the value at `path`, or of its key. For a container, that is its key or its opening bracket. */
  spanOf(path: Path, wantsKey: boolean): { offset: number; length: number } {
    let node = (this.#syntax ??= jsonc().parseTree(this.text))
    let key: Syntax | undefined
    for (const step of path) {
      // Of duplicate keys, the last one counts.
      const property =
        node?.type === 'object' ? node.children?.findLast(({ children }) => children?.[0]?.value === step) : undefined
      const next = property?.children?.[1] ?? (node?.type === 'array' ? node.children?.[Number(step)] : undefined)
      if (!next) break
      ;[node, key] = [next, property?.children?.[0]]
    }
    const isContainer = node?.type === 'object' || node?.type === 'array'
    if (key && (wantsKey || isContainer)) return key
    return { offset: node?.offset ?? 0, length: isContainer ? 1 : (node?.length ?? 0) }
  }

  /** Both count from 1. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = this.#starts()
    let [low, high] = [0, starts.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
  }

  lineAt(line: number): string | undefined {
    const [start, next = this.text.length + 1] = this.#starts().slice(line - 1, line + 1)
    return line < 1 || start === undefined ? undefined : this.text.slice(start, next - 1)
  }

  #starts(): number[] {
    return (this.#lineStarts ??= [0, ...[...this.text.matchAll(/\n/g)].map(({ index }) => index + 1)])
  }
}
