// The runs that are compared, and what to call them.
import { resolve, sep } from 'node:path'
import type { Results } from '../engine/results.js'

export interface FinishedRun {
  name: string
  results: Results
  /** The run's own report.html, relative to the comparison. */
  report?: string
}

/** A device of a fleet that gave no results. */
export interface FailedRun {
  name: string
  problem: string
}

export type NamedRun = FinishedRun | FailedRun

export const isFinished = (run: NamedRun): run is FinishedRun => 'results' in run

/** File names that say nothing about a run. */
const COMMON_NAMES = ['results', 'profile']

/** Distinct names: the stated one, or else as much of the end of the path as tells the runs apart. */
export function nameRuns(runs: readonly { path: string; stated?: string }[]): string[] {
  const paths = runs.map(({ path }) => tellingParts(path))
  const names = runs.map(({ stated }, index) => {
    const fromPath = distinctEnd(paths[index] ?? [], paths)
    if (stated === undefined) return fromPath
    return runs.filter((run) => run.stated === stated).length > 1 ? `${stated} (${fromPath})` : stated
  })
  return numberRepeats(names, (name, count) => `${name} (${count})`)
}

/** Ignores case, as some file systems do. */
export function numberRepeats(names: readonly string[], numbered: (name: string, count: number) => string): string[] {
  const taken = new Set<string>()
  return names.map((name) => {
    let free = name
    for (let count = 2; taken.has(free.toLowerCase()); count++) free = numbered(name, count)
    taken.add(free.toLowerCase())
    return free
  })
}

function tellingParts(path: string): string[] {
  const parts = resolve(path)
    .replace(/\.(json|ya?ml)$/i, '')
    .split(sep)
    .filter(Boolean)
  return parts.length > 1 && COMMON_NAMES.includes(parts.at(-1) ?? '') ? parts.slice(0, -1) : parts
}

function distinctEnd(parts: string[], all: string[][]): string {
  const end = (path: string[], length: number): string => path.slice(-length).join('/')
  const others = all.filter((other) => other.join('/') !== parts.join('/'))
  let length = 1
  while (length < parts.length && others.some((other) => end(other, length) === end(parts, length))) length++
  return end(parts, length)
}
