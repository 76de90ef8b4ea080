import { once } from 'node:events'
import { commandsOf } from '../job/commands.js'
import { EXIT } from '../job/exit-code.js'
import { startMonitor, type MonitorSettings } from '../monitor/monitor.js'
import { watchForInterruption } from './interruption.js'
import { print, printNote } from './print.js'
import { publish } from './publish.js'

export type MonitorFlags = Omit<MonitorSettings, 'url'>

export async function monitorCommand(url: string, flags: MonitorFlags): Promise<number> {
  const signal = watchForInterruption('writing the reports')
  const oneLine = (text: string): string => text.replaceAll('\n', '\\n')
  const monitor = await startMonitor(
    { ...flags, url },
    {
      command: commandsOf(process.argv.slice(2)).full,
      onFinding: ({ id, verdict, message }) => print(oneLine(`${verdict.toUpperCase()} ${message} [${id}]`)),
      onNews: (text) => printNote(oneLine(text)),
    },
  )
  print(monitor.url)
  printNote('Point the app at that URL. Ctrl-C stops the monitor and writes the reports.')
  if (!signal.aborted) await once(signal, 'abort')

  const { results, isWhole } = monitor.stop()
  print('')
  await publish(results, flags.out)
  print(`Recording: ${monitor.recording}`)
  if (!isWhole) return EXIT.trouble
  return results.checks.some(({ verdict }) => verdict === 'fail') ? EXIT.findings : EXIT.ok
}
