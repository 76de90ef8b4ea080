// Knows Bolt's files and folders by their paths, since most of them are not JSON.
import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Kind } from '../kinds.js'

const holds = (folder: string, ...names: string[]): boolean => names.every((name) => existsSync(join(folder, name)))

export const hasRepositoryName = (folder: string): boolean => /^meta-bolt-./.test(basename(resolve(folder)))

/** It holds several layers, which are named like repositories. */
export const isDistro = (folder: string): boolean =>
  basename(resolve(folder)) === 'meta-bolt-distro' || holds(folder, 'setup-environment', 'meta-bolt-base')

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

export const isRepository = (path: string): boolean =>
  hasRepositoryName(path)
    ? isFolder(path) && !isDistro(dirname(resolve(path)))
    : holds(path, 'package-configs', 'setup-environment')

/** Other projects' checkouts, Yocto's output, and the sources of recipes. */
export const isForeignInRepository = (name: string): boolean =>
  /^(deps|build|downloads|sstate-cache|recipes-.*)$/.test(name)

const isPackagePath = (path: string): boolean => /\.(bolt|ralf)$/i.test(path)

export const isBuildConfigPath = (path: string): boolean => path.endsWith('.bolt.json')

/** What is taken from a folder. Any Yocto layer has a layer.conf, so only a repository's is. */
export const isBoltPath = (path: string): boolean =>
  isPackagePath(path) ||
  (/(^|[\\/])(conf[\\/]layer\.conf|manifests[\\/]deps\.xml)$/.test(path) &&
    isRepository(dirname(dirname(path))) &&
    !isDistro(dirname(dirname(path))))

export function boltKindOf(path: string): Kind | undefined {
  if (isFolder(path)) return isRepository(path) ? 'bolt-repository' : undefined
  if (isPackagePath(path)) return 'bolt-package'
  return basename(path) === 'layer.conf' ? 'bolt-layer' : basename(path) === 'deps.xml' ? 'bolt-deps' : undefined
}
