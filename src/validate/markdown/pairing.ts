// Finds which of one revision's sentences or documents stand for which of another's.

export const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu))

/** From 0, with nothing in common, to 1. */
export function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0
  for (const each of a) if (b.has(each)) shared++
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size)
}

/** A file's name without its folder, its date or its extension. */
export const stemOf = (path: string): string => (path.split('/').at(-1) ?? '').replace(/\..*/, '').toLowerCase()

/** Takes pairs with the same key out of both sets, in order. */
export function takeEqual<A, B>(olds: Set<A>, news: Set<B>, keyOf: (item: A | B) => string): [A, B][] {
  const waiting = new Map<string, A[]>()
  for (const old of olds) {
    const key = keyOf(old)
    if (!waiting.get(key)?.push(old)) waiting.set(key, [old])
  }
  return [...news].flatMap((next): [A, B][] => {
    const old = waiting.get(keyOf(next))?.shift()
    return old !== undefined && olds.delete(old) && news.delete(next) ? [[old, next]] : []
  })
}

/** Takes pairs that score above 0 out of both sets, the best first. */
export function takeBest<A, B>(olds: Set<A>, news: Set<B>, scoreOf: (old: A, next: B) => number): [A, B][] {
  const scored: { old: A; next: B; score: number }[] = []
  for (const old of olds) {
    for (const next of news) {
      const score = scoreOf(old, next)
      if (score > 0) scored.push({ old, next, score })
    }
  }
  return scored
    .sort((a, b) => b.score - a.score)
    .flatMap(({ old, next }): [A, B][] =>
      news.has(next) && olds.delete(old) && news.delete(next) ? [[old, next]] : [],
    )
}
