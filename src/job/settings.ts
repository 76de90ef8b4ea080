// What a user can ask of a run, on the command line or through the library.
import { DRAFTS, SERVICES, SUITES } from '../../suites/index.js'
import type { DriverName, OwnDriver } from '../drivers/driver.js'
import type { Suite } from '../engine/check.js'
import type { Rerun, Selection } from '../engine/plan.js'
import type { Shard } from '../engine/shards.js'
import type { Dialect } from '../spec/model.js'
import { suiteOf } from '../support/id-list.js'
import { didYouMean } from '../support/nearest.js'
import { UserError } from '../support/user-error.js'

/** The target of a run that names none. Nothing connects to it: the platform is inside the process. */
export const BUILT_IN_URL = 'ws://built-in/'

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
  /** `I/N`: only the I-th of N parts of the selected checks. */
  shard?: string
  retries?: number
  /** A results.json, or its folder. */
  rerunFailed?: string
  /** The folder for the journal, which no other run may use meanwhile. Without one, the run cannot be resumed. */
  journal?: string
  resume?: boolean
  fault?: string[]
  quirk?: string[]
}

export function selectionOf(
  settings: RunSettings,
  rerun?: Rerun,
): Selection & { drafts: string[]; services: string[] } {
  const { suite, suites: own = [], drafts: wantsAll, only = [], skip = [], shard } = settings
  const all = Object.keys(DRAFTS)
  const named = choices('--suite', suite, [
    ...[...SUITES, ...own].map(({ name }) => name),
    ...all,
    ...Object.keys(SERVICES),
  ])
  // A report's command to rerun a check has only its id.
  const mentioned = [...only, ...(rerun?.failed ?? []), ...(rerun?.with ?? [])].map(suiteOf)
  const drafts = all.filter((name) => wantsAll || named.includes(name) || mentioned.includes(name))
  return {
    suites: wantsAll && named.length > 0 ? [...named, ...all] : named,
    only,
    skip,
    drafts,
    services: Object.keys(SERVICES).filter((name) => named.includes(name) || mentioned.includes(name)),
    rerun,
    shard: shard === undefined ? undefined : parseShard(shard),
  }
}

const MAX_SHARDS = 10_000

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count }
  throw new UserError(`--shard takes I/N, such as 2/3, with I from 1 to N and N up to ${MAX_SHARDS}, not "${text}".`)
}

/** The values of an option, which may also be joined with commas. */
export function choices(option: string, values: readonly string[] = [], known: readonly string[]): string[] {
  const names = values.flatMap((value) => value.split(',')).filter(Boolean)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return names
  const hint = unknown.includes('://') ? ' Put the URL before this option.' : didYouMean(unknown, known)
  throw new UserError(`${option} takes ${known.join(', ')}, not "${unknown}".${hint}`)
}
