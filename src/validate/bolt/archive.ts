// What one pass over a package file learns, and findings about the JSON inside it.
import { createHash } from 'node:crypto'
import { parseJson } from '../files/json.js'
import { Node } from '../node.js'
import type { Place, Report } from '../rule.js'
import { SourceFile } from '../source-file.js'
import { ArchiveProblem, visitFiles } from './entries.js'
import { MAX_METADATA_MIB } from './rules.js'

const MAX_KEPT_MIB = 32

export interface Stored {
  name: string
  size: number
  sha256: string
  /** The first four bytes, in hexadecimal. */
  start: string
  /** Only of a small entry. */
  bytes?: Buffer
}

export class Archive {
  private constructor(
    readonly file: SourceFile,
    readonly entries: ReadonlyMap<string, Stored>,
    /** Takes places in the entries, and in the package file itself. */
    readonly report: Report,
  ) {}

  /** Rejects with an `ArchiveProblem`. */
  static async read(file: SourceFile, report: Report): Promise<Archive> {
    const entries = new Map<string, Stored>()
    let kept = 0
    await visitFiles(file.path, async ({ name, size, read }) => {
      const isSmall = size <= MAX_METADATA_MIB * 2 ** 20
      if (isSmall && (kept += size) > MAX_KEPT_MIB * 2 ** 20)
        throw new ArchiveProblem(
          `The archive has more than ${MAX_KEPT_MIB} MiB in entries of up to ${MAX_METADATA_MIB} MiB, and was not checked.`,
          'bolt-archive-size',
        )
      const hash = createHash('sha256')
      const chunks: Buffer[] = []
      let start = ''
      for await (const chunk of read()) {
        hash.update(chunk)
        if (start.length < 8) start = (start + chunk.toString('hex', 0, 4)).slice(0, 8)
        if (isSmall) chunks.push(chunk)
      }
      entries.set(name, {
        name,
        size,
        start,
        sha256: hash.digest('hex'),
        ...(isSmall && { bytes: Buffer.concat(chunks) }),
      })
    })
    return new Archive(file, entries, (rule, place, message, severity) =>
      report(rule, { file, offset: 0 }, prefixOf(place, file) + message, severity),
    )
  }

  get whole(): Place {
    return { file: this.file, offset: 0 }
  }

  /** The entry's JSON, or nothing after a finding. */
  json({ name, bytes }: Stored): Node | undefined {
    if (!bytes) {
      this.report(
        'bolt-archive-size',
        this.whole,
        `The entry ${name} is larger than ${MAX_METADATA_MIB} MiB, and was not read as JSON.`,
      )
      return undefined
    }
    const entry = new SourceFile(name, bytes.toString())
    parseJson(entry, this.report)
    return entry.isBroken ? undefined : entry.root
  }
}

function prefixOf(place: Place, archive: SourceFile): string {
  const at = 'keyOf' in place ? place.keyOf : place
  if (at.file === archive) return ''
  const { offset } = at instanceof Node ? at.file.spanOf(at.path, false) : at
  return `In ${at.file.path}, line ${at.file.positionOf(offset).line}: `
}
