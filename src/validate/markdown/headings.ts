// The numbers of headings.
import type { Heading, MarkdownDocument } from './document.js'
import type { MarkdownReport } from './rules.js'

/** All but the title. */
export function sectionsOf({ headings }: MarkdownDocument): Heading[] {
  const [first, ...rest] = headings
  return first?.number === undefined ? rest : headings
}

/** Returns the headings that are wrong. A run of them with one cause is reported once. */
export function checkHeadings(document: MarkdownDocument, report: MarkdownReport): Set<Heading> {
  const sections = sectionsOf(document)
  const [first] = sections
  if (first && sections.length > 1 && sections.every(({ number }) => number === undefined)) {
    report('heading-number', first.passage.place, `None of the document's ${sections.length} headings has a number.`)
    return new Set(sections)
  }

  const wrong = new Set<Heading>()
  const byNumber = new Map<string, Heading>()
  const causes = new Set<string>()
  const above: Heading[] = []
  for (const heading of sections) {
    while ((above.at(-1)?.depth ?? 0) >= heading.depth) above.pop()
    const parent = above.at(-1)
    above.push(heading)
    const { number, title, passage } = heading
    const prefix = number?.split('.').slice(0, -1).join('.')
    const twin = byNumber.get(number ?? '')

    if (number === undefined) report('heading-number', passage.place, `The heading "${title}" has no number.`)
    else if (parent && wrong.has(parent)) continue
    else if (prefix !== (parent?.number ?? '')) {
      const cause = `${parent?.slug} ${number.split('.').slice(0, parent?.number?.split('.').length).join('.')}`
      const duty = parent
        ? `stands under "${parent.passage.text}", so its number must be ${parent.number} and one more part`
        : 'is at the top level, so its number must have one part'
      if (!causes.has(cause)) report('heading-number', passage.place, `The heading "${passage.text}" ${duty}.`)
      causes.add(cause)
    } else if (twin) {
      const message = `The heading "${passage.text}" has the same number as "${twin.passage.text}".`
      report('heading-number', passage.place, message, 'warning')
    } else {
      byNumber.set(number, heading)
      continue
    }
    wrong.add(heading)
  }
  return wrong
}
