import type { Frame } from './transcript.js'

export type AnomalyKind = 'unparsable' | 'envelope' | 'extra-member' | 'duplicate' | 'unsolicited' | 'late'

/** Something wrong with the traffic itself, whichever check happened to cause it. */
export interface Anomaly {
  kind: AnomalyKind
  problem: string
  frames: Frame[]
  /** The id of the check whose request or connection it was. */
  owner?: string
  /** Set when that check reports it, so that it is not reported twice. */
  claimed?: boolean
}

const MAX_PER_KIND = 5000
const MAX_CHARACTERS_PER_KIND = 1_000_000

export class Anomalies {
  /** The checks whose traffic does not count. */
  readonly unaudited = new Set<string | undefined>()
  readonly #byKind = new Map<AnomalyKind, Anomaly[]>()
  readonly #characters = new Map<AnomalyKind, number>()

  add(anomaly: Anomaly): void {
    if (this.unaudited.has(anomaly.owner)) return
    const list = this.#byKind.get(anomaly.kind) ?? []
    this.#byKind.set(anomaly.kind, list)
    const characters = this.#characters.get(anomaly.kind) ?? 0
    if (list.length === MAX_PER_KIND || characters > MAX_CHARACTERS_PER_KIND) return
    list.push(anomaly)
    this.#characters.set(anomaly.kind, characters + (anomaly.frames.at(-1)?.text.length ?? 0))
  }

  get all(): Anomaly[] {
    return [...this.#byKind.values()].flat()
  }

  unclaimed(kind: AnomalyKind): Anomaly[] {
    return (this.#byKind.get(kind) ?? []).filter(({ claimed }) => !claimed)
  }
}
