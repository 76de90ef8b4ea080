// An HTML page's elements, and where their attributes stand.
import { parse, type DefaultTreeAdapterMap } from 'parse5'
import type { SourceFile } from '../source-file.js'

export type Element = DefaultTreeAdapterMap['element']
type HtmlNode = DefaultTreeAdapterMap['node']

export interface Span {
  file: SourceFile
  offset: number
  length: number
}

export const isElement = (node: HtmlNode): node is Element => 'tagName' in node

/** A node and all below it, in order. It does not recurse, since a page may nest without limit. */
export function* within(root: HtmlNode, skips: (element: Element) => boolean = () => false): Generator<HtmlNode> {
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node !== root && isElement(node) && skips(node)) continue
    yield node
    const children = 'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : []
    for (const child of children.toReversed()) waiting.push(child)
  }
}

export function elementsOf({ text }: SourceFile): Element[] {
  return [...within(parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false }))].filter(isElement)
}

export function lineage(element: Element): Element[] {
  const all = []
  for (let node: HtmlNode | null = element; node && isElement(node); node = node.parentNode) all.push(node)
  return all
}

export const attribute = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((each) => each.name === name)?.value

export const tokensOf = (value = ''): string[] => value.split(/[ \t\n\f\r]+/).filter(Boolean)

/** The attribute, or one token of its value. */
export function spanOf(file: SourceFile, element: Element, name: string, token?: string): Span {
  const location = element.sourceCodeLocation
  const { startOffset = 0, endOffset = 1 } = location?.attrs?.[name] ?? location?.startTag ?? {}
  const source = file.text.slice(startOffset, endOffset)
  const word = [...source.matchAll(/[^\s"'=]+/g)].slice(1).find(([text]) => text === token)
  return { file, offset: startOffset + (word?.index ?? 0), length: (word?.[0] ?? source).length }
}
