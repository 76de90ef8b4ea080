import { printable } from './text.js'

/** XML or HTML that is safe to insert as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = string | number | Markup | Content[]

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

const PLAIN = /^[\w ./,:-]*$/

function serialise(content: Content): string {
  if (content instanceof Markup) return content.source
  if (Array.isArray(content)) return content.map(serialise).join('')
  if (typeof content === 'number' || PLAIN.test(content)) return String(content)
  return printable(content).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
}

/** A template tag for XML and HTML that escapes every value but other Markup. Put attributes in double quotes. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.reduce((source, literal, index) => source + literal + serialise(values[index] ?? ''), ''))
}
