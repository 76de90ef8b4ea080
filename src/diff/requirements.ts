// What changed in the normative sentences between two revisions of requirements documents.
import { clip } from '../report/text.js'
import { UserError } from '../support/user-error.js'
import { MarkdownDocument } from '../validate/markdown/document.js'
import { overlap, stemOf, takeBest, takeEqual } from '../validate/markdown/pairing.js'
import type { SourceFile } from '../validate/source-file.js'
import type { Change } from './change.js'
import { requirementsOf, type Requirement } from './requirement.js'

export const REQUIREMENT_CHANGES: Record<string, string> = {
  'clause-added': 'A normative sentence is new. Breaking if it is a MUST.',
  'clause-removed': 'A normative sentence has gone.',
  'clause-reworded':
    'A sentence, or the list or table that it introduces, has other words. Breaking if a MUST names something new, or loses an exception.',
  'clause-level-changed': 'A sentence has another keyword. Breaking if it becomes a MUST, or a MUST is reversed.',
}

interface Revision {
  path: string
  requirements: Requirement[]
}

/** How much of their words two sentences must share to be one, in one section and in two. */
const SIMILAR = { inSection: 0.5, apart: 0.8 }
const MAX_QUOTE = 300

export function diffRequirements(old: readonly SourceFile[], next: readonly SourceFile[]): Change[] {
  const [before, after] = [old.map(revisionOf), next.map(revisionOf)]
  const documents = pairDocuments(before, after).map(
    ([a, b]) => [new Set(a.requirements), new Set(b.requirements)] as const,
  )
  const allOf = (revisions: Revision[]): Requirement[] => revisions.flatMap(({ requirements }) => requirements)
  const [removed, added] = [new Set(allOf(before)), new Set(allOf(after))]
  const pairs = new Map<Requirement, Requirement>()
  const settle = (found: [Requirement, Requirement][]): void => {
    for (const [was, now] of found) if (removed.delete(was) && added.delete(now)) pairs.set(now, was)
  }
  const whole = ({ wording, entries }: Requirement): string => [wording, ...entries].join('\n')

  // A sentence such as "It MUST have these properties" may stand in many sections, so its own is tried first.
  for (const [olds, news] of documents) {
    settle(takeEqual(olds, news, (each) => `${each.title}\n${whole(each)}`))
    settle(takeEqual(olds, news, whole))
  }
  settle(takeEqual(new Set(removed), new Set(added), whole))
  for (const [olds, news] of documents) {
    const among = (some: Set<Requirement>, all: Set<Requirement>): Set<Requirement> =>
      new Set([...some].filter((each) => all.has(each)))
    const [left, right] = [among(olds, removed), among(news, added)]
    settle(takeBest(left, right, (was, now) => (was.title === now.title ? likeness(was, now, SIMILAR.inSection) : 0)))
    // Across sections, sentences that say opposite things are about different things.
    settle(takeBest(left, right, (was, now) => (isReversed(was, now) ? 0 : likeness(was, now, SIMILAR.apart))))
  }

  const change = (rule: string, { subject }: Requirement, breaking: boolean, message: string): Change => ({
    rule,
    breaking,
    subject,
    message,
  })
  return [
    ...allOf(after).flatMap((now) => {
      const was = pairs.get(now)
      if (!was) return change('clause-added', now, now.level === 'MUST', `A new ${now.keyword}: ${quote(now.text)}`)
      if (whole(was) === whole(now)) return []
      if (was.keyword === now.keyword) return change('clause-reworded', now, isTightened(was, now), rewording(was, now))
      const message = `A ${was.keyword} became a ${now.keyword}. ${rewording(was, now)}`
      return change('clause-level-changed', now, now.level === 'MUST', message)
    }),
    ...[...removed].map((was) => change('clause-removed', was, false, `A ${was.keyword} has gone: ${quote(was.text)}`)),
  ]
}

function revisionOf(file: SourceFile): Revision {
  const document = new MarkdownDocument(file)
  if (document.refusal !== undefined) throw new UserError(`${file.path}: ${document.refusal}`)
  return { path: file.path, requirements: requirementsOf(document) }
}

/** By name, and of namesakes by folder. What is left is paired by content, in case it was renamed. */
function pairDocuments(before: Revision[], after: Revision[]): [Revision, Revision][] {
  const isOnly = before.length === 1 && after.length === 1
  const wordings = ({ requirements }: Revision): Set<string> => new Set(requirements.map(({ wording }) => wording))
  const folderOf = ({ path }: Revision): string | undefined => path.split('/').at(-2)
  return takeBest(new Set(before), new Set(after), (a, b) => {
    const shared = overlap(wordings(a), wordings(b))
    if (isOnly || stemOf(a.path) === stemOf(b.path)) return 1 + shared + Number(folderOf(a) === folderOf(b))
    return shared >= SIMILAR.inSection ? shared : 0
  })
}

function likeness(was: Requirement, now: Requirement, least: number): number {
  const words = overlap(was.words, now.words)
  // Sentences about different things are often alike in all but the names.
  const names = was.names.size + now.names.size === 0 ? words : overlap(was.names, now.names)
  const score = (3 * words + names) / 4
  return score >= least ? score + (was.keyword === now.keyword ? 0.05 : 0) : 0
}

const isReversed = (was: Requirement, now: Requirement): boolean =>
  was.keyword.endsWith('NOT') !== now.keyword.endsWith('NOT')

/** Whether other words ask for more cannot be told, but a new name, value or duty does, and so does a lost exception. */
function isTightened(was: Requirement, now: Requirement): boolean {
  const count = ({ text }: Requirement, pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const rise = (pattern: RegExp): number => count(now, pattern) - count(was, pattern)
  const isChoice = /\b(one of|any of|either)\b/.test(now.text)
  const lostChoice = (isChoice || /\benum/.test(now.text)) && was.terms.some((term) => !now.terms.includes(term))
  const newTerm = !isChoice && now.terms.some((term) => !was.terms.includes(term))
  const newName = [...now.names].some((name) => !was.names.has(name) && !was.words.has(name))
  return (
    now.level === 'MUST' &&
    (lostChoice || newTerm || newName || rise(/\b(MUST|SHALL)\b/g) > 0 || rise(/\b(if|unless|except|when)\b/gi) < 0)
  )
}

function rewording(was: Requirement, now: Requirement): string {
  const only = (a: Requirement, b: Requirement): string =>
    a.entries
      .filter((entry) => !b.entries.includes(entry))
      .map(quote)
      .join(', ')
  const [gained, lost] = [only(now, was), only(was, now)]
  const changes = [gained && `gained ${gained}`, lost && `lost ${lost}`].filter(Boolean).join(' and ')
  const isListSame = was.entries.join('\n') === now.entries.join('\n')
  const list = isListSame ? '' : changes || 'has another order'
  if (was.wording === now.wording) return `What follows ${quote(now.text)} ${list}.`
  return `${quote(was.text)} became ${quote(now.text)}.${list && ` What follows it ${list}.`}`
}

const quote = (text: string): string => `"${clip(text, MAX_QUOTE)}"`
