import { clip, printable } from './text.js'

const MAX_CELL_LENGTH = 400

/** Escapes markup, and what a forge would turn into a link, a mention, a formula or an emoji. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]<>|~&$#!]|:(?=\S)|(?<=www)\./gi, '\\$&')
    .replaceAll('@', '@<!-- -->')
}

/** Every cell is plain text, and is cut short if it is long. */
export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => markdownText(clip(cell, MAX_CELL_LENGTH))).join(' | ')} |`
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n')
}

export function markdownNotice(notice: string): string {
  return `> **Notice.** ${markdownText(notice)}`
}
