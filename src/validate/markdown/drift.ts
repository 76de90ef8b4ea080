// Compares a document's normative sentences with the hashes in the catalogue, which holds none of their text.
import { resolve } from 'node:path'
import type { Clause } from '../../engine/results.js'
import { withSlashes } from '../files/find.js'
import type { Heading, MarkdownDocument } from './document.js'
import { overlap, stemOf, takeBest, takeEqual, wordsOf } from './pairing.js'
import type { MarkdownReport } from './rules.js'
import { hashOf, isNormative, levelOf, sentencesOf, type Sentence } from './sentences.js'

/** A clause or a sentence, as far as the two can be compared. */
interface Entry {
  hash: string
  number?: string
  title: string
  /** The hashes of its neighbours. */
  before?: string
  after?: string
}
type Listed = Entry & { clause: Clause }
/** The clauses that have a hash, by their document. */
type Catalogue = Map<string, Listed[]>
type Written = Entry & { sentence: Sentence }

/** How much of its sentences a file with another name must share with a catalogued document to be that one. */
const SAME_DOCUMENT = 0.5

export function checkDrift(document: MarkdownDocument, catalogue: Catalogue, report: MarkdownReport): void {
  const written = withNeighbours(
    sentencesOf(document)
      .filter(isNormative)
      .map((sentence) => ({ sentence, hash: hashOf(sentence), ...sectionOf(sentence.block.heading) })),
  )
  const listed = recognise(document, written, catalogue)
  const [clauses, sentences] = [new Set(listed), new Set(written)]
  // A sentence may stand in several sections, with a clause for each.
  takeEqual(clauses, sentences, ({ hash, title }) => `${hash} ${title}`)
  takeEqual(clauses, sentences, ({ hash }) => hash)

  for (const [{ clause }, { sentence, hash }] of takeBest(clauses, sentences, likeness)) {
    const level = levelOf(sentence.passage.text)
    const change = level === clause.level ? '' : ` It is a ${level}, and the clause a ${clause.level}.`
    const message = `The sentence of the clause ${clause.id} has changed: its hash is now ${hash}.${change}`
    report('clause-changed', sentence.passage.place, message)
  }
  for (const { sentence, hash } of sentences) {
    const lacks = listed ? 'has no clause for this sentence' : 'knows neither this document nor this sentence'
    const message = `The catalogue ${lacks}, so nothing checks it. Its hash is ${hash}.`
    report('clause-missing', sentence.passage.place, message, listed ? undefined : 'info')
  }
  for (const { clause, title, number } of clauses) {
    const namesakes = document.headings.filter((heading) => sectionOf(heading).title === title)
    const heading = namesakes.find((each) => each.number === number) ?? namesakes[0]
    const message = `The sentence of the clause ${clause.id} has gone from section ${clause.source.section}.`
    report('clause-gone', heading?.passage.place ?? { file: document.file, offset: 0 }, message)
  }
}

/** The clauses of the catalogued document that this is a revision of. What it says counts for more than its name. */
function recognise(
  { file, headings }: MarkdownDocument,
  written: Written[],
  catalogue: Catalogue,
): Listed[] | undefined {
  const hashes = new Set(written.map(({ hash }) => hash))
  const titles = new Set(headings.map((heading) => sectionOf(heading).title))
  const path = withSlashes(resolve(file.path))
  const candidates = [...catalogue].flatMap(([name, listed]) => {
    const shared = overlap(hashes, new Set(listed.map(({ hash }) => hash)))
    const isInPlace = name.includes('/') && path.endsWith(`/${name}`)
    const hasSections = listed.filter(({ title }) => titles.has(title)).length * 2 > listed.length
    const isNamesake = stemOf(name) === stemOf(path) && (shared > 0 || hasSections)
    const score = shared + (isInPlace ? 0.02 : 0) + (isNamesake ? 0.01 : 0)
    return shared >= SAME_DOCUMENT || isNamesake || isInPlace ? [{ listed, score }] : []
  })
  return candidates.sort((a, b) => b.score - a.score)[0]?.listed
}

/** Above 0 if the sentence may be the clause's, reworded: it stands in its section, or between its neighbours. */
function likeness(listed: Listed, written: Written): number {
  const { clause } = listed
  const { text } = written.sentence.passage
  const neighbours = Number(listed.before === written.before) + Number(listed.after === written.after)
  const isInSection = listed.title === written.title
  const isRetitled = listed.number === written.number && neighbours > 0
  if (!isInSection && !isRetitled && neighbours < 2) return 0
  const words = overlap(wordsOf(`${clause.id} ${clause.summary}`), wordsOf(text))
  return 1 + 2 * Number(isInSection) + neighbours + 3 * words + (levelOf(text) === clause.level ? 0.3 : 0)
}

export function catalogueOf(clauses: readonly Clause[]): Catalogue {
  const documents = new Map<string, Listed[]>()
  for (const clause of clauses) {
    const { document, section, hash } = clause.source
    if (hash === undefined) continue
    const [, number, title = section] = /^(\d+(?:\.\d+)*)\.? (.*)$/.exec(section) ?? []
    documents.set(document, [...(documents.get(document) ?? []), { clause, hash, ...sectionOf({ number, title }) }])
  }
  return new Map([...documents].map(([name, listed]) => [name, withNeighbours(listed)]))
}

const sectionOf = (heading?: Pick<Heading, 'number' | 'title'>): Pick<Entry, 'number' | 'title'> => ({
  number: heading?.number,
  title: [...wordsOf(heading?.title ?? '')].join(' '),
})

const withNeighbours = <T extends Entry>(entries: T[]): (T & Entry)[] =>
  entries.map((entry, index) => ({ ...entry, before: entries[index - 1]?.hash, after: entries[index + 1]?.hash }))
