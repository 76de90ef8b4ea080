// Turns files, folders and globs into a list of files.
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, basename, join, sep } from 'node:path'
import { didYouMean } from '../../support/nearest.js'
import { UserError } from '../../support/user-error.js'
import { isCandidatePath } from '../kinds.js'

export interface FoundFile {
  path: string
  /** Whether the user gave this very file, and not a folder or a glob that holds it. */
  isNamed: boolean
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/')

export async function findFiles(patterns: readonly string[]): Promise<FoundFile[]> {
  const found = new Map<string, FoundFile>()
  for (const pattern of patterns) {
    const kind = kindOf(pattern)
    const paths = kind === 'file' ? [pattern] : kind === 'folder' ? filesIn(pattern) : await matchesOf(pattern)
    if (paths.length === 0)
      throw new UserError(`${pattern} ${kind ? 'holds' : 'matches'} no file that can be validated.`)
    for (const path of paths) {
      const identity = identityOf(path)
      found.set(identity, {
        path: withSlashes(found.get(identity)?.path ?? path),
        isNamed: kind === 'file' || !!found.get(identity)?.isNamed,
      })
    }
  }
  return [...found.values()]
}

export function filesIn(folder: string, accepts = isCandidatePath, seen = new Set<string>()): string[] {
  // A link may lead back to a folder above it.
  if (seen.size === seen.add(identityOf(folder)).size) return []
  return namesIn(folder)
    .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((name) => {
      const path = join(folder, name)
      if (kindOf(path) === 'folder') return filesIn(path, accepts, seen)
      return accepts(path) ? [path] : []
    })
}

export function identityOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file'
  } catch {
    return undefined
  }
}

async function matchesOf(pattern: string): Promise<string[]> {
  const { default: picomatch } = await import('picomatch')
  const glob = withSlashes(pattern).replace(/^\.\//, '')
  const { base, isGlob } = picomatch.scan(glob)
  if (!isGlob)
    throw new UserError(
      `There is no file or folder ${pattern}.${didYouMean(basename(pattern), namesIn(dirname(pattern)))}`,
    )
  const matches = picomatch(glob)
  return filesIn(base || '.', (path) => isCandidatePath(path) && matches(withSlashes(path)))
}
