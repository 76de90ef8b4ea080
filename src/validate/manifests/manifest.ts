// A manifest that is being checked, and the others of the set that it is held against.
import { dirname } from 'node:path'
import type { Kind } from '../kinds.js'
import type { Node } from '../node.js'
import type { SourceFile } from '../source-file.js'
import type { Workspace } from '../workspace.js'
import { KnownCapabilities } from './known-capabilities.js'
import type { ManifestReport } from './rules.js'

export class Manifest {
  readonly root: Node
  /** The nearest specification manifest that was named, which may be this one. */
  readonly specification: SourceFile | undefined
  readonly known: KnownCapabilities

  constructor(
    readonly file: SourceFile,
    readonly workspace: Workspace,
    readonly report: ManifestReport,
  ) {
    this.root = file.root
    this.specification = this.#nearest('specification-manifest')
    this.known = new KnownCapabilities(this.specification, workspace)
  }

  /** This device, or the one that an app is meant for, if the set leaves no doubt. */
  get device(): SourceFile | undefined {
    if (this.file.kind === 'device-manifest') return this.file
    if (this.file.kind === 'specification-manifest') return undefined
    const all = this.workspace.of('device-manifest')
    const candidates = all.length === 1 ? all : all.filter(({ path }) => dirname(path) === dirname(this.file.path))
    return candidates.length === 1 ? candidates[0] : undefined
  }

  #nearest(kind: Kind): SourceFile | undefined {
    for (const file of this.workspace.around(this.file)) {
      if (!this.workspace.files.includes(file)) break
      if (file.kind === kind) return file
    }
    return undefined
  }
}
