import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const RUNS = 5

export const executable = [process.execPath, fileURLToPath(new URL('../bin/firebolt-conformance.js', import.meta.url))]

/** Runs the commands in turns, so that a change in the machine's load meets them all. Times are in seconds. */
export function timeInTurns(commands) {
  const rounds = Array.from({ length: RUNS }, () => commands.map(timeOnce))
  return commands.map((_, index) => {
    const seconds = rounds.map((round) => round[index]).sort((a, b) => a - b)
    return { fastest: seconds[0], median: seconds[(RUNS - 1) / 2], slowest: seconds.at(-1) }
  })
}

function timeOnce([program, ...args]) {
  const startedAt = performance.now()
  const { status, stderr, error } = spawnSync(program, args, { stdio: ['ignore', 'ignore', 'pipe'] })
  if (status !== 0 && status !== 1) throw new Error(`${program} ended with ${status}: ${error ?? stderr}`)
  return (performance.now() - startedAt) / 1000
}

export const describeTimes = ({ fastest, median, slowest }) =>
  `median ${median.toFixed(2)} s (${fastest.toFixed(2)} to ${slowest.toFixed(2)} s over ${RUNS} runs)`
