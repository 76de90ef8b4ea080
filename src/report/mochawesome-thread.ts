// Renders the mochawesome report on a thread of its own. Its libraries take as long to load as the other reports take
// to write, and a Mocha run there cannot disturb one in the calling program.
import { once } from 'node:events'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import type { Results } from '../engine/results.js'
import type { MochawesomeReport } from './mochawesome.js'

const ROLE = 'mochawesome'
let idle: Worker | undefined

/** Starts loading the libraries ahead of their use. */
export function warmUpMochawesome(): Worker {
  idle ??= new Worker(new URL(import.meta.url), { workerData: ROLE }).on('error', () => (idle = undefined))
  idle.unref()
  return idle
}

export async function renderMochawesomeOnThread(results: Results, folder: string): Promise<MochawesomeReport> {
  const worker = warmUpMochawesome()
  idle = undefined
  worker.ref()
  try {
    const checks = results.checks.map((check) => (check.verdict === 'pass' ? { ...check, exchange: [] } : check))
    worker.postMessage([{ ...results, checks }, folder])
    const [report] = (await once(worker, 'message')) as [MochawesomeReport]
    return report
  } finally {
    await worker.terminate()
  }
}

if (parentPort && workerData === ROLE) {
  const { renderMochawesome } = await import('./mochawesome.js')
  const [request] = (await once(parentPort, 'message')) as [[Results, string]]
  parentPort.postMessage(await renderMochawesome(...request))
}
