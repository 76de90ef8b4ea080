import { setFlagsFromString } from 'node:v8'
import { nothingRan } from '../engine/results.js'
import { commandsOf } from '../job/commands.js'
import { EXIT, exitCodeOf } from '../job/exit-code.js'
import { NothingToRerun } from '../job/rerun-failed.js'
import { runTarget } from '../job/run-target.js'
import type { RunSettings } from '../job/settings.js'
import { startProgress, type Progress } from '../report/progress.js'
import { prepareReportFolder } from '../report/write.js'
import { UserError } from '../support/user-error.js'
import { watchForInterruption } from './interruption.js'
import { print, printNote } from './print.js'
import { publish } from './publish.js'

const SHORT_RUN_CHECKS = 1000

export interface RunFlags extends Omit<RunSettings, 'url'> {
  out: string
}

export async function runCommand(url: string | undefined, flags: RunFlags): Promise<number> {
  const signal = watchForInterruption()
  let progress: Progress | undefined
  try {
    const results = await runTarget(
      { ...flags, url, journal: flags.out },
      {
        signal,
        commands: commandsOf(process.argv.slice(2)),
        beforeConnecting: () => prepareReportFolder(flags.out),
        onStart(total) {
          // A run is over before inlining pays, and a short one before any optimising does. Not earlier than this,
          // because a changed flag voids the code cache of Node's own modules.
          setFlagsFromString(total < SHORT_RUN_CHECKS ? '--no-opt' : '--no-turbo-inlining')
          return (progress = startProgress(total, process.stdout))
        },
      },
    ).finally(() => progress?.stop())
    await publish(results, flags.out)
    if (nothingRan(results) && !results.run.interrupted)
      printNote('error: None of the selected checks could run. The reasons are above.')
    if (flags.strict && results.run.baseline && results.outcome !== 'conformant')
      printNote('--strict demands a conformant run, whatever the baseline excuses.')
    return exitCodeOf(results, flags.strict ?? false)
  } catch (error) {
    if (error instanceof NothingToRerun) {
      print(error.message)
      return EXIT.ok
    }
    if (!signal.aborted || !(error instanceof UserError)) throw error
    printNote(`error: ${error.message}`)
    return EXIT.interrupted
  }
}
