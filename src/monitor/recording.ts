// Writes a recording line by line, so that it is whole up to the moment at which the process dies.
import { closeSync, existsSync, openSync, readSync, writeFileSync } from 'node:fs'
import { describeFileError } from '../report/files.js'
import { UserError } from '../support/user-error.js'
import { isRecordingText } from '../validate/kinds.js'
import { MAX_TRAFFIC_MIB } from '../validate/traffic/rules.js'
import { RECORDING_FORMAT_VERSION, type Entry, type Header } from './entries.js'

export const RECORDING_NAME = 'recording.jsonl'
const MAX_RECORDING_BYTES = MAX_TRAFFIC_MIB * 2 ** 20

/** Why this release cannot read a recording that begins so, if it cannot. */
export function versionProblem(text: string): string | undefined {
  const version = Number(/^[^\n]*?"formatVersion": ?(\d+)/.exec(text)?.[1])
  if (!isRecordingText(text) || !(version > 0)) return 'is damaged, or is not a recording'
  return version > RECORDING_FORMAT_VERSION
    ? `has format version ${version}, from a newer release of firebolt-conformance`
    : undefined
}

export class Recording {
  /** Why it stops early, if it does. */
  failure: string | undefined
  readonly #file: number
  #bytes = 0

  constructor(
    readonly path: string,
    header: Header,
  ) {
    try {
      const start = existsSync(path) ? startOf(path) : ''
      const problem = start && versionProblem(start)
      if (problem) throw new UserError(`${path} ${problem}. Move it, or choose another folder with --out.`)
      this.#file = openSync(path, 'w')
      this.#write(header)
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`Cannot write ${path}: ${describeFileError(error)}.`)
    }
  }

  add(entry: Entry): void {
    if (this.failure) return
    try {
      this.#write(entry)
      if (entry.type === 'end') closeSync(this.#file)
    } catch (error) {
      this.failure = `The recording ${this.path} stops early: ${describeFileError(error)}.`
    }
  }

  // A flood must not fill the disk.
  #write(content: Header | Entry): void {
    const line = Buffer.from(`${JSON.stringify(content)}\n`)
    this.#bytes += line.length
    if (this.#bytes > MAX_RECORDING_BYTES) throw new Error('it has reached the largest size that "validate" reads')
    writeFileSync(this.#file, line)
  }
}

function startOf(path: string): string {
  const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(1024)]
  try {
    return bytes.toString('utf8', 0, readSync(file, bytes))
  } finally {
    closeSync(file)
  }
}
