// Turns files, folders and globs into a list of files.
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, basename, join, sep } from 'node:path'
import { didYouMean } from '../../support/nearest.js'
import { UserError } from '../../support/user-error.js'
import { isBoltPath, isForeignInRepository, isRepository } from '../bolt/paths.js'
import { isCandidatePath } from '../kinds.js'

export interface FoundFile {
  path: string
  /** Whether the user gave this very file, and not a folder or a glob that holds it. */
  isNamed: boolean
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/')

/** Beside documents, `validate` takes Bolt's archives, and a Bolt repository as a whole. */
const isInput = (path: string): boolean => isCandidatePath(path) || isBoltPath(path)

export async function findFiles(patterns: readonly string[]): Promise<FoundFile[]> {
  const found = new Map<string, FoundFile>()
  for (const pattern of patterns) {
    const kind = kindOf(pattern)
    const paths =
      kind === 'file'
        ? [pattern]
        : kind === 'folder'
          ? filesIn(pattern, isInput, isRepository)
          : await matchesOf(pattern)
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

/** A folder that `isBoltRepository` is listed itself, before its own files. */
export function filesIn(
  folder: string,
  accepts = isCandidatePath,
  isBoltRepository: (folder: string) => boolean = () => false,
  seen = new Set<string>(),
): string[] {
  // A link may lead back to a folder above it.
  if (seen.size === seen.add(identityOf(folder)).size) return []
  const isWhole = isBoltRepository(folder)
  const paths = namesIn(folder)
    .filter((name) => name !== 'node_modules' && !name.startsWith('.') && !(isWhole && isForeignInRepository(name)))
    .flatMap((name) => {
      const path = join(folder, name)
      if (kindOf(path) === 'folder') return filesIn(path, accepts, isBoltRepository, seen)
      return accepts(path) ? [path] : []
    })
  return isWhole ? [folder, ...paths] : paths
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
  return filesIn(base || '.', (path) => isInput(path) && matches(withSlashes(path)))
}
