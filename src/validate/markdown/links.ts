// Links to anchors, and the table of contents.
import { basename, dirname, resolve } from 'node:path'
import { nearest, suggesting } from '../../support/nearest.js'
import { identityOf } from '../files/find.js'
import { slugOf, type Heading, type Link, type MarkdownDocument } from './document.js'
import { sectionsOf } from './headings.js'
import type { MarkdownReport } from './rules.js'

const MIN_SECTIONS_FOR_CONTENTS = 3
const isContents = ({ title }: Heading): boolean => /^(table of )?contents$/i.test(title)
const unnumbered = (slug: string): string => slug.replace(/^\d+-/, '')

/** `documents` are the set's, by identity. A link that only a heading's wrong number has broken is not reported. */
export function checkAnchors(
  document: MarkdownDocument,
  documents: ReadonlyMap<string, MarkdownDocument>,
  misnumbered: ReadonlySet<Heading>,
  report: MarkdownReport,
): void {
  for (const link of document.blocks.flatMap(({ links }) => links)) {
    const { path, anchor } = partsOf(link)
    if (['', 'top'].includes(anchor) || /^(\w+:|\/)/.test(path)) continue
    const home = path === '' ? document : documents.get(identityOf(resolve(dirname(document.file.path), path)))
    if (!home || home.anchors.has(anchor)) continue
    const meant = headingOf(link, home)
    if (meant && misnumbered.has(meant) && unnumbered(meant.slug) === unnumbered(anchor)) continue
    const where = home === document ? 'this document' : basename(path)
    const hint = suggesting(meant && `#${meant.slug}`)
    report('link-dead-anchor', link.target.place, `No heading of ${where} has the anchor "#${anchor}".${hint}`)
  }
}

export function checkContents(document: MarkdownDocument, report: MarkdownReport): void {
  const sections = sectionsOf(document).filter((heading) => !isContents(heading))
  const isLocal = ({ href }: Link): boolean => href.startsWith('#')
  const titled = document.blocks.filter(({ heading }) => heading && isContents(heading))
  const untitled = document.listings
    .filter(({ rows }) => rows.length > 1 && rows.every(({ links }) => links.some(isLocal)))
    .sort((a, b) => b.rows.length - a.rows.length)[0]
  const entries = (titled.length > 0 ? titled : (untitled?.rows ?? [])).flatMap(({ links }) => links.filter(isLocal))
  if (entries.length === 0) {
    const heading = document.headings.find(isContents) ?? document.headings[0]
    if (heading && sections.length >= MIN_SECTIONS_FOR_CONTENTS)
      report('contents-incomplete', heading.passage.place, 'The document has no table of contents with links.')
    return
  }

  // An entry with a dead anchor is reported as that, and still stands for its heading.
  const listed = new Set(entries.map((entry) => headingOf(entry, document)))
  for (const { passage } of sections.filter((heading) => !listed.has(heading)))
    report('contents-incomplete', passage.place, `The table of contents lacks "${passage.text}".`)
}

/** The heading that a link leads to, or was meant to: one that was renumbered, retitled or misspelt. */
function headingOf(link: Link, { headings }: MarkdownDocument): Heading | undefined {
  const { anchor } = partsOf(link)
  const withSlug = (wanted: string | undefined): Heading | undefined => headings.find(({ slug }) => slug === wanted)
  const closestOf = (some: Heading[]): Heading | undefined =>
    withSlug(
      nearest(
        anchor,
        some.map(({ slug }) => slug),
      ),
    )
  const namesakes = headings.filter(({ slug }) => unnumbered(slug) === unnumbered(anchor))
  return (
    withSlug(anchor) ??
    withSlug(slugOf(link.label)) ??
    closestOf(namesakes) ??
    namesakes[0] ??
    closestOf(headings) ??
    headings.find(({ number }) => number !== undefined && link.label.startsWith(`${number}. `))
  )
}

function partsOf({ href }: Link): { path: string; anchor: string } {
  const [path = '', anchor = ''] = href.split('#').map((part) => {
    try {
      return decodeURIComponent(part)
    } catch {
      return part
    }
  })
  return { path, anchor: anchor.toLowerCase().replace(/^user-content-/, '') }
}
