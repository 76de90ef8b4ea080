// Joins the shards of a run into the results that one unsharded run would have had.
import { dirname, resolve } from 'node:path'
import { NOTHING_CHANGED } from '../engine/findings.js'
import type { CheckResult, MethodLatency, Results, RunInfo, Verdict } from '../engine/results.js'
import { outcomeOf } from '../engine/verdicts.js'
import { groupBy } from '../support/group-by.js'
import { UserError } from '../support/user-error.js'
import type { SavedResults } from './read-results.js'

type Shards = [SavedResults, ...SavedResults[]]

/** What the shards of one run have in common. */
const TRAITS: Record<string, (run: RunInfo) => unknown> = {
  'numbers of shards': ({ shard }) => shard?.count,
  specifications: ({ specification }) => specification,
  selections: ({ split }) => split?.selection,
  'hazards allowed': ({ allowed }) => allowed,
  'kinds of target': ({ target }) => [target.driver, target.dialect],
  'versions of the tool': ({ tool }) => tool.version,
}

/** How to tell apart runs that are alike, such as yesterday's and today's: by folder, or else by device. */
const ORIGINS: ((saved: SavedResults) => string)[] = [
  ({ path }) => dirname(dirname(resolve(path))),
  ({ results }) => results.run.target.url,
]

const MAX_MISSING_SHOWN = 10
const WORST_FIRST: Verdict[] = ['fail', 'error', 'warn', 'not-run', 'pass', 'not-applicable']

/** Each run takes the place of the first of its shards that was given. Other results pass through. */
export function mergeShards(saved: SavedResults[]): SavedResults[] {
  const shards = saved.filter(({ results }) => results.run.shard)
  const runs = groupsOf(shards, ({ results }) => Object.values(TRAITS).map((of) => of(results.run))).flatMap(
    (alike) => ORIGINS.map((origin) => groupsOf(alike, origin)).find((groups) => groups.every(isWhole)) ?? [alike],
  )
  const [broken, other] = runs.filter((run) => !isWhole(run))
  if (broken) throw new UserError(explain(broken, other))
  return saved.flatMap((each) => {
    if (!each.results.run.shard) return each
    const run = runs.find(([first]) => first === each)
    return run ? { path: each.path, results: join(run) } : []
  })
}

function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()]
}

const indexOf = ({ results }: SavedResults): number => results.run.shard?.index ?? 0
const shardCountOf = ([{ results }]: Shards): number => results.run.shard?.count ?? 0

const isWhole = (shards: Shards): boolean =>
  shards.length === shardCountOf(shards) &&
  shards
    .map(indexOf)
    .sort((a, b) => a - b)
    .every((index, place) => index === place + 1)

function explain(shards: Shards, others: Shards | undefined): string {
  const [first] = shards
  const count = shardCountOf(shards)
  const doubled = groupsOf(shards, indexOf).find((same) => same.length > 1)
  if (doubled)
    return `Shard ${indexOf(doubled[0])}/${count} is given more than once: ${doubled.map(({ path }) => path).join(', ')}.`
  if (others) {
    const differs = (of: (run: RunInfo) => unknown): boolean =>
      JSON.stringify(of(first.results.run)) !== JSON.stringify(of(others[0].results.run))
    const [trait] = Object.entries(TRAITS).find(([, of]) => differs(of)) ?? []
    return `${first.path} and ${others[0].path} are not shards of one run: they have different ${trait}.`
  }
  const given = new Set(shards.map(indexOf))
  const missing = Array.from({ length: count }, (_, place) => place + 1).filter((index) => !given.has(index))
  const list = missing.slice(0, MAX_MISSING_SHOWN).map((index) => `${index}/${count}`)
  if (missing.length > list.length) list.push(`${missing.length - list.length} more`)
  const subject = missing.length === 1 ? `Shard ${list.join()} is` : `Shards ${list.join(', ')} are`
  return `${subject} missing from the run of ${first.path}. Name the results of all ${count}.`
}

