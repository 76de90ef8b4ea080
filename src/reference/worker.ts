// Runs the platform on a thread of its own, so that a run against it can use two cores.
import { once } from 'node:events'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import type { Dialect } from '../spec/model.js'
import { UserError } from '../support/user-error.js'

export interface WorkerOptions {
  openrpc?: string[]
  dialect?: Dialect
  faults?: string[]
  quirks?: string[]
}

export interface PlatformThread {
  url: Promise<string>
  stop: () => Promise<unknown>
}

type Start = { url: string } | { problem: string }

export function startPlatformThread(options: WorkerOptions): PlatformThread {
  const worker = new Worker(new URL(import.meta.url), { workerData: options })
  const url = once(worker, 'message').then(([start]: Start[]) => {
    if (start && 'url' in start) return start.url
    throw new UserError(start?.problem)
  })
  // The caller may fail for the same reason before it asks.
  url.catch(() => {})
  return { url, stop: () => worker.terminate() }
}

async function start({ openrpc, dialect, faults, quirks }: WorkerOptions): Promise<void> {
  const [{ loadSpecification }, { startPlatform }, { exampleResult }] = await Promise.all([
    import('../spec/load.js'),
    import('./server.js'),
    import('./examples.js'),
  ])
  try {
    const spec = await loadSpecification(openrpc, dialect)
    const { url } = await startPlatform({ spec, faults, quirks })
    parentPort?.postMessage({ url } satisfies Start)
    // The run is still planning its checks, which leaves time to compile the schemas.
    for (const method of spec.methods.values()) exampleResult(spec, method)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    parentPort?.postMessage({ problem: error.message } satisfies Start)
  }
}

if (!isMainThread) await start(workerData as WorkerOptions)
