// The content layer of a package (B6 to B8).
import { didYouMean } from '../../support/nearest.js'
import type { Node } from '../node.js'
import type { Archive } from './archive.js'
import { MAGIC } from './entries.js'
import { shown } from './forms.js'
import { blobOf } from './layout.js'
import { checkVerity } from './verity.js'

const PREFIX = 'application/vnd.rdk.package.content.layer.v1.'
const EMPTY = 'application/vnd.oci.empty.v1+json'
const DEPRECATED = 'erofs+dmverity'
const SUFFIXES = [
  'tar',
  'tar+gzip',
  'zip',
  'erofs.lz4+dmverity',
  'erofs.zstd+dmverity',
  'erofs.nocmpr+dmverity',
  DEPRECATED,
]
const STARTS = new Map([
  ['tar+gzip', MAGIC.gzip],
  ['tar+zstd', MAGIC.zstd],
  ['zip', MAGIC.zip],
])

export async function checkLayers(archive: Archive, layers: Node, isStrict: boolean): Promise<void> {
  if (!Array.isArray(layers.value)) return
  const isContent = (layer: Node): boolean => {
    const type = layer.get('mediaType').text ?? ''
    return isStrict || layers.items.length === 1 || type === EMPTY || type.startsWith(PREFIX)
  }
  const contents = layers.items.filter(isContent)
  const [content] = contents
  if (!content || contents.length > 1)
    return archive.report(
      'bolt-layout',
      layers,
      `The manifest must have one content layer, and has ${contents.length}.`,
    )
  // ralfpack adds layers of metadata to a package that it converts from a widget.
  for (const layer of layers.items) if (!isContent(layer)) blobOf(archive, layer)
  await checkContent(archive, content, isStrict)
}

async function checkContent(archive: Archive, layer: Node, isStrict: boolean): Promise<void> {
  const blob = blobOf(archive, layer)
  if (!blob) return
  const type = layer.get('mediaType')
  const refuse = (message: string): void => archive.report('bolt-layout', type, message)
  if (type.text === EMPTY) {
    if (blob.bytes?.toString() !== '{}') refuse(`An empty layer must hold just "{}", and ${blob.name} does not.`)
    return
  }
  const known = isStrict ? SUFFIXES : [...SUFFIXES, 'tar+zstd']
  const suffix = type.text?.startsWith(PREFIX) ? type.text.slice(PREFIX.length) : ''
  if (suffix === '') return refuse(`${shown(type.value)} is no type of content layer. Those begin with "${PREFIX}".`)
  if (!known.includes(suffix))
    return refuse(
      `The layer's type ends in ${shown(suffix)}, which is none of ${known.join(', ')}.${didYouMean(suffix, known)}`,
    )
  if (suffix === DEPRECATED)
    archive.report(
      'bolt-deprecated-layer',
      type,
      `The layer type ${DEPRECATED} is deprecated. Name the compression, as in erofs.lz4+dmverity.`,
    )
  if (!blob.start.startsWith(STARTS.get(suffix) ?? ''))
    refuse(`The layer's type says ${suffix}, and ${blob.name} is not in that format.`)
  if (suffix.startsWith('erofs')) await checkVerity(archive, layer, blob)
}
