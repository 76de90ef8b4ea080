import type { Entry, Header } from '../../monitor/entries.js'
import type { Place } from '../rule.js'

/** What a recording or a HAR file holds. */
export interface Traffic {
  header?: Header
  entries: Iterable<[Entry, Place]>
}
