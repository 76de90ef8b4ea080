// What a user can ask of a run, on the command line or through the library.
import { DRAFTS, SUITES } from '../../suites/index.js'
import type { DriverName, OwnDriver } from '../drivers/driver.js'
import type { Suite } from '../engine/check.js'
import type { Selection } from '../engine/plan.js'
import type { Dialect } from '../spec/model.js'
import { didYouMean } from '../support/nearest.js'
import { UserError } from '../support/user-error.js'

/** As the options of `run`. With no `url` and no `profile`, the target is the built-in platform. */
export interface RunSettings {
  url?: string
  profile?: string
  driver?: DriverName | OwnDriver
  /** A team's own suites, which run beside the built-in ones. */
  suites?: Suite[]
  openrpc?: string[]
  dialect?: Dialect
  suite?: string[]
  drafts?: boolean
  only?: string[]
  skip?: string[]
  allow?: string[]
  baseline?: string
  strict?: boolean
  timeout?: number
  concurrency?: number
  fault?: string[]
  quirk?: string[]
}

export function selectionOf({
  suite,
  suites: own = [],
  drafts: wantsAll,
  only = [],
  skip = [],
}: RunSettings): Required<Selection> {
  const all = Object.keys(DRAFTS)
  const named = choices('--suite', suite, [...[...SUITES, ...own].map(({ name }) => name), ...all])
  const suiteOf = (pattern: string): string => pattern.split('/')[0] ?? ''
  // A report's command to rerun a check has only its id.
  const drafts = all.filter((name) => wantsAll || named.includes(name) || only.map(suiteOf).includes(name))
  return {
    suites: wantsAll && named.length > 0 ? [...named, ...all] : named,
    only,
    skip,
    drafts,
  }
}

/** The values of an option, which may also be joined with commas. */
export function choices(option: string, values: readonly string[] = [], known: readonly string[]): string[] {
  const names = values.flatMap((value) => value.split(',')).filter(Boolean)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return names
  const hint = unknown.includes('://') ? ' Put the URL before this option.' : didYouMean(unknown, known)
  throw new UserError(`${option} takes ${known.join(', ')}, not "${unknown}".${hint}`)
}
