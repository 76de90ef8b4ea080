import type { Results } from '../engine/results.js'

/** Reads the baseline now, so that a bad one costs no run. Returns what applies it to the results. */
export async function loadGate(path: string | undefined): Promise<(results: Results) => Results> {
  if (path === undefined) return (results) => results
  const { dayOf, readBaseline } = await import('../baseline/read.js')
  const { applyBaseline } = await import('../baseline/apply.js')
  const baseline = readBaseline(path)
  return (results) => applyBaseline(results, baseline, dayOf(new Date()))
}
