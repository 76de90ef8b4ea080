import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { readResults } from '../../test/support/cli.js'
import { describeRun } from '../support/results.js'
import { medianOf, ours, timeOnce } from '../support/timing.js'

export const title = 'the verdicts of many runs on the built-in platform, with every core kept busy'

export async function measure({ folder, runs = 50 }) {
  const load = Array.from({ length: availableParallelism() }, () => new Worker('for (;;);', { eval: true }))
  const [times, differences] = [[], []]
  let first
  try {
    for (let run = 1; run <= runs; run++) {
      times.push((await timeOnce(ours('run', '--out', folder), folder)).seconds)
      const { checks } = readResults(folder)
      first ??= new Map(checks.map(({ id, verdict }) => [id, verdict]))
      if (checks.length !== first.size) differences.push(`run ${run}: ${checks.length} checks, not ${first.size}`)
      for (const { id, verdict, message } of checks)
        if (verdict !== first.get(id))
          differences.push(`run ${run}: ${id} is ${verdict}, not ${first.get(id)}: ${message}`)
    }
  } finally {
    await Promise.all(load.map((worker) => worker.terminate()))
  }
  if (differences.length > 0) throw new Error(`The verdicts differ.\n${differences.join('\n')}`)
  return [`${runs} runs of ${medianOf(times).toFixed(1)} s, with identical verdicts; ${describeRun(folder)}`]
}
