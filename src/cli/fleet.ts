import { setMaxListeners } from 'node:events'
import { join } from 'node:path'
import { compareRuns } from '../compare/comparison.js'
import type { NamedRun } from '../compare/runs.js'
import { EXIT } from '../job/exit-code.js'
import { planFleet } from '../job/fleet.js'
import { prepareReportFolder } from '../report/write.js'
import { publishComparison, reportLink } from './compare.js'
import { runDevice } from './fleet-process.js'
import { watchForInterruption } from './interruption.js'
import { print, printNote } from './print.js'

/** Runs the command line once for each profile, side by side. Returns the worst exit code. */
export async function fleetCommand(profiles: readonly string[], out: string): Promise<number> {
  const { devices, notices } = planFleet(profiles, out)
  await prepareReportFolder(out)
  for (const notice of notices) printNote(`note: ${notice}`)
  const signal = watchForInterruption()
  setMaxListeners(0, signal)

  const endings = await Promise.all(
    devices.map(async (device): Promise<NamedRun & { exitCode: number }> => {
      const ending = await runDevice(device, process.argv.slice(2), signal)
      print(`[${device.name}] Ended with exit code ${ending.exitCode}.`)
      const report = 'results' in ending ? reportLink(join(device.out, 'results.json'), out) : undefined
      return { name: device.name, report, ...ending }
    }),
  )
  const comparison = compareRuns(endings, { isFleet: true })
  print('')
  await publishComparison({ ...comparison, notices: [...notices, ...comparison.notices] }, out)
  if (signal.aborted) return EXIT.interrupted
  // A device that gave no results has no findings, whatever the code of its crash.
  return Math.max(...endings.map((each) => ('problem' in each && each.exitCode ? EXIT.trouble : each.exitCode)))
}
