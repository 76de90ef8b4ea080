import type { CheckResult } from '../engine/results.js'
import { createPaint, understandsEscapes, VERDICT_COLORS, wantsColor } from './color.js'
import { tally } from './groups.js'
import { clip, countOf, formatNumber } from './text.js'
import { describeTally } from './wording.js'

type Ended = Pick<CheckResult, 'verdict'>

export interface Progress {
  record(result: Ended): void
  stop(): void
}

const REDRAW_INTERVAL_MS = 100
const PLAIN_LINES = 4
const ERASE_LINE = '\r\u001b[2K'

export function startProgress(total: number, stream: NodeJS.WriteStream): Progress {
  return understandsEscapes(stream) ? startRedrawnLine(total, stream) : startPlainLines(total, stream)
}

function describeProgress(done: Ended[], total: number, color: boolean): string {
  const paint = createPaint(color)
  const verdicts = describeTally(tally(done), (text, verdict) => paint[VERDICT_COLORS[verdict]](text))
  return `Checked ${formatNumber(done.length)} of ${formatNumber(total)}${verdicts && `: ${verdicts}`}`
}

function startRedrawnLine(total: number, stream: NodeJS.WriteStream): Progress {
  const done: Ended[] = []
  let pendingDraw: NodeJS.Timeout | undefined
  let stopped = false

  function draw(): void {
    pendingDraw = undefined
    // A line that wraps cannot be erased. Some pseudo-terminals report no width.
    const width = (stream.columns || 80) - 1
    const plain = describeProgress(done, total, false)
    const line = plain.length > width ? clip(plain, width) : describeProgress(done, total, wantsColor(stream))
    stream.write(ERASE_LINE + line)
  }

  draw()
  return {
    record(result) {
      if (stopped) return
      done.push(result)
      pendingDraw ??= setTimeout(draw, REDRAW_INTERVAL_MS).unref()
    },
    stop() {
      if (stopped) return
      stopped = true
      clearTimeout(pendingDraw)
      stream.write(ERASE_LINE)
    },
  }
}

function startPlainLines(total: number, stream: NodeJS.WriteStream): Progress {
  const done: Ended[] = []
  const checksPerLine = Math.ceil(total / PLAIN_LINES)
  let stopped = false

  stream.write(`Running ${countOf(total, 'check')}\n`)
  return {
    record(result) {
      if (stopped) return
      done.push(result)
      // The summary follows the last check, so that one needs no line.
      if (done.length % checksPerLine === 0 && done.length < total) {
        stream.write(`${describeProgress(done, total, false)}\n`)
      }
    },
    stop() {
      stopped = true
    },
  }
}
