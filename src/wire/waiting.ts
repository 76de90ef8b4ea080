/** For a reply or an event, unless the user says otherwise. */
export const DEFAULT_TIMEOUT_MS = 5000

/** A timer that lets frames already received be read first, so that our own stall never counts against a target. */
export function deadline(ms: number, expire: () => void): () => void {
  let cancelled = false
  const timer = setTimeout(() => setImmediate(() => cancelled || expire()), ms)
  return () => {
    cancelled = true
    clearTimeout(timer)
  }
}

/** Lets one side wait, up to a deadline, for a condition that the other side's changes may meet. */
export class Changes {
  readonly #watchers = new Set<() => void>()

  notify(): void {
    if (this.#watchers.size > 0) for (const watcher of [...this.#watchers]) watcher()
  }

  until(met: () => boolean, timeoutMs: number): Promise<void> {
    if (met()) return Promise.resolve()
    return new Promise((resolve) => {
      const finish = (): void => {
        cancel()
        this.#watchers.delete(watcher)
        resolve()
      }
      const watcher = (): void => {
        if (met()) finish()
      }
      const cancel = deadline(timeoutMs, finish)
      this.#watchers.add(watcher)
    })
  }
}
