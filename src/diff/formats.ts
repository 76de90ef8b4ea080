import { createPaint } from '../report/color.js'
import { markdownText } from '../report/markdown.js'
import { countOf, printable } from '../report/text.js'
import type { Change } from './change.js'

const FORMAT_VERSION = 1

export function summaryOf(changes: readonly Change[]): string {
  if (changes.length === 0) return 'No changes.'
  return `${countOf(changes.length, 'change')}, ${changes.filter(({ breaking }) => breaking).length || 'none'} breaking.`
}

function sectionsOf(changes: readonly Change[]): { title: string; members: Change[] }[] {
  return [
    { title: 'Breaking changes', members: changes.filter(({ breaking }) => breaking) },
    { title: 'Other changes', members: changes.filter(({ breaking }) => !breaking) },
  ].filter(({ members }) => members.length > 0)
}

function renderText(changes: readonly Change[], color: boolean): string {
  const paint = createPaint(color)
  const entry = ({ rule, breaking, subject, message }: Change): string =>
    `  ${(breaking ? paint.red : paint).bold(printable(subject))}: ${printable(message)} ${paint.dim(`[${rule}]`)}`
  const sections = sectionsOf(changes).flatMap(({ title, members }) => [paint.bold(title), ...members.map(entry), ''])
  return [...sections, `${summaryOf(changes)}\n`].join('\n')
}

function renderMarkdown(changes: readonly Change[]): string {
  const row = ({ rule, subject, message }: Change): string =>
    `| ${markdownText(subject)} | ${markdownText(message)} | \`${rule}\` |`
  const sections = sectionsOf(changes).map(({ title, members }) =>
    [`## ${title}`, '', '| Subject | Change | Rule |', '| --- | --- | --- |', ...members.map(row)].join('\n'),
  )
  return `${[summaryOf(changes), ...sections].join('\n\n')}\n`
}

function renderJson(changes: readonly Change[]): string {
  const published = changes.map(({ rule, breaking, subject, message }) => ({ rule, breaking, subject, message }))
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, changes: published }, null, 2)}\n`
}

export const RENDERERS = { text: renderText, json: renderJson, markdown: renderMarkdown }
