import { dayOf } from '../baseline/read.js'
import { writeBaseline } from '../baseline/write.js'
import type { Results } from '../engine/results.js'
import { countOf } from '../report/text.js'
import { print } from './print.js'

const MAX_LISTED = 20

/** Writes the baseline, and says what changed. */
export async function recordBaseline(results: Results, path: string): Promise<void> {
  const { isNew, added, dropped, kept, ran, forgotten } = await writeBaseline(results, path)
  const today = dayOf(new Date())
  printList('Added', isNew ? [] : added.map(({ check, clause }) => `${check} (${clause})`))
  printList(
    'Dropped',
    dropped.map(({ entry, why }) => `${entry.check}: ${why}`),
  )
  printList('No longer expected to run', forgotten)
  printList(
    'Expired, and red until you change the date',
    kept.filter(({ expires }) => expires && expires < today).map(({ check, expires }) => `${check}: ${expires}`),
  )
  printList(
    'Tool errors, which no baseline excuses',
    results.checks.filter(({ verdict }) => verdict === 'error').map(({ id }) => id),
  )
  const changes = isNew ? '' : ` (${added.length} added, ${dropped.length} dropped, ${kept.length} kept)`
  const failures = countOf(added.length + kept.length, 'known failure')
  print(`${isNew ? 'Wrote' : 'Updated'} ${path}: ${failures}${changes}, ${countOf(ran.length, 'check')} that ran.`)
}

function printList(heading: string, lines: string[]): void {
  if (lines.length === 0) return
  const more = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : []
  print([`${heading}:`, ...lines.slice(0, MAX_LISTED), ...more].join('\n  '))
}
