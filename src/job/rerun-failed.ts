// What --rerun-failed selects.
import { readJournal } from '../engine/journal-file.js'
import type { Rerun } from '../engine/plan.js'
import { shellCommand } from '../report/shell.js'
import { UserError } from '../support/user-error.js'
import { BUILT_IN_URL, type RunSettings } from './settings.js'

/** No fault: the command says so and succeeds. */
export class NothingToRerun extends UserError {}

export async function rerunOf({ rerunFailed, resume, journal, url, profile }: RunSettings): Promise<Rerun | undefined> {
  if (rerunFailed === undefined) return undefined
  const begun = resume && journal !== undefined ? readJournal(journal)?.header.rerun : undefined
  if (begun) return begun

  const { path, results } = (await import('./read-results.js')).readResults(rerunFailed)
  const { run, checks } = results
  const failures = checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'error')
  if (failures.length === 0) {
    const caveat = run.interrupted ? ' That run was interrupted: --resume finishes it.' : ''
    throw new NothingToRerun(`Nothing failed in ${path}, so there is nothing to run again.${caveat}`)
  }
  // The built-in platform would pass them all, and its results might replace the device's.
  if (url === undefined && profile === undefined && !run.target.url.startsWith(BUILT_IN_URL)) {
    const command = shellCommand([...run.rerunCommand, '--rerun-failed', path])
    throw new UserError(`${path} is of ${run.target.url}. Name the target too: ${command}`)
  }
  return {
    failed: failures.map(({ id }) => id),
    with: [...new Set(failures.flatMap(({ rerunWith = [] }) => rerunWith))],
  }
}