function join(given: Shards): Results {
  const shards = given.toSorted((a, b) => indexOf(a) - indexOf(b))
  const { results: first } = shards[0] ?? given[0]
  const runs = shards.map(({ results }) => results.run)
  const positions = new Map(runs.flatMap(({ split }) => Object.entries(split?.positions ?? {})))
  const checks = groupsOf(shards.flatMap(resultsOf), ({ id }) => id)
    .map(worstOf)
    .sort((a, b) => (positions.get(a.id) ?? 0) - (positions.get(b.id) ?? 0))
  const clauses = new Map(runs.flatMap((run) => run.clauses).map((clause) => [clause.id, clause]))
  const named = new Set(checks.flatMap((check) => check.clauses))
  const urls = [...new Set(runs.map(({ target }) => target.url))]
  const latency = runs.flatMap((run) => run.latency ?? [])
  return {
    formatVersion: first.formatVersion,
    outcome: outcomeOf(checks, clauses),
    run: {
      // A baseline's judgement of one shard says nothing of the whole.
      ...omit(first.run, 'shard', 'split', 'baseline'),
      startedAt: runs.map(({ startedAt }) => startedAt).sort()[0] ?? first.run.startedAt,
      durationMs: Math.max(...runs.map(({ durationMs }) => durationMs)),
      command: first.run.command.filter((word, at, all) => !/^--shard(=|$)/.test(word) && all[at - 1] !== '--shard'),
      interrupted: runs.some(({ interrupted }) => interrupted),
      ...(runs.some(({ overwhelmed }) => overwhelmed) && { overwhelmed: true }),
      notices: [...(urls.length > 1 ? [`The shards ran on ${urls.join(', ')}.`] : []), ...joinNotices(runs)],
      clauses: [...clauses.values()].filter(({ id }) => named.has(id)),
      exchange: runs.flatMap(({ exchange }) => exchange),
      ...(latency.length > 0 && { latency: groupsOf(latency, ({ method }) => method).map(joinLatency) }),
    },
    checks: checks.map((check) => omit(check, 'waiver')),
  }
}

function resultsOf({ path, results: { run, checks } }: SavedResults): CheckResult[] {
  const all = [...checks, ...(run.split?.audits ?? [])]
  const ids = new Set(all.map(({ id }) => id))
  const lost = Object.keys(run.split?.positions ?? {}).find((id) => !ids.has(id))
  if (lost !== undefined) throw new UserError(`${path} is damaged: it lacks the result of ${lost}.`)
  return all
}

/** Only an audit has several results. A shard that changed no setting takes nothing from those that did. */
function worstOf(results: [CheckResult, ...CheckResult[]]): CheckResult {
  const rank = ({ verdict, cause }: CheckResult): number =>
    cause === NOTHING_CHANGED ? WORST_FIRST.length : WORST_FIRST.indexOf(verdict)
  return results.reduce((worst, each) => (rank(each) < rank(worst) ? each : worst))
}

/** A notice that only some shards have names them, since it may be about their device. */
function joinNotices(runs: readonly RunInfo[]): string[] {
  return [...new Set(runs.flatMap(({ notices }) => notices))].map((notice) => {
    const from = runs.filter(({ notices }) => notices.includes(notice)).map(({ shard }) => shard?.index)
    return from.length === runs.length ? notice : `Shard ${from.join(', ')}: ${notice}`
  })
}

/** The single times are gone, so the median is that of the shards' medians, weighted by their calls. */
function joinLatency(parts: [MethodLatency, ...MethodLatency[]]): MethodLatency {
  const calls = parts.reduce((sum, part) => sum + part.calls, 0)
  let counted = 0
  const middle = parts.toSorted((a, b) => a.medianMs - b.medianMs).find((part) => (counted += part.calls) >= calls / 2)
  return { ...(middle ?? parts[0]), calls, maxMs: Math.max(...parts.map(({ maxMs }) => maxMs)) }
}

/** For optional properties only. */
function omit<T extends object>(object: T, ...keys: string[]): T {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T
}
