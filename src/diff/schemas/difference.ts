import type { Schema } from '../../spec/schema.js'
import type { ApiRule } from '../api-changes.js'

/** Where a schema is written: in a named schema, or else in a method. */
export interface Place {
  owner: string
  path: string
  isShared?: boolean
}

export type Effect = 'yes' | 'no' | 'unknown'

/** A difference between two schemas, whoever sends the value. */
export interface Difference {
  rule: ApiRule
  place: Place
  /** Continues a sentence that starts with the place. */
  text: string
  /** The named schema that stood here, if it is now another. */
  formerly?: string
  /** Whether a sender that kept to the old schema can be at odds with the new one. */
  narrows: Effect
  /** Whether a receiver that counts on the old schema can be surprised by the new one. */
  widens: Effect
}

/** Schemas that all apply to one value. */
export type Conjunction = readonly Schema[]

/** What one level of two schemas shows, and the inner schemas that are still to compare. */
export interface Step {
  differences: Difference[]
  inner: Pair[]
}

export interface Pair {
  old: Conjunction
  next: Conjunction
  /** For a member that one side or both leave unwritten. */
  place?: Place
}

export const effect = (holds: boolean): Effect => (holds ? 'yes' : 'no')

export const NARROWS = { narrows: 'yes', widens: 'no' } as const
export const WIDENS = { narrows: 'no', widens: 'yes' } as const

export const inside = (place: Place, step: string): Place => ({ ...place, path: place.path + step })
