// Reads one file. Whatever is wrong with it is a finding, so that it cannot hide those of the others.
import { statSync } from 'node:fs'
import { readText } from '../../support/read-text.js'
import { UserError } from '../../support/user-error.js'
import { isHtmlPath, readPage } from '../accessibility/pages.js'
import { boltKindOf, isBuildConfigPath } from '../bolt/paths.js'
import { isMarkdownPath, isRecordingText, isTrafficPath, kindOfJson } from '../kinds.js'
import type { Report } from '../rule.js'
import { SourceFile } from '../source-file.js'
import { MAX_TRAFFIC_MIB } from '../traffic/rules.js'
import { parseJson } from './json.js'
import { MAX_FILE_MIB, type FILE_RULES } from './rules.js'

export type FileReport = Report<keyof typeof FILE_RULES>

export function readSourceFile(path: string, report: FileReport): SourceFile {
  const refuse = (rule: keyof typeof FILE_RULES, message: string): SourceFile => {
    const file = Object.assign(new SourceFile(path, ''), { isBroken: true })
    report(rule, { file, offset: 0 }, message)
    return file
  }
  const boltKind = boltKindOf(path)
  // These have no text: their checker opens them.
  if (boltKind === 'bolt-package' || boltKind === 'bolt-repository')
    return Object.assign(new SourceFile(path, ''), { kind: boltKind })
  const maxMib = isTrafficPath(path) || path.endsWith('.jsonl') ? MAX_TRAFFIC_MIB : MAX_FILE_MIB
  if (sizeOf(path) > maxMib * 2 ** 20)
    return refuse('file-too-large', `The file is larger than ${maxMib} MiB, and was not read.`)

  let file: SourceFile
  try {
    file = new SourceFile(path, isHtmlPath(path) ? readPage(path) : readText(path, 'file'))
  } catch (error) {
    if (error instanceof UserError) return refuse('file-unreadable', error.message)
    throw error
  }
  if (boltKind) return Object.assign(file, { kind: boltKind })
  if (isMarkdownPath(path)) return Object.assign(file, { kind: 'markdown' as const })
  if (isHtmlPath(path)) return Object.assign(file, { kind: 'html' as const })
  if (isRecordingText(file.text)) return Object.assign(file, { kind: 'recording' as const })
  parseJson(file, report)
  file.kind = /\.jsonld$/i.test(path) ? 'json-ld' : kindOfJson(file.root.value)
  if (file.kind === 'unknown' && isBuildConfigPath(path)) file.kind = 'bolt-build'
  return file
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size
  } catch {
    // Reading it will say why.
    return 0
  }
}
