// Making a port the active source, and leaving it.
import {
  blockedBy,
  check,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  prerequisite,
  type Check,
  type Response,
} from '../../src/engine/api.js'
import { sameJson } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { readUntil } from '../common/readings.js'
import { implemented, touchedBy } from '../common/state.js'
import { absentPort, LISTED, PORT_STATE, portsIn, readPorts } from './ports.js'

const RESULT = 'hdmi-input.open-close-result'
const TAKES_PORT_ID = 'hdmi-input.open-port-id'
const SWITCHES = 'hdmi-input.open-switches'
const IDLE_CLOSE = 'hdmi-input.idle-close'
const UNKNOWN_PORT = 'hdmi-input.open-unknown-port'

export function switchingChecks(spec: Specification, lister: Method): Check[] {
  return withMethods(spec, ['HDMIInput.open', 'HDMIInput.close'], (open, close) => {
    const options = {
      calls: [lister, open, close],
      dependsOn: [LISTED, ...implemented(open, close)],
      touches: [...PORT_STATE, ...touchedBy(open), ...touchedBy(close)],
    }

    const opening = check(
      'hdmi-input/open',
      { ...options, clauses: [SWITCHES, TAKES_PORT_ID, RESULT] },
      async (context) => {
        const [{ port, connected }] = await readPorts(context, lister)
        if (connected !== true) throw notRun('no HDMI port has a source: plug one in')
        const response = await context.main.call(open, { portId: port })
        if (errorCodeOf(response) === Errors.invalidParams)
          throw new Finding(TAKES_PORT_ID, {
            ...evidenceFrom(response),
            cause: "a listed port's id is refused as invalid",
            expected: 'a result',
          })
        expectEmpty(response, open)

        const { holds, evidence } = await readUntil(
          context,
          { app: context.main, method: lister, withinMs: context.timeoutMs },
          (list) => portsIn(list).some((each) => each.port === port && each.signal !== 'unknown'),
        )
        if (holds) return 'The port was opened, and its signal is known.'
        throw new Finding(SWITCHES, {
          ...evidence,
          cause: 'an open port says that it is not switched to',
          expected: 'a signal other than unknown',
        })
      },
    )

    const closing = check('hdmi-input/close', { ...options, clauses: [IDLE_CLOSE, RESULT] }, async (context) => {
      const [{ port }] = await readPorts(context, lister)
      prerequisite(await context.main.call(open, { portId: port }), open.name)
      expectEmpty(await context.main.call(close), close)

      const again = await context.main.call(close)
      if (again.kind === 'result') return 'Closing succeeded, with and without an open port.'
      throw (
        blockedBy(again) ??
        new Finding(IDLE_CLOSE, {
          ...evidenceFrom(again),
          cause: 'closing fails when no port is open',
          expected: 'a result',
        })
      )
    })

    const unknown = check('hdmi-input/open-unknown-port', { ...options, clauses: [UNKNOWN_PORT] }, async (context) => {
      const response = await context.main.call(open, { portId: absentPort(await readPorts(context, lister)) })
      const blocked = blockedBy(response)
      if (blocked && response.kind === 'error' && response.code !== Errors.unavailable) throw blocked
      if (response.kind === 'error') return 'A port that does not exist was refused.'
      throw new Finding(UNKNOWN_PORT, {
        ...evidenceFrom(response),
        cause: 'a port that does not exist is opened',
        expected: 'an error',
      })
    })
    return [opening, closing, unknown]
  })
}

function expectEmpty(response: Response, method: Method): void {
  const result = prerequisite(response, method.name)
  if (result === null || sameJson(result, {})) return
  throw new Finding(RESULT, {
    ...evidenceFrom(response),
    cause: 'opening or closing has a result that is not empty',
    expected: 'null or {}',
  })
}
