// How the keywords of BCP 14 are written.
import { suggesting } from '../../support/nearest.js'
import type { Block, MarkdownDocument } from './document.js'
import type { Passage } from './passage.js'
import type { MarkdownReport } from './rules.js'
import { isKeyWordsParagraph, isNormative, sentencesOf } from './sentences.js'

const KEYWORDS = /\b(?:(must|shall|should|may)( not\b(?! only\b))?|(?:NOT )?(?:required|recommended)|optional)\b/gi
/** A keyword that is quoted, or listed with others, is spoken of and not used. */
const NAMED_BEFORE = /(["“']|\b(MUST|SHOULD|MAY|NOT)(,|,? or|,? and|\/) ?)$/
const NAMED_AFTER = /^(,|,? or|,? and|\/) ?(MUST|SHOULD|MAY|COULD)\b/

export function checkKeywords(document: MarkdownDocument, report: MarkdownReport): void {
  for (const block of document.blocks.filter((each) => !isKeyWordsParagraph(each))) {
    const { passage } = block
    for (const { 0: words, 1: verb, 2: not, index } of passage.text.matchAll(KEYWORDS)) {
      const keyword = passage.slice(index, index + words.length)
      const before = passage.text.slice(Math.max(0, index - 16), index)
      const after = passage.text.slice(index + words.length, index + words.length + 16)
      if (isWithin(block.literal, keyword, 0) || NAMED_BEFORE.test(before) || NAMED_AFTER.test(after)) continue
      const problem = problemOf(block, keyword, verb, not !== undefined, /\w $/.test(before))
      if (problem) report(problem[0], keyword.place, problem[1])
    }
  }

  if (document.blocks.some(({ passage }) => /\bkey ?words\b.*\b(BCP ?14|RFC ?2119)/i.test(passage.text))) return
  if (!sentencesOf(document).some(isNormative)) return
  const { headings, file } = document
  const heading = headings.find(({ title }) => /^overview$/i.test(title)) ?? headings[0]
  const message = 'The document uses keywords such as MUST, and its overview lacks the "key words" paragraph of BCP 14.'
  report('keyword-paragraph', heading?.passage.place ?? { file, offset: 0 }, message)
}

function problemOf(
  { bold }: Block,
  keyword: Passage,
  verb: string | undefined,
  isNegated: boolean,
  isMidSentence: boolean,
): [rule: 'keyword-case' | 'keyword-split' | 'keyword-not-bold', message: string] | undefined {
  const { text } = keyword
  const right = text.toUpperCase()
  const [startsBold, endsBold] = [isWithin(bold, keyword, 0), isWithin(bold, keyword, -1)]
  if (verb !== undefined && verb === verb.toUpperCase() && isNegated) {
    if (verb === 'MAY')
      return ['keyword-split', `"${text}" is no keyword, and has two readings.${suggesting('MUST NOT')}`]
    if (text !== right || startsBold !== endsBold)
      return ['keyword-split', `Only half of "${text}" is written as a keyword. Write **${right}**.`]
  }
  if (text === right)
    return startsBold ? undefined : ['keyword-not-bold', `The keyword ${text} is not in bold. Write **${text}**.`]

  // In lower case these are ordinary words, unless they are set off as keywords are.
  const [start = 0, end = 0] = [keyword.offsets[0], keyword.offsets.at(-1)]
  const isSetOff = bold.some(([from, to]) => from === start - 2 && to <= end + 3)
  const isCapitalised = isMidSentence && /^(Must|Shall|Should)/.test(text)
  return verb !== undefined && (isSetOff || isCapitalised)
    ? ['keyword-case', `"${text}" is a keyword only in capitals. Write **${right}**.`]
    : undefined
}

function isWithin(spans: [number, number][], { offsets }: Passage, index: number): boolean {
  const offset = offsets.at(index) ?? -1
  return spans.some(([from, to]) => from <= offset && offset < to)
}
