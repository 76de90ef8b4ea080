// Walks two schemas side by side. Each pair is compared once, so shared and circular schemas cost nothing more.
import { compareOverlaps, compareUnmatched, partCovered, type Choice } from './alternatives.js'
import { compareConditions } from './conditions.js'
import { compareConstraints } from './constraints.js'
import type { Conjunction, Difference, Pair, Place, Step } from './difference.js'
import { TYPES, type Form } from './form.js'
import { matchForms } from './matching.js'
import { compareItems, compareProperties } from './members.js'
import type { Domain, Reading } from './reading.js'
import { Readings } from './readings.js'
import { compareDefaults, compareTypes, compareValues, typesIn } from './values.js'

const NO_STEP: Step = { differences: [], inner: [] }
const NOWHERE: Place = { owner: 'schema', path: 'value' }

const join = (steps: readonly Step[]): Step => ({
  differences: steps.flatMap(({ differences }) => differences),
  inner: steps.flatMap(({ inner }) => inner),
})

export class Comparison {
  readonly #readings: Readings
  readonly #steps = new Map<string, Step>()

  constructor(old: Reading, next: Reading) {
    this.#readings = new Readings(old, next)
  }

  differences(old: Conjunction, next: Conjunction): Difference[] {
    return this.#gather({ differences: [], inner: [{ old, next }] })
  }

  #gather(first: Step): Difference[] {
    const steps = new Set([first])
    for (const { inner } of steps) for (const pair of inner) steps.add(this.#stepOf(pair))
    return join([...steps]).differences
  }

  #stepOf(pair: Pair): Step {
    if (pair.old.length + pair.next.length === 0) return NO_STEP
    const { old, next } = this.#readings
    // What is left unwritten, or stands in for `false`, is the same wherever it is.
    const isWritten = next.placeOf(pair.next[0]) !== undefined
    const key = `${old.keyOf(pair.old)} ${next.keyOf(pair.next)} ${isWritten ? '' : JSON.stringify(pair.place)}`
    const known = this.#steps.get(key)
    if (known) return known
    // A cycle that comes back to this pair finds nothing that is not found here.
    this.#steps.set(key, NO_STEP)
    const step = this.#compare(pair)
    this.#steps.set(key, step)
    return step
  }

  #compare(pair: Pair): Step {
    const readings = this.#readings
    const [old, next] = [readings.old.domainOf(pair.old), readings.next.domainOf(pair.next)]
    const place = this.#placeOf(pair, old, next)
    if (old.obstacle ?? next.obstacle) return { differences: this.#undecided(pair, old, next, place), inner: [] }

    const types = compareTypes(old, next, place)
    // What a schema says in detail is no news where the other side allowed anything at all.
    if (types.length > 0 && [old, next].some((domain) => typesIn(domain).length === TYPES.length))
      return { differences: types, inner: [] }

    const between = (before: Form, after: Form): Difference[] => this.#gather(this.#compareForms(before, after, place))
    const choice: Choice = { readings, pair, old, next, place, between }
    const steps = TYPES.flatMap((type) => {
      const [before = [], after = []] = [old, next].map(({ forms }) => forms.filter((form) => form.type === type))
      if (before.length === 0 || after.length === 0) return []
      const matching = partCovered(choice, matchForms(readings, before, after))
      const unmatched = { differences: compareUnmatched(choice, matching), inner: [] }
      return [unmatched, ...matching.pairs.map(([a, b]) => this.#compareForms(a, b, place))]
    })
    const differences = [
      ...types,
      ...compareValues(readings, pair, old, next, place),
      ...compareDefaults(readings, old, next, place),
      ...compareOverlaps(choice),
    ]
    const step = join([{ differences, inner: [] }, ...steps])
    const [was, is] = [readings.old.placeOf(old.parts[0]), readings.next.placeOf(next.parts[0])]
    if (!was?.isShared || !is?.isShared || was.owner === is.owner) return step
    const noted = step.differences.map((each) =>
      each.place.owner === is.owner ? { ...each, formerly: was.path } : each,
    )
    return { ...step, differences: noted }
  }

  #compareForms(old: Form, next: Form, place: Place): Step {
    const readings = this.#readings
    return join([
      { differences: compareConstraints(readings, old, next, place), inner: [] },
      old.type === 'object' ? compareProperties(readings, old, next, place) : NO_STEP,
      old.type === 'array' ? compareItems(readings, old, next, place) : NO_STEP,
      compareConditions(readings, old, next, place),
    ])
  }

  /** Where a named schema gave way to another, and was not merely renamed, the change is in what refers to them. */
  #placeOf(pair: Pair, old: Domain, next: Domain): Place {
    const readings = this.#readings
    const [was, is] = [readings.old.placeOf(old.parts[0]), readings.next.placeOf(next.parts[0])]
    const isReplaced = was?.isShared && was.path !== is?.path && readings.next.hasNamed(was.owner)
    const written = is?.isShared && was?.isShared && !isReplaced ? is : readings.next.placeOf(pair.next[0])
    return written ?? pair.place ?? was ?? NOWHERE
  }

  #undecided(pair: Pair, old: Domain, next: Domain, place: Place): Difference[] {
    if (this.#readings.oldPrints.of(pair.old) === this.#readings.nextPrints.of(pair.next)) return []
    const text = `changed, and the ${old.obstacle ? 'old' : 'new'} schema ${old.obstacle ?? next.obstacle}`
    return [{ rule: 'schema-undecided', place, text, narrows: 'unknown', widens: 'unknown' }]
  }
}
