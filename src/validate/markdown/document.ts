// Markdown as a flat list of blocks. The parser gives no positions, so each word is found again in the file, in order.
import { marked, type MarkedToken, type Token, type Tokens } from 'marked'
import type { SourceFile } from '../source-file.js'
import { Passage } from './passage.js'

export interface Heading {
  depth: number
  passage: Passage
  /** Such as `3.1`, without the last full stop. */
  number?: string
  /** As it is shown, without its number. */
  title: string
  /** The anchor that GitHub gives it. */
  slug: string
}

export interface Link {
  href: string
  label: string
  /** Its address, where that is written in place. */
  target: Passage
}

/** A paragraph, the text of a list item, or a table's row. */
export interface Block {
  passage: Passage
  heading?: Heading
  /** A row's cells. Other blocks are their own one cell. */
  cells: Passage[]
  links: Link[]
  /** The stretches of the file, from and to, that are in bold, and those that are code, addresses or HTML. */
  bold: [number, number][]
  literal: [number, number][]
  /** The list or table, or the code, that comes straight after it. */
  listing?: Listing
  code?: string
}

export interface Listing {
  /** A table's column titles. */
  columns?: string[]
  isOrdered: boolean
  rows: Block[]
}

const MAX_MARKDOWN_MIB = 1
const MAX_MARKS = 600
const MAX_NESTING = 100

export class MarkdownDocument {
  readonly blocks: Block[] = []
  readonly headings: Heading[] = []
  readonly listings: Listing[] = []
  /** Those of the headings, and those that HTML sets. */
  readonly anchors = new Set<string>()
  /** Why it was not read, if it is past the limits. */
  readonly refusal: string | undefined
  #cursor = 0
  /** The file up to the end of the outermost block that is being read. */
  #reach = ''

