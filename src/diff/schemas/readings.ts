// The two readings that are compared, and what needs both.
import type { Json } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import type { Conjunction, Place } from './difference.js'
import { Fingerprints } from './fingerprints.js'
import type { Form } from './form.js'
import type { Reading } from './reading.js'
import { candidatesOf, probesOf } from './witnesses.js'

export class Readings {
  readonly oldPrints: Fingerprints
  readonly nextPrints: Fingerprints

  constructor(
    readonly old: Reading,
    readonly next: Reading,
  ) {
    const numbers = new Map<string, number>()
    this.oldPrints = new Fingerprints(old, numbers)
    this.nextPrints = new Fingerprints(next, numbers)
  }

  /**
   * Where to report a difference between two parts. The old part's place serves only while the new schema, which
   * `within` makes up, still has something written there; otherwise an unchanged schema would take the blame.
   */
  placeOf(old: Schema | undefined, next: Schema | undefined, within: { parts: Conjunction }): Place | undefined {
    const was = this.old.placeOf(old)
    const places = within.parts.map((part) => this.next.placeOf(part))
    const remains = places.some((place) => place?.owner === was?.owner)
    return this.next.placeOf(next) ?? (remains ? was : undefined) ?? (places[0]?.isShared ? places[0] : undefined)
  }

  /** A value of the old form that an `added` demand refuses, and one of the new form that a `removed` demand refused. */
  witnesses(old: Form, next: Form, removed: Conjunction, added: Conjunction): [lost?: Json, gained?: Json] {
    const values = [...candidatesOf(this.old, old), ...candidatesOf(this.next, next)]
    // A value that one side's condition speaks of may be valid only on the other side.
    values.push(...probesOf(this.old, old, values), ...probesOf(this.next, next, values))
    return [
      values.find((value) => !this.next.accepts(added, value) && this.old.accepts(old.parts, value)),
      values.find((value) => !this.old.accepts(removed, value) && this.next.accepts(next.parts, value)),
    ]
  }
}
