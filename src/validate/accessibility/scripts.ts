// JSON-LD inside a page.
import { parseJson } from '../files/json.js'
import { spanOf, type Report } from '../rule.js'
import { SourceFile } from '../source-file.js'
import { attribute, type Element } from './elements.js'
import { checkMetadata } from './metadata.js'
import { METADATA_MARK } from './pages.js'

export function checkScript(page: SourceFile, element: Element, report: Report): void {
  if (element.tagName !== 'script' || !/^\s*application\/ld\+json\s*(;|$)/i.test(attribute(element, 'type') ?? ''))
    return
  const location = element.childNodes[0]?.sourceCodeLocation
  const text = location ? page.text.slice(location.startOffset, location.endOffset) : ''
  if (!location || !METADATA_MARK.test(text)) return

  // The padding keeps the line numbers in messages right.
  const padding = '\n'.repeat(location.startLine - 1)
  const script = new SourceFile(page.path, padding + text)
  const inPage: Report = (rule, place, message, severity) => {
    const { offset, length } = spanOf(place)
    report(rule, { file: page, offset: offset - padding.length + location.startOffset, length }, message, severity)
  }
  parseJson(script, inPage)
  if (!script.isBroken) checkMetadata(script.root, inPage)
}
