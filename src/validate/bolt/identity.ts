// Which package a config or a package file is.
import { UserError } from '../../support/user-error.js'
import type { Node } from '../node.js'
import { SourceFile } from '../source-file.js'
import { Archive } from './archive.js'
import { ArchiveProblem } from './entries.js'
import { fits } from './forms.js'
import { readLayout } from './layout.js'
import { ID, VERSION } from './versions.js'

export interface PackageIdentity {
  id: string
  version: string
}

/** Nothing if either is malformed. */
export function identityIn(config: Node): PackageIdentity | undefined {
  const [id, version] = [config.get('id'), config.get('version')]
  return fits(id, ID) && fits(version, VERSION) ? { id: id.text ?? '', version: version.text ?? '' } : undefined
}

/** The id and version inside a .bolt or .ralf file. Rejects with a `UserError` that says why it has none. */
export async function readPackageIdentity(path: string): Promise<PackageIdentity> {
  let problem: string | undefined
  try {
    const archive = await Archive.read(new SourceFile(path, ''), (_rule, _place, message) => (problem ??= message))
    const config = readLayout(archive)?.config
    const identity = config && identityIn(config)
    if (identity) return identity
    if (config) problem = 'Its config has no well-formed id and version.'
  } catch (error) {
    if (!(error instanceof ArchiveProblem)) throw error
    problem = error.message
  }
  throw new UserError(`Cannot read the package ${path}. ${problem}`)
}
