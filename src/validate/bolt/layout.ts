// The OCI image layout of a package, from its index down to its blobs (B6, B7).
import { isObject } from '../../spec/json.js'
import type { Node } from '../node.js'
import type { Archive, Stored } from './archive.js'
import { ARRAY, COUNT, exactly, fits, matching, OBJECT, record, TEXT, type Form } from './forms.js'

const MANIFEST_TYPE = 'application/vnd.oci.image.manifest.v1+json'
const DIGEST = matching('"sha256:" and 64 lower-case hexadecimal digits', /^sha256:[\da-f]{64}$/)

const LAYOUT = record({ imageLayoutVersion: exactly('1.0.0') })
const INDEX = record(
  { schemaVersion: exactly(2), manifests: ARRAY },
  { mediaType: exactly('application/vnd.oci.image.index.v1+json') },
)
const MANIFEST = record({
  schemaVersion: exactly(2),
  mediaType: exactly(MANIFEST_TYPE),
  artifactType: exactly('application/vnd.rdk.package+type'),
  config: OBJECT,
  layers: ARRAY,
})

export interface Layout {
  /** The index's entry for the package manifest. */
  descriptor: Node
  manifest: Node
  config: Node | undefined
  /** The index's entries for signature manifests. */
  signatures: Node[]
}

export const refNameOf = (descriptor: Node): Node => descriptor.get('annotations', 'org.opencontainers.image.ref.name')

export const hasForm = (archive: Archive, node: Node, wanted: Form): boolean =>
  fits(node, wanted, (place, message) => archive.report('bolt-layout', place, message))

/** The blob that a descriptor stands for, or nothing after a finding. */
export function blobOf(archive: Archive, descriptor: Node, mediaType = TEXT): Stored | undefined {
  if (!hasForm(archive, descriptor, record({ mediaType, digest: DIGEST, size: COUNT }, { annotations: OBJECT })))
    return undefined
  const [digest, size] = [descriptor.get('digest'), descriptor.get('size')]
  const hex = digest.text?.slice('sha256:'.length)
  const name = `blobs/sha256/${hex}`
  const blob = archive.entries.get(name)
  if (!blob) archive.report('bolt-blob', digest, `The archive lacks the entry ${name}.`)
  else if (blob.sha256 !== hex)
    archive.report(
      'bolt-blob',
      digest,
      `The entry ${name} does not match its digest: its content gives ${blob.sha256}.`,
    )
  else if (blob.size !== size.value)
    archive.report(
      'bolt-blob',
      size,
      `The entry ${name} has ${blob.size} bytes, and "size" says ${Number(size.value)}.`,
    )
  else return blob
  return undefined
}

export function documentOf(archive: Archive, descriptor: Node, mediaType = MANIFEST_TYPE): Node | undefined {
  const blob = blobOf(archive, descriptor, exactly(mediaType))
  return blob && archive.json(blob)
}

/** Nothing, after a finding, if no package manifest can be reached. */
export function readLayout(archive: Archive): Layout | undefined {
  const missing = ['oci-layout', 'index.json'].filter((name) => !archive.entries.has(name))
  if (missing.length > 0)
    archive.report(
      'bolt-layout',
      archive.whole,
      `The archive lacks ${missing.join(' and ')} at its top, so it is no OCI image layout.`,
    )
  const read = (name: string, wanted: Form): Node | undefined => {
    const entry = archive.entries.get(name)
    const root = entry && archive.json(entry)
    if (root) hasForm(archive, root, wanted)
    return root
  }
  read('oci-layout', LAYOUT)
  const list = read('index.json', INDEX)?.get('manifests')
  if (!list || !Array.isArray(list.value)) return undefined

  const isSignature = (each: Node): boolean => /^sha256-.*\.sig$/.test(refNameOf(each).text ?? '')
  const packages = list.items.filter((each) => !isSignature(each))
  const [descriptor] = packages
  if (!descriptor || packages.length > 1) {
    archive.report(
      'bolt-layout',
      list,
      `The index must list one package manifest beside its signatures, and lists ${packages.length}.`,
    )
    return undefined
  }
  const manifest = documentOf(archive, descriptor)
  if (!manifest) return undefined
  hasForm(archive, manifest, MANIFEST)
  const config = isObject(manifest.get('config').value)
    ? documentOf(archive, manifest.get('config'), 'application/vnd.rdk.package.config.v1+json')
    : undefined
  return { descriptor, manifest, config, signatures: list.items.filter(isSignature) }
}
