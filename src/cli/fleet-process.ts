// Runs one device in a process of its own, so that its load, or its crash, cannot make another miss a deadline.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import type { Results } from '../engine/results.js'
import { EXIT } from '../job/exit-code.js'
import type { Device } from '../job/fleet.js'
import { readResults } from '../job/read-results.js'
import { wantsColor } from '../report/color.js'
import { printable } from '../report/text.js'
import { messageOf } from '../support/user-error.js'

export type DeviceEnding = { exitCode: number } & ({ results: Results } | { problem: string })

/** Never rejects: whatever goes wrong is this device's ending. */
export async function runDevice(device: Device, args: readonly string[], signal: AbortSignal): Promise<DeviceEnding> {
  try {
    const path = join(device.out, 'results.json')
    const earlier = versionOf(path)
    const { exitCode, lastWords } = await runProcess(device, args, signal)
    // An earlier run's results must not stand in for a dead device.
    if (versionOf(path) === earlier) return { exitCode, problem: lastWords }
    return { exitCode, results: readResults(path).results }
  } catch (error) {
    return { exitCode: EXIT.trouble, problem: messageOf(error) }
  }
}

/** Reports are replaced, never edited, so a new one is another file. */
function versionOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats && `${stats.ino} ${stats.mtimeMs}`
}

async function runProcess(
  device: Device,
  args: readonly string[],
  signal: AbortSignal,
): Promise<{ exitCode: number; lastWords: string }> {
  const child = fork(new URL('./fleet-device.js', import.meta.url), argumentsForDevice(args, device), {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { ...process.env, GITHUB_STEP_SUMMARY: undefined, ...(wantsColor(process.stdout) && { FORCE_COLOR: '1' }) },
  })
  // A process that has ended needs no telling.
  const stop = (): void => void child.send('stop', () => {})
  if (signal.aborted) stop()
  else signal.addEventListener('abort', stop)

  const printed = relay(child.stdout, process.stdout, device.name)
  const notes = relay(child.stderr, process.stderr, device.name)
  const [code, killedBy] = (await once(child, 'close')) as [number | null, string | null]
  if (code === null) return { exitCode: EXIT.trouble, lastWords: `Its run was ended by ${killedBy}.` }

  const error = /^error: (.*)/ms.exec(notes.join('\n'))?.[1]?.replaceAll('\n', ' ')
  if (error !== undefined) return { exitCode: code, lastWords: error }
  if (code === EXIT.ok) return { exitCode: code, lastWords: printed.at(-1) ?? '' }
  return { exitCode: code, lastWords: `Its run ended with exit code ${code}.` }
}

/** Passes lines on under the device's name. Returns the list that collects them. */
function relay(from: Readable | null, to: NodeJS.WriteStream, name: string): string[] {
  const lines: string[] = []
  if (!from) return lines
  createInterface({ input: from }).on('line', (line) => {
    if (line) lines.push(line)
    to.write(`${`[${printable(name)}] ${line}`.trimEnd()}\n`)
  })
  return lines
}

/** The fleet's command line with one profile and its own folder, so that the device's report can rerun it alone. */
function argumentsForDevice(args: readonly string[], { profile, out }: Device): string[] {
  let dropping = false
  const kept = args.filter((word) => {
    if (word.startsWith('--')) dropping = /^--(profile|out)(=|$)|^--$/.test(word)
    return !dropping
  })
  return [...kept, '--profile', profile, '--out', out]
}
