import { ControlFailed, type Call, type Link } from '../drivers/driver.js'
import type { Connection } from '../wire/connection.js'
import type { Transcript } from '../wire/transcript.js'
import type { Redactor } from './redactor.js'
import { describeAnswer } from './replies.js'
import type { Target } from './target.js'

/** A driver's way to the target. Calls go to `defaultConnection`, or to the main one. */
export function linkFor(
  target: Target,
  redactor: Redactor,
  transcript: Transcript,
  defaultConnection?: Connection,
): Link {
  const { timeoutMs } = target
  const call: Call = async (method, params, connection = defaultConnection) => {
    const reply = await target.send(connection, method, params, { transcript, timeoutMs, repeatable: false })
    if (reply.kind === 'result') return reply.result
    throw new ControlFailed(`${method} gave ${reply.kind === 'error' ? describeAnswer(reply) : 'no usable answer'}`)
  }
  return {
    call,
    timeoutMs,
    connect: (url, label) => target.connect(url, label, target.transcript),
    markSecret: (value) => redactor.addSecret(value),
  }
}
