// A normative sentence, without what may change while it stays the same: its place, layout and link addresses.
import { basename } from 'node:path'
import type { MarkdownDocument } from '../validate/markdown/document.js'
import { wordsOf } from '../validate/markdown/pairing.js'
import { levelOf, SENTENCE_END, sentencesOf, type Level, type Sentence } from '../validate/markdown/sentences.js'

export interface Requirement {
  /** Its document and section. */
  subject: string
  /** Its section's, without the number. */
  title: string
  text: string
  /** What two revisions of an unchanged sentence have in common. */
  wording: string
  level: Level
  /** The level, with NOT if it forbids. */
  keyword: string
  /** The rows of the list or table that it introduces, or the lines of the code. */
  entries: string[]
  /** What each of those names, with its type. */
  terms: string[]
  words: Set<string>
  /** Its code and numbers. */
  names: Set<string>
}

const SYNONYMS: Record<Level, string> = {
  MUST: 'MUST|Must|SHALL|REQUIRED',
  SHOULD: 'SHOULD|RECOMMENDED',
  MAY: 'MAY|OPTIONAL',
}

/** The full stop in a link such as "[2. Noise](#2-noise)" ends no sentence. */
const END_OUTSIDE_LINKS = new RegExp(`${SENTENCE_END.source}(?![^[\\]]*\\]\\()`)

const withoutLinks = (text: string): string => text.replace(/\[(?:\d+(?:\.\d+)*\. )?([^[\]]*)\]\([^()]*\)/g, '$1')

const plain = (text: string): string =>
  withoutLinks(text)
    .replace(/`|\b_+|_+\b/g, '')
    .replace(/\b([Ss]ection) \d+(\.\d+)*/g, '$1')
    .replace(/[ .:|]+$/, '')

export function requirementsOf(document: MarkdownDocument): Requirement[] {
  return sentencesOf(document, END_OUTSIDE_LINKS).flatMap((sentence) => {
    const text = withoutLinks(sentence.passage.text)
    const level = levelOf(plain(text))
    if (!level) return []
    const { number, title = '' } = sentence.block.heading ?? {}
    const forbids = new RegExp(
      `\\b((?:${SYNONYMS[level]}) (?:NOT|not)|NOT RECOMMENDED)\\b|\\b(?:${SYNONYMS[level]})\\b`,
    ).exec(plain(text))?.[1]
    return {
      subject: [basename(document.file.path), [number, title].filter(Boolean).join(' ')].filter(Boolean).join(', '),
      title: title.toLowerCase(),
      text,
      wording: plain(text).replace(/\b(Must|MUST not)\b/g, (keyword) => keyword.toUpperCase()),
      level,
      keyword: forbids ? `${level} NOT` : level,
      ...introducedBy(sentence),
      words: wordsOf(text.replace(/\b(MUST|SHALL|SHOULD|MAY|NOT)\b/g, '')),
      names: wordsOf(
        text
          .replace(/\b[Ss]ection [\d.]+/g, '')
          .match(/`[^`]+`|\b\d+\b/g)
          ?.join(' ') ?? '',
      ),
    }
  })
}

function introducedBy({ passage, block: { listing, code }, isLast }: Sentence): Pick<Requirement, 'entries' | 'terms'> {
  if (!isLast) return { entries: [], terms: [] }
  if (code !== undefined && /:$/.test(passage.text) && !/e\.g\.|example|such as/i.test(passage.text)) {
    const entries = code.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || [])
    return { entries, terms: entries }
  }
  // A row with a keyword is a requirement of its own.
  const rows = listing?.rows.filter((row) => !levelOf(row.passage.text)) ?? []
  const entries = rows.map((row) => plain(row.passage.text))
  const isTerm = (index: number): boolean => index === 0 || /type|required/i.test(listing?.columns?.[index] ?? '')
  const terms = rows.map(({ cells }) =>
    cells
      .flatMap(({ text }, index) => (isTerm(index) ? plain(/^`[^`]+`(?= [-:])/.exec(text)?.[0] ?? text) : []))
      .join(' '),
  )
  return { entries: listing?.isOrdered ? entries : entries.sort(), terms }
}
