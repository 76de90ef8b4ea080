// How long the target takes to answer each method.
import type { Response } from './replies.js'
import type { MethodLatency } from './results.js'

const rounded = (ms: number): number => Math.round(ms * 10) / 10

/** From when the frame left, so that time in our own queue does not count. Of two attempts, the answered one. */
export function latencyOf({ frames }: Response): number {
  const sent = frames.findLast(({ direction }) => direction === 'sent')
  return rounded((frames.at(-1)?.atMs ?? 0) - (sent?.atMs ?? 0))
}

export class Latencies {
  readonly #byMethod = new Map<string, number[]>()

  record(method: string, response: Response): void {
    const times = this.#byMethod.get(method) ?? []
    times.push(latencyOf(response))
    this.#byMethod.set(method, times)
  }

  /** By the method's name. */
  get summary(): MethodLatency[] {
    return [...this.#byMethod]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([method, times]) => {
        const sorted = times.toSorted((a, b) => a - b)
        const at = (index: number): number => sorted[index] ?? 0
        const last = sorted.length - 1
        const medianMs = rounded((at(Math.floor(last / 2)) + at(Math.ceil(last / 2))) / 2)
        return { method, calls: sorted.length, medianMs, maxMs: at(last) }
      })
  }
}
