// Finds out what each side of a comparison holds.
import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { readDocuments, type DocumentSet } from '../spec/documents.js'
import { refuseMixedReleases } from '../spec/load.js'
import { UserError } from '../support/user-error.js'
import { filesIn, withSlashes } from '../validate/files/find.js'
import { readSourceFile } from '../validate/files/read.js'
import { isMarkdownPath } from '../validate/kinds.js'
import type { SourceFile } from '../validate/source-file.js'

export interface Side {
  api?: DocumentSet
  requirements: SourceFile[]
}

/** `argument` is OLD or NEW, for errors. */
export function readSide(name: string, argument: string): Side {
  const paths = pathsOf(name)
  const requirements = paths.filter(isMarkdownPath).map(readMarkdown)
  if (requirements.length > 0 && !paths.some(mayHoldApi)) return { requirements }
  const api = readDocuments([name], argument)
  refuseMixedReleases(api.apis, argument)
  return { api, requirements }
}

/** None for a built package, whose Markdown is no requirement. */
function pathsOf(name: string): string[] {
  if (!existsSync(name)) return []
  if (!statSync(name).isDirectory()) return [name]
  return ['package.json', 'dist'].every((entry) => existsSync(join(name, entry))) ? [] : filesIn(name)
}

function readMarkdown(path: string): SourceFile {
  return readSourceFile(withSlashes(path), (_rule, _place, message) => {
    throw new UserError(`${path}: ${message}`)
  })
}

function mayHoldApi(path: string): boolean {
  if (isMarkdownPath(path)) return false
  const { kind, isBroken } = readSourceFile(path, () => {})
  return isBroken || kind === 'openrpc' || kind === 'specification-manifest'
}
