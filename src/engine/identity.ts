// What makes two processes parts of one run: the shards of it, or a killed run and the one that resumes it.
import { createHash } from 'node:crypto'
import type { Plan } from './plan.js'
import { Redactor } from './redactor.js'
import type { RunOptions } from './run.js'

const digest = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16)

/** The same for every shard of a run. */
export const selectionDigest = ({ whole }: Plan): string => digest(whole.map(({ id }) => id))

export function identityOf(options: RunOptions, plan: Plan): Record<string, string> {
  const { url, driver = 'generic', dialect, spec, allow, selection } = options
  return {
    // A fresh redactor masks a session, which may be renewed, but not a host that came from the environment.
    target: digest([new Redactor().text(url), typeof driver === 'string' ? driver : driver.name, dialect]),
    specification: digest([spec.version, spec.documents]),
    selection: digest([selectionDigest(plan), selection.shard]),
    '--allow': digest(allow.toSorted()),
  }
}
