import type { Results } from '../engine/results.js'
import { commandsOf } from '../job/commands.js'
import { runTarget } from '../job/run-target.js'
import type { RunSettings } from '../job/settings.js'
import { prepareReportFolder, writeReports } from '../report/write.js'

export interface RunOptions extends Omit<RunSettings, 'journal'> {
  /** Where to write the reports and the journal. Without it, none is written. */
  out?: string
  /** Stops the run, which then puts the settings back and resolves with what it has. */
  signal?: AbortSignal
}

/** Resolves whatever the verdicts are. Rejects with a `UserError` where the command would exit with 2 before any check. */
export async function run({ signal, ...settings }: RunOptions = {}): Promise<Results> {
  const { out } = settings

  const results = await runTarget(
    { ...settings, journal: out },
    {
      signal: signal ?? new AbortController().signal,
      commands: commandsOf(argumentsFor(settings)),
      beforeConnecting: out === undefined ? undefined : () => prepareReportFolder(out),
    },
  )
  if (out !== undefined) await writeReports(results, out)
  return results
}

/** The command line that asks for the same, as far as one can. */
function argumentsFor({ url, ...settings }: RunSettings): string[] {
  const options = Object.entries(settings).flatMap(([name, value]: [string, unknown]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
    const words = [value]
      .flat()
      .filter((each) => typeof each === 'string' || typeof each === 'number')
      .map(String)
    return value === true || words.length > 0 ? [flag, ...words] : []
  })
  return ['run', ...(url === undefined ? [] : [url]), ...options]
}
