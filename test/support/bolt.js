// Builds Bolt packages, and the archives that hold them, byte by byte, so that a test can get any part wrong.
import { createHash, sign } from 'node:crypto'
import { deflateRawSync, gzipSync } from 'node:zlib'

export const LAYER = 'application/vnd.rdk.package.content.layer.v1.'
export const VERITY = 'org.rdk.package.content.dmverity.'
const MANIFEST = 'application/vnd.oci.image.manifest.v1+json'
const REF_NAME = 'org.opencontainers.image.ref.name'

const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest()
const bytesOf = (content) =>
  Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2))

export const configOf = (name, more = {}) => ({
  id: `org.example.${name}`,
  version: '1.0.0',
  versionName: 'one',
  name,
  packageType: 'application',
  entryPoint: '/usr/bin/start',
  ...more,
})

/** Works a level at a time, unlike the product. */
function imageOf(blocks) {
  const salt = Buffer.alloc(32, 7)
  const data = Buffer.alloc(blocks * 4096)
  for (let block = 0; block < blocks; block++) data.writeUInt32BE(block, block * 4096)
  data.write('e2e1f5e0', 1024, 'hex')
  let level = data
  do {
    const hashes = []
    for (let at = 0; at < level.length; at += 4096)
      hashes.push(sha256(salt, Buffer.concat([level.subarray(at, at + 4096)], 4096)))
    level = Buffer.concat(hashes)
  } while (level.length > 32)
  return {
    content: Buffer.concat([data, Buffer.from('verity')], data.length + 4096),
    annotations: {
      [`${VERITY}roothash`]: level.toString('hex'),
      [`${VERITY}salt`]: salt.toString('hex'),
      [`${VERITY}offset`]: String(data.length),
    },
  }
}

/** A package's entries as [name, bytes]. Each function in `change` edits its part before the part's digest is taken. */
export function entriesOf(config, { blocks = 1, key, annotations, ...change } = {}) {
  const blobs = new Map()
  const edited = (part, value) => (change[part]?.(value), value)
  const store = (mediaType, content, annotations) => {
    const bytes = bytesOf(content)
    const hex = sha256(bytes).toString('hex')
    blobs.set(`blobs/sha256/${hex}`, bytes)
    return { mediaType, digest: `sha256:${hex}`, size: bytes.length, annotations }
  }
  const layer = edited('layer', { type: `${LAYER}erofs.lz4+dmverity`, ...imageOf(blocks) })
  const manifest = edited('manifest', {
    schemaVersion: 2,
    mediaType: MANIFEST,
    artifactType: 'application/vnd.rdk.package+type',
    layers: [store(layer.type, layer.content, layer.annotations)],
    config: store('application/vnd.rdk.package.config.v1+json', config),
  })
  const manifests = [store(MANIFEST, manifest, { [REF_NAME]: config.id })]
  if (key) {
    const { digest } = manifests[0]
    const payload = bytesOf(
      edited('payload', {
        critical: { type: 'cosign container image signature', image: { 'docker-manifest-digest': digest } },
      }),
    )
    const signature = {
      'dev.cosignproject.cosign/signature': sign('sha256', payload, key).toString('base64'),
      ...annotations,
    }
    const layers = [store('application/vnd.dev.cosign.simplesigning.v1+json', payload, signature)]
    manifests.push(store(MANIFEST, { schemaVersion: 2, layers }, { [REF_NAME]: `${digest.replace(':', '-')}.sig` }))
  }
  const index = edited('index', { schemaVersion: 2, mediaType: 'application/vnd.oci.image.index.v1+json', manifests })
  return edited('entries', [
    ...blobs,
    ['oci-layout', bytesOf({ imageLayoutVersion: '1.0.0' })],
    ['index.json', bytesOf(index)],
  ])
}

/** `declared` overrides an entry's unpacked size. */
export function zipOf(entries) {
  const [bodies, directory] = [[], []]
  let offset = 0
  for (const [path, content, { declared } = {}] of entries) {
    const [name, bytes] = [Buffer.from(path), bytesOf(content)]
    const packed = deflateRawSync(bytes)
    const fields = Buffer.alloc(26)
    fields.writeUInt16LE(20, 0)
    fields.writeUInt16LE(8, 4)
    // A gzip stream ends with the same checksum, and then the size.
    gzipSync(bytes).subarray(-8, -4).copy(fields, 10)
    fields.writeUInt32LE(packed.length, 14)
    fields.writeUInt32LE(declared ?? bytes.length, 18)
    fields.writeUInt16LE(name.length, 22)
    const place = Buffer.alloc(14)
    place.writeUInt32LE(offset, 10)
    bodies.push(Buffer.from('504b0304', 'hex'), fields, name, packed)
    directory.push(Buffer.from('504b01021400', 'hex'), fields, place, name)
    offset += 30 + name.length + packed.length
  }
  const end = Buffer.concat([Buffer.from('504b0506', 'hex')], 22)
  for (const at of [8, 10]) end.writeUInt16LE(entries.length, at)
  end.writeUInt32LE(Buffer.concat(directory).length, 12)
  end.writeUInt32LE(offset, 16)
  return Buffer.concat([...bodies, ...directory, end])
}

/** `type` is tar's flag: 0 for a file, 2 for a symbolic link, 5 for a folder. */
export function tarOf(entries) {
  const blocks = entries.flatMap(([name, content, { type = 0 } = {}]) => {
    const bytes = bytesOf(content)
    const header = Buffer.alloc(512)
    header.write(name)
    header.write(bytes.length.toString(8).padStart(11, '0'), 124)
    header.write(`${' '.repeat(8)}${type}`, 148)
    header.write('ustar\x0000', 257)
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    )
    return [header, bytes, Buffer.alloc(-bytes.length & 511)]
  })
  return Buffer.concat([...blocks, Buffer.alloc(1024)])
}
