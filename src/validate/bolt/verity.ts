// An EROFS image and its dm-verity root hash (B8).
import { createHash } from 'node:crypto'
import type { Node } from '../node.js'
import type { Archive, Stored } from './archive.js'
import { visitFiles, type Chunks } from './entries.js'
import { fits, matching } from './forms.js'

const BLOCK = 4096
const HASHES_PER_BLOCK = 128
const EROFS_MAGIC_AT = 1024

const ANNOTATIONS = {
  roothash: matching('64 lower-case hexadecimal digits', /^[\da-f]{64}$/),
  salt: matching('up to 256 bytes in lower-case hexadecimal', /^([\da-f]{2}){0,256}$/),
  offset: matching('a decimal number in a string', /^\d{1,15}$/),
}

/** Keeps one unfinished group for each level, so that its memory does not grow with the image. */
class HashTree {
  readonly #levels: Buffer[][] = []

  constructor(readonly salt: Buffer) {}

  add(block: Buffer, level = 0): void {
    const group = (this.#levels[level] ??= [])
    if (group.length === HASHES_PER_BLOCK) this.add(Buffer.concat(group.splice(0), BLOCK), level + 1)
    group.push(createHash('sha256').update(this.salt).update(block).digest())
  }

  finish(): string | undefined {
    for (const [level, group] of this.#levels.entries()) {
      if (level === this.#levels.length - 1 && group.length === 1) return group[0]?.toString('hex')
      this.add(Buffer.concat(group, BLOCK), level + 1)
    }
    return undefined
  }
}

async function* blocksOf(chunks: Chunks): Chunks {
  let rest: Buffer = Buffer.alloc(0)
  for await (const chunk of chunks)
    for (rest = Buffer.concat([rest, chunk]); rest.length >= BLOCK; rest = rest.subarray(BLOCK))
      yield rest.subarray(0, BLOCK)
  yield rest
}

export async function checkVerity(archive: Archive, layer: Node, { name, size }: Stored): Promise<void> {
  const refuse = (place: Node, message: string): void => archive.report('bolt-verity', place, message)
  const annotation = (key: string): Node => layer.get('annotations', `org.rdk.package.content.dmverity.${key}`)
  const missing = Object.keys(ANNOTATIONS)
    .map(annotation)
    .filter(({ exists }) => !exists)
  if (missing.length > 0)
    return refuse(layer, `The annotations of the EROFS layer lack ${missing.map(({ key }) => key).join(', ')}.`)
  const malformed = Object.entries(ANNOTATIONS).filter(
    ([key, wanted]) => !fits(annotation(key), wanted, (_, message) => refuse(annotation(key), message)),
  )
  if (malformed.length > 0) return

  const offset = Number(annotation('offset').text)
  if (offset === 0 || offset % BLOCK !== 0 || offset >= size)
    return refuse(
      annotation('offset'),
      `The offset ${offset} must be a positive multiple of ${BLOCK} within the ${size} bytes of ${name}.`,
    )

  const tree = new HashTree(Buffer.from(annotation('salt').text ?? '', 'hex'))
  const found = { image: false, superblock: false }
  await visitFiles(archive.file.path, async (entry) => {
    if (entry.name !== name) return
    let at = 0
    for await (const block of blocksOf(entry.read())) {
      if (at === 0) found.image = block.toString('hex', EROFS_MAGIC_AT, EROFS_MAGIC_AT + 4) === 'e2e1f5e0'
      if (at === offset) found.superblock = block.toString('latin1', 0, 8) === 'verity\0\0'
      if (at < offset) tree.add(block)
      at += BLOCK
    }
  })
  const root = tree.finish()
  if (!found.image) refuse(layer, `The entry ${name} is no EROFS image: it lacks the mark at byte ${EROFS_MAGIC_AT}.`)
  else if (!found.superblock)
    refuse(annotation('offset'), `The entry ${name} has no dm-verity superblock at the offset ${offset}.`)
  else if (root !== annotation('roothash').text)
    refuse(annotation('roothash'), `The root hash does not match: the data in ${name} gives ${root}.`)
}