  constructor(readonly file: SourceFile) {
    this.refusal = refusalOf(file.text)
    if (this.refusal !== undefined) return
    try {
      this.#visitAll(marked.lexer(file.text), true)
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      this.refusal = 'The Markdown is nested too deeply, and was not read.'
    }
    for (const [, id = ''] of file.text.matchAll(/<\w+\s[^<>]*?\b(?:id|name)=["']?([^"'\s<>]+)/g))
      this.anchors.add(id.toLowerCase())
  }

  #visitAll(tokens: Token[], isOutermost = false): void {
    let lead: Block | undefined
    for (const token of tokens as MarkedToken[]) {
      if (token.type === 'space') continue
      if (isOutermost) this.#enter(token.raw)
      const first = this.blocks.length
      this.#visit(token)
      if (token.type === 'list' || token.type === 'table') {
        const listing = {
          columns: token.type === 'table' ? token.header.map(({ text }) => text) : undefined,
          isOrdered: token.type === 'list' && token.ordered,
          rows: this.blocks.slice(first),
        }
        this.listings.push(listing)
        if (lead) lead.listing = listing
      }
      if (lead && token.type === 'code') lead.code = token.text
      lead = token.type === 'paragraph' || token.type === 'text' ? this.blocks.at(-1) : undefined
    }
  }

  /** Link definitions give no token, so a block need not start where the last one ended. */
  #enter(raw: string): void {
    const { text } = this.file
    const start = text.indexOf(raw.trim().split('\n', 1)[0] ?? '', this.#cursor)
    if (start >= 0) this.#cursor = start
    this.#reach = text.slice(0, this.#cursor + 2 * raw.length)
  }

  #visit(token: MarkedToken): void {
    if (token.type === 'heading') this.#addHeading(token)
    else if (token.type === 'paragraph' || token.type === 'text') this.#addBlock([token])
    else if (token.type === 'list') for (const item of token.items) this.#visitAll(item.tokens)
    else if (token.type === 'blockquote') this.#visitAll(token.tokens)
    else if (token.type === 'table') {
      for (const { text } of token.header) this.#locate(text)
      for (const row of token.rows) this.#addBlock(row)
    } else this.#locate(token.raw)
  }

  #addHeading({ depth, text, tokens }: Tokens.Heading): void {
    const shown = shownText(tokens).trim()
    const [, number, title = shown] = /^(\d+(?:\.\d+)*)\.?\s+(.*)$/s.exec(shown) ?? []
    const stem = slugOf(shown)
    let slug = stem
    for (let repeat = 1; this.anchors.has(slug); repeat++) slug = `${stem}-${repeat}`
    this.anchors.add(slug)
    this.headings.push({ depth, number, title, slug, passage: Passage.of(this.file, text, this.#locate(text)) })
  }

  #addBlock(parts: { text: string; tokens?: Token[] }[]): void {
    const marks: Marks = { links: [], bold: [], literal: [] }
    const located = parts.map(({ text, tokens = [] }) => {
      const offsets = this.#locate(text)
      this.#mark(tokens, text, offsets, marks)
      return { text, offsets }
    })
    const joined = located.flatMap(({ offsets }, index) => [
      ...Array<number>(index > 0 ? 3 : 0).fill(offsets[0] ?? this.#cursor),
      ...offsets,
    ])
    const passage = Passage.of(this.file, located.map(({ text }) => text).join(' | '), joined)
    const cells =
      parts.length > 1 ? located.map(({ text, offsets }) => Passage.of(this.file, text, offsets)) : [passage]
    this.blocks.push({ passage, cells, heading: this.headings.at(-1), ...marks })
  }

  #mark(tokens: Token[], source: string, offsets: number[], marks: Marks): void {
    let cursor = 0
    for (const token of tokens as MarkedToken[]) {
      const start = source.indexOf(token.raw, cursor)
      if (start < 0) continue
      cursor = start + token.raw.length
      const own = offsets.slice(start, cursor)
      const span = (from = 0): [number, number] => [own[from] ?? 0, (own.at(-1) ?? 0) + 1]
      if (token.type === 'strong') marks.bold.push(span())
      if (token.type === 'codespan' || token.type === 'html' || token.type === 'image') marks.literal.push(span())
      if (token.type === 'link') {
        const at = token.raw.lastIndexOf(token.href)
        const target = new Passage(this.file, token.href, at < 0 ? own : own.slice(at, at + token.href.length))
        marks.links.push({ href: token.href, label: shownText(token.tokens), target })
        if (at >= 0) marks.literal.push(span(at))
      }
      if ('tokens' in token && token.tokens) this.#mark(token.tokens, token.raw, own, marks)
    }
  }

  /** Where each character stands. The parser has taken out quote marks, indentation and the escapes of bars. */
  #locate(text: string): number[] {
    const offsets: number[] = []
    for (const { 0: word, index } of text.matchAll(/[^\s|]+/g)) {
      const found = this.#reach.indexOf(word, this.#cursor)
      while (offsets.length < index) offsets.push(this.#cursor)
      for (let step = 0; step < word.length; step++) offsets.push(found < 0 ? this.#cursor : found + step)
      if (found >= 0) this.#cursor = found + word.length
    }
    while (offsets.length < text.length) offsets.push(this.#cursor)
    return offsets
  }
}

type Marks = Pick<Block, 'links' | 'bold' | 'literal'>

export const slugOf = (shown: string): string =>
  shown
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')

function shownText(tokens: Token[]): string {
  const textOf = (token: MarkedToken): string => {
    if (token.type === 'html' || token.type === 'image') return ''
    if ('tokens' in token && token.tokens) return shownText(token.tokens)
    return 'text' in token ? token.text.replace(/&#?\w+;/g, (entity) => (entity === '&amp;' ? '&' : '')) : ''
  }
  return (tokens as MarkedToken[]).map(textOf).join('')
}

/** The parser's time grows with the square of a paragraph's marks, or faster, and of its depth. */
function refusalOf(text: string): string | undefined {
  if (text.length > MAX_MARKDOWN_MIB * 2 ** 20)
    return `The Markdown is larger than ${MAX_MARKDOWN_MIB} MiB, and was not read.`
  if (new RegExp(`^(?: *(?:>|[-*+] |\\d+[.)] )){${MAX_NESTING}}`, 'm').test(text))
    return `The Markdown has more than ${MAX_NESTING} levels, and was not read.`
  const paragraphs = text.replace(/^ *(```|~~~)[^]*?^ *\1/gm, '').split(/\n\s*\n|\n[ >]*(?:[|#]|[-*+] |\d+\. )/)
  return paragraphs.some((each) => (each.match(/[*[`]|\b_|_\b/g)?.length ?? 0) > MAX_MARKS)
    ? `The Markdown has a paragraph with more than ${MAX_MARKS} marks of emphasis, code and links, and was not read.`
    : undefined
}
