// Counts, from the catalogue, the clauses that each hazard and each control would bring within a run's reach.
import { loadSuites } from '../../suites/index.js'
import { CONTROLS, type Control } from '../drivers/controls.js'
import type { Check } from '../engine/check.js'
import { loadClauses, withBorrowedClauses } from '../engine/clauses.js'
import { HazardPolicy } from '../engine/hazards.js'
import { EVERY_HAZARD, HAZARDS, type Hazard } from '../spec/method-facts.js'
import type { Specification } from '../spec/model.js'

export interface Unlocks {
  /** The clauses that some check covers. */
  total: number
  /** Those within reach as things are, and with `--allow all`. */
  now: number
  withAllHazards: number
  /** Each on its own, most clauses first. */
  hazards: { hazard: Hazard; clauses: number }[]
  /** Beyond `--allow all`. `together` also counts the clauses that need another missing control as well. */
  controls: { control: Control; clauses: number; together: number }[]
}

/** `lifecycle` is the name of a control too. */
const asHazard = (hazard: Hazard): string => `--allow ${hazard}`

export async function countUnlocks(spec: Specification, present: ReadonlySet<Control>): Promise<Unlocks> {
  const all = Object.keys(CONTROLS) as Control[]
  // Its clauses are the profile's own, and no control brings them.
  const suites = (await loadSuites(spec, false)).filter(({ name }) => name !== 'declarations')
  const checks = withBorrowedClauses(
    suites.flatMap((suite) => suite.checks(spec, new Set(all))),
    [...loadClauses(suites).values()],
  )
  const needsOf = needsAmong(checks)
  const reach = (controls: Iterable<Control>, hazards: readonly Hazard[]): number => {
    const means = new Set([...controls, ...hazards.map(asHazard)])
    const runnable = checks.filter((check) => needsOf(check).every((need) => means.has(need)))
    return new Set(runnable.flatMap(({ clauses }) => clauses)).size
  }

  const [now, withAllHazards, total] = [reach(present, []), reach(present, EVERY_HAZARD), reach(all, EVERY_HAZARD)]
  const hazards = HAZARDS.map((hazard) => ({ hazard, clauses: reach(present, [hazard]) - now }))
  const controls = all
    .filter((control) => !present.has(control))
    .map((control) => {
      const others = all.filter((each) => each !== control)
      const clauses = reach([...present, control], EVERY_HAZARD) - withAllHazards
      return { control, clauses, together: Math.max(clauses, total - reach(others, EVERY_HAZARD)) }
    })
  return {
    total,
    now,
    withAllHazards,
    hazards: hazards.filter(({ clauses }) => clauses > 0).sort((a, b) => b.clauses - a.clauses),
    controls: controls.filter(({ together }) => together > 0).sort((a, b) => b.clauses - a.clauses),
  }
}

/** A check also needs whatever those that it depends on do. */
function needsAmong(checks: readonly Check[]): (check: Check) => string[] {
  const policy = new HazardPolicy(new Set())
  const byId = new Map(checks.map((check) => [check.id, check]))
  const known = new Map<Check, string[]>()
  const needsOf = (check: Check): string[] => {
    const needs = known.get(check) ?? [
      ...new Set([
        ...(check.needs ?? []),
        ...policy.ofCheck(check).map(asHazard),
        ...(check.dependsOn ?? []).flatMap((id) => byId.get(id) ?? []).flatMap(needsOf),
      ]),
    ]
    known.set(check, needs)
    return needs
  }
  return needsOf
}
