// A baseline file: the failures that a team knows of, and the checks that ran when it was written.
import { isScalar, visit, type Document } from 'yaml'
import { unpackIds } from '../support/id-list.js'
import { readSettingsFile } from '../support/settings-file.js'

export const BASELINE_FORMAT_VERSION = 1

export interface BaselineEntry {
  check: string
  clause: string
  reason?: string
  /** The last day on which the entry holds, as YYYY-MM-DD in UTC. */
  expires?: string
}

export interface Baseline {
  path: string
  failures: BaselineEntry[]
  ran: ReadonlySet<string>
}

export function readBaseline(path: string): Baseline {
  const { data, refuse } = readSettingsFile<{ failures: BaselineEntry[]; ran?: string[] }>(path, {
    kind: 'baseline',
    schema: 'baseline',
    formatVersion: BASELINE_FORMAT_VERSION,
    example: 'failures: []',
    prepare: allowBlanks,
  })
  const { failures } = data
  refuse(
    failures.flatMap(({ check, clause, expires }, index) => {
      if (expires && !isRealDate(expires))
        return { path: ['failures', index, 'expires'], text: `${expires} is not a day of the calendar.` }
      const isRepeat = failures.findIndex((other) => other.check === check && other.clause === clause) < index
      return isRepeat ? { path: ['failures', index, 'check'], text: `${check} is listed twice for ${clause}.` } : []
    }),
  )
  return { path, failures, ran: unpackIds(data.ran) }
}

export const dayOf = (date: Date): string => date.toISOString().slice(0, 10)

function isRealDate(day: string): boolean {
  const date = new Date(day)
  return !Number.isNaN(date.getTime()) && dayOf(date) === day
}

/** People clear a reason, or delete the last entry, and leave the key. */
function allowBlanks(document: Document): [] {
  visit(document, {
    Pair(_key, pair) {
      if (!isScalar(pair.key) || !isScalar(pair.value) || pair.value.value !== null) return
      if (pair.key.value === 'reason' || pair.key.value === 'expires') pair.value.value = ''
      else if (pair.key.value === 'failures') pair.value = document.createNode([])
    },
  })
  return []
}
