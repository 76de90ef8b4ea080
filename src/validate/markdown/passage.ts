import type { Place } from '../rule.js'
import type { SourceFile } from '../source-file.js'

/** Some prose on one line and without emphasis marks, which knows where each of its characters stands in the file. */
export class Passage {
  constructor(
    readonly file: SourceFile,
    readonly text: string,
    readonly offsets: readonly number[],
  ) {}

  /** `offsets` has one entry for each character of `source`. The catalogue's hashes depend on what is left out here. */
  static of(file: SourceFile, source: string, offsets: readonly number[]): Passage {
    let text = ''
    const kept: number[] = []
    let gap: number | undefined
    for (let index = 0; index < source.length; index++) {
      const character = source.charAt(index)
      if (character === '*' || character === '\\') continue
      if (/\s/.test(character)) gap ??= index
      else {
        const isSpaced = gap !== undefined && text !== ''
        text += isSpaced ? ` ${character}` : character
        if (isSpaced) kept.push(offsets[gap ?? index] ?? 0)
        kept.push(offsets[index] ?? 0)
        gap = undefined
      }
    }
    return new Passage(file, text, kept.length > 0 ? kept : offsets.slice(0, 1))
  }

  get place(): Place {
    const offset = this.offsets[0] ?? 0
    return { file: this.file, offset, length: (this.offsets.at(-1) ?? offset) + 1 - offset }
  }

  slice(start: number, end = this.text.length): Passage {
    return new Passage(this.file, this.text.slice(start, end), this.offsets.slice(start, Math.max(end, start + 1)))
  }

  /** The named groups of the first match. */
  groups(pattern: RegExp): Partial<Record<string, Passage>> | undefined {
    const match = pattern.test(this.text) && new RegExp(pattern, `${pattern.flags}d`).exec(this.text)
    if (!match) return undefined
    const spans = Object.entries<[number, number] | undefined>(match.indices?.groups ?? {})
    return Object.fromEntries(spans.flatMap(([name, span]) => (span ? [[name, this.slice(...span)]] : [])))
  }

  /** What stands between backticks. */
  get codes(): Passage[] {
    return [...this.text.matchAll(/`([^`]+)`/g)].map(({ index, 0: { length } }) =>
      this.slice(index + 1, index + length - 1),
    )
  }
}
