// The sentences of a requirements document. The catalogue's hashes depend on how they are cut, so that may not change.
import { createHash } from 'node:crypto'
import type { Block, MarkdownDocument } from './document.js'
import type { Passage } from './passage.js'

export interface Sentence {
  passage: Passage
  block: Block
  /** Whether it ends its block, and so introduces what follows that. */
  isLast: boolean
}

export type Level = 'MUST' | 'SHOULD' | 'MAY'

const KEYWORD = /\b(MUST|Must|SHALL|SHOULD|REQUIRED|RECOMMENDED|MAY)\b/
export const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.) (?=[A-Z`])/
const LEVELS: [Level, RegExp][] = [
  ['MUST', /\b(MUST|Must|SHALL|REQUIRED)\b/],
  ['SHOULD', /\b(SHOULD|RECOMMENDED)\b/],
  ['MAY', /\b(MAY|OPTIONAL)\b/],
]
const NEVER_REQUIREMENTS = /(^|\/)((readme|contributing|changelog|license|code_of_conduct)\.\w+$|descriptions\/)/i

export const isKeyWordsParagraph = ({ passage }: Block): boolean => passage.text.startsWith('The key words')

export const isNormative = ({ passage }: Sentence): boolean => KEYWORD.test(passage.text)

/** That of its strongest keyword. */
export const levelOf = (text: string): Level | undefined => LEVELS.find(([, words]) => words.test(text))?.[0]

/** The letter keeps YAML from reading a hash as a number. */
export const hashOf = ({ passage }: Sentence): string =>
  `h${createHash('sha256').update(passage.text).digest('hex').slice(0, 10)}`

/** `end` matches the space between two sentences. */
export function sentencesOf({ blocks }: MarkdownDocument, end = SENTENCE_END): Sentence[] {
  return blocks
    .filter((block) => !isKeyWordsParagraph(block))
    .flatMap((block) => {
      let start = 0
      return block.passage.text.split(end).map(({ length }, index, all) => {
        const passage = block.passage.slice(start, start + length)
        start += length + 1
        return { passage, block, isLast: index === all.length - 1 }
      })
    })
}

/** Any one mark will do, so that a document which lacks the others is told so. */
export function isRequirementsDocument({ file, blocks, headings }: MarkdownDocument): boolean {
  if (blocks.some(({ passage }) => /^Document Status\b/i.test(passage.text))) return true
  if (NEVER_REQUIREMENTS.test(file.path.split('/').slice(-3).join('/'))) return false
  const isNumbered = headings.some(({ number }) => number !== undefined)
  return blocks.some(({ passage, bold }) =>
    isNumbered
      ? /\b(MUST|SHALL|SHOULD)\b/.test(passage.text.replace(/`[^`]*`/g, ''))
      : bold.some((span) => /^[*_]+(MUST|SHALL|SHOULD|MAY)\b/.test(file.text.slice(...span))),
  )
}
