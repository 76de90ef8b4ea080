import { ACTION_HAZARDS, CONTROLS, type Action, type Actions } from '../drivers/controls.js'
import { ControlFailed, type Call, type Link, type Performers } from '../drivers/driver.js'
import type { Json } from '../spec/json.js'
import type { Connection } from '../wire/connection.js'
import type { Transcript } from '../wire/transcript.js'
import { notRun } from './findings.js'
import type { Redactor } from './redactor.js'
import { describeAnswer } from './replies.js'
import type { Scope } from './scope.js'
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

/** Has the driver carry out an action. Throws a `Skip` if it cannot, or the run may not. */
export async function perform<Name extends Action>(scope: Scope, name: Name, params: Actions[Name]): Promise<Json> {
  const { driver, hazards, target, redactor, signal } = scope.session
  const performer: Performers[Name] = driver.actions[name]
  if (!performer) throw notRun(`needs ${CONTROLS[name]}`)
  hazards.require(ACTION_HAZARDS[name])
  return (await performer(params, { ...linkFor(target, redactor, scope.transcript), signal })) ?? null
}
