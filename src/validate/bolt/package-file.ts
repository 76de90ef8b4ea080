// A .bolt or .ralf file (B5 to B9), and the config inside it.
import { basename, extname } from 'node:path'
import type { Node } from '../node.js'
import type { Report } from '../rule.js'
import type { SourceFile } from '../source-file.js'
import { Archive } from './archive.js'
import { checkConfig } from './config.js'
import { ArchiveProblem } from './entries.js'
import { shown } from './forms.js'
import { identityIn } from './identity.js'
import { checkLayers } from './layers.js'
import { readLayout, refNameOf } from './layout.js'
import type { Member } from './set.js'
import { checkSignatures } from './signatures.js'
import type { Trust } from './trust.js'

/** Gives the package as a member of the set, if its config can be read. */
export async function checkPackageFile(
  file: SourceFile,
  { isStrict, trust }: { isStrict: boolean; trust?: Trust },
  report: Report,
): Promise<Member | undefined> {
  try {
    const archive = await Archive.read(file, report)
    const layout = readLayout(archive)
    if (!layout) return undefined
    const { config, descriptor, manifest } = layout
    if (config) {
      checkConfig(config, { isStrict, isPacked: true }, archive.report)
      checkNames(archive, config, refNameOf(descriptor))
    }
    await checkLayers(archive, manifest.get('layers'), isStrict)
    checkSignatures(archive, layout, trust)
    return config && { path: file.path, config, isPacked: true, report: archive.report }
  } catch (error) {
    if (!(error instanceof ArchiveProblem)) throw error
    report(error.rule, { file, offset: 0 }, error.message, error.severity)
    return undefined
  }
}

function checkNames({ file, whole, report }: Archive, config: Node, refName: Node): void {
  const identity = identityIn(config)
  if (!identity) return
  const { id, version } = identity
  const extension = extname(file.path)
  const wanted = `${id}+${version}${extension}`
  const isBolt = extension.toLowerCase() === '.bolt'
  if (basename(file.path) !== wanted && (isBolt || basename(file.path).includes('+')))
    report(
      'bolt-file-name',
      whole,
      `The file holds ${id} ${version}, so its name must be "${wanted}".`,
      isBolt ? undefined : 'warning',
    )
  if (refName.exists && refName.text !== id)
    report(
      'bolt-layout',
      refName,
      `The index calls the package ${shown(refName.value)}, and its config "${id}".`,
      'warning',
    )
}
