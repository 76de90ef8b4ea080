// Goes through the entries of a ZIP or tar archive as streams. Nothing is written anywhere.
import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import { posix } from 'node:path'
import { pipeline } from 'node:stream'
import zlib from 'node:zlib'
import { codeOf, messageOf } from '../../support/user-error.js'
import type { Severity } from '../rule.js'
import { shown } from './forms.js'
import { FREE_GROWTH_MIB, MAX_ENTRIES, MAX_GROWTH, MAX_UNPACKED_GIB } from './rules.js'

export type Chunks = AsyncIterable<Buffer>

export interface Entry {
  name: string
  size: number
  type: 'file' | 'directory' | 'other'
  /** Good only until the next entry is asked for. */
  read: () => Chunks
}

/** Why an archive is not read any further. */
export class ArchiveProblem extends Error {
  constructor(
    message: string,
    readonly rule: 'bolt-archive' | 'bolt-archive-size' = 'bolt-archive',
    readonly severity?: Severity,
  ) {
    super(message)
  }
}

export const MAGIC = { zip: '504b', gzip: '1f8b', zstd: '28b52ffd' }

/** Gives each file of the archive to `visit`. Rejects with an `ArchiveProblem`. */
export async function visitFiles(path: string, visit: (entry: Entry) => Promise<void>): Promise<void> {
  let current: string | undefined
  try {
    const { size, head } = await peek(path)
    const names = new Set<string>()
    let [count, unpacked] = [0, 0]
    for await (const entry of entriesOf(path, size, head)) {
      checkCount(++count)
      checkSize((unpacked += entry.size), size)
      const name = safeName(entry)
      if (entry.type === 'directory') continue
      if (names.has(name))
        throw new ArchiveProblem(
          `The archive has the entry ${shown(name)} twice, so readers may differ on what it holds.`,
        )
      names.add(name)
      current = name
      await visit({ ...entry, name })
      current = undefined
    }
  } catch (error) {
    if (error instanceof ArchiveProblem) throw error
    const reason = messageOf(error).replace(/\.$/, '')
    if (/^E[A-Z]+$/.test(codeOf(error) ?? '')) throw new ArchiveProblem(`The file cannot be read: ${reason}.`)
    throw new ArchiveProblem(
      `The archive is damaged or cut short${current === undefined ? '' : ` in ${shown(current)}`}: ${reason}.`,
    )
  }
}

async function peek(path: string): Promise<{ size: number; head: Buffer }> {
  const stats = await stat(path)
  if (!stats.isFile()) throw new ArchiveProblem('This is not a plain file.')
  const handle = await open(path)
  try {
    return { size: stats.size, head: (await handle.read(Buffer.alloc(512), 0, 512, 0)).buffer }
  } finally {
    await handle.close()
  }
}

function entriesOf(path: string, size: number, head: Buffer): AsyncIterable<Entry> {
  const start = head.toString('hex', 0, 4)
  if (head.toString('latin1', 257, 262) === 'ustar') return tarEntries(path, size, false)
  if (start.startsWith(MAGIC.zip)) return zipEntries(path)
  if (start.startsWith(MAGIC.gzip)) return tarEntries(path, size, true)
  if (start === MAGIC.zstd)
    throw new ArchiveProblem(
      'The archive is compressed with Zstandard, which this tool cannot read. Nothing in it was checked.',
      'bolt-archive',
      'warning',
    )
  throw new ArchiveProblem(size === 0 ? 'The file is empty.' : 'This is neither a ZIP nor a tar archive.')
}

function checkCount(count: number): void {
  if (count > MAX_ENTRIES)
    throw new ArchiveProblem(
      `The archive has more than ${MAX_ENTRIES} entries, and was not checked.`,
      'bolt-archive-size',
    )
}

function checkSize(unpacked: number, packed: number): void {
  const limit =
    unpacked > MAX_UNPACKED_GIB * 2 ** 30
      ? `${MAX_UNPACKED_GIB} GiB`
      : unpacked > Math.max(FREE_GROWTH_MIB * 2 ** 20, packed * MAX_GROWTH)
        ? `${FREE_GROWTH_MIB} MiB and ${MAX_GROWTH} times its own size`
        : undefined
  if (limit)
    throw new ArchiveProblem(`The archive unpacks to more than ${limit}, and was not checked.`, 'bolt-archive-size')
}

function safeName({ name, type }: Entry): string {
  if (/^([\\/]|[a-z]:)/i.test(name) || name.split(/[\\/]/).includes('..'))
    throw new ArchiveProblem(`The entry ${shown(name)} would be unpacked outside the package's folder.`)
  if (type === 'other')
    throw new ArchiveProblem(`The entry ${shown(name)} is a link or a device, and not a plain file.`)
  return posix.normalize(name)
}

async function* zipEntries(path: string): AsyncGenerator<Entry> {
  const { default: yauzl } = await import('yauzl')
  // yauzl holds each entry to its declared size, so the limits can rely on that.
  const zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false, validateEntrySizes: true })
  try {
    checkCount(zip.entryCount)
    for await (const entry of zip.eachEntry()) {
      const name = entry.fileNameRaw.toString()
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000
      async function* read(): Chunks {
        if (!entry.canDecodeFileData())
          throw new ArchiveProblem(`The entry ${shown(name)} is encrypted, or is neither stored nor deflated.`)
        // yauzl leaves the checksum to its caller, and Node.js can work it out from 20.15 on.
        const { crc32 } = zlib as Partial<typeof zlib>
        let sum = 0
        for await (const chunk of (await zip.openReadStreamPromise(entry)) as Chunks) {
          sum = crc32?.(chunk, sum) ?? 0
          yield chunk
        }
        if (crc32 && sum !== entry.crc32) throw new Error('its checksum is wrong')
      }
      yield {
        name,
        size: entry.uncompressedSize,
        type: isLink ? 'other' : name.endsWith('/') ? 'directory' : 'file',
        read,
      }
    }
  } finally {
    zip.close()
  }
}

async function* tarEntries(path: string, size: number, isGzipped: boolean): AsyncGenerator<Entry> {
  const { default: tar } = await import('tar-stream')
  const extract = tar.extract()
  const file = createReadStream(path)
  const source = isGzipped ? pipeline(file, zlib.createGunzip(), () => {}) : file
  // Padding and extended headers belong to no entry, so the stream itself is measured too.
  let unpacked = 0
  source.on('data', (chunk: Buffer | string) => {
    try {
      checkSize((unpacked += chunk.length), size)
    } catch (error) {
      source.destroy(error as Error)
    }
  })
  source.on('error', (error: Error) => extract.destroy(error))
  source.pipe(extract as unknown as NodeJS.WritableStream)
  try {
    for await (const entry of extract) {
      const { name, size, type } = entry.header
      let isRead = false
      const read = (): Chunks => {
        isRead = true
        return entry as Chunks
      }
      yield { name, size, type: type === 'file' || type === 'directory' ? type : 'other', read }
      if (!isRead) entry.resume()
    }
  } finally {
    source.destroy()
    file.destroy()
  }
}
