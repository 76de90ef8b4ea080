// Which HTML files are worth parsing, and how to read one.
import { readFileSync, statSync } from 'node:fs'
import { readText } from '../../support/read-text.js'
import { MAX_FILE_MIB } from '../files/rules.js'

export const isHtmlPath = (path: string): boolean => /\.html?$/i.test(path)

/** Any of schema.org's accessibility properties, their draft names, or what Firebolt calls such features. */
export const METADATA_MARK =
  /access(ibility|Mode|Hazard|Feature|API|Control)|mediaFeature|controlFlexibility|ATCompatible|closedCaptions|audioDescriptions/i

export const isMarkedPage = (text: string): boolean =>
  /\bui(actions|trigger)\b/i.test(text) || (/ld\+json/i.test(text) && METADATA_MARK.test(text))

/** HTML may be in a legacy encoding, and all that the rules look for is ASCII. */
export function readPage(path: string): string {
  try {
    return readText(path, 'file')
  } catch (error) {
    try {
      return readFileSync(path, 'latin1').replace(/\r\n?/g, '\n')
    } catch {
      throw error
    }
  }
}

/** Other pages in a folder are nobody's subject, even if they are huge or cannot be read. */
export function isMarkedPagePath(path: string): boolean {
  try {
    return isHtmlPath(path) && statSync(path).size <= MAX_FILE_MIB * 2 ** 20 && isMarkedPage(readPage(path))
  } catch {
    return false
  }
}
