import { EXIT } from '../job/exit-code.js'
import { printNote } from './print.js'

// npm passes a terminal's Ctrl-C on, so one key press can arrive twice.
const REPEATED_SIGNAL_MS = 500

const controller = new AbortController()

/** Has the effect of a first Ctrl-C, and does not count as one. */
export function requestStop(): void {
  controller.abort()
}

export function watchForInterruption(doing = 'putting settings back and writing the reports'): AbortSignal {
  let firstAt: number | undefined
  const interrupt = (): void => {
    if (firstAt !== undefined && Date.now() - firstAt > REPEATED_SIGNAL_MS) process.exit(EXIT.interrupted)
    if (firstAt === undefined) printNote(`\nStopping: ${doing}. Press Ctrl-C again to quit at once.`)
    firstAt ??= Date.now()
    controller.abort()
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt)
  return controller.signal
}
