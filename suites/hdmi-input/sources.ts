// Changes at the other end of the cable: each is announced, and shows in ports().
import {
  check,
  Finding,
  notRun,
  prerequisite,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Subscription,
} from '../../src/engine/api.js'
import { isObject, member, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { heardOn, listenInNewApp, payloadsOf, refuseGarbled } from '../common/listening.js'
import { readUntil } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { expectShown, LISTED, PORT_ID, PORT_STATE, portsIn, readPorts, SIGNALS, type Port } from './ports.js'

type Aspect = 'connected' | 'signal' | 'autoLowLatencyModeSignalled'

interface Change {
  /** The check's name, and the stem of its clauses' ids. */
  name: string
  event: string
  aspect: Aspect
  /** The clause of the port's member. */
  shownAs: string
  /** Two values, to go from one to the other and back. */
  values: [string, string] | [boolean, boolean]
}

const CHANGES: Change[] = [
  {
    name: 'connection',
    event: 'HDMIInput.onConnectionChanged',
    aspect: 'connected',
    shownAs: 'port-connected',
    values: [false, true],
  },
  {
    name: 'signal',
    event: 'HDMIInput.onSignalChanged',
    aspect: 'signal',
    shownAs: 'port-signal',
    values: ['none', 'stable'],
  },
  {
    name: 'allm-signal',
    event: 'HDMIInput.onAutoLowLatencyModeSignalChanged',
    aspect: 'autoLowLatencyModeSignalled',
    shownAs: 'port-allm-signalled',
    values: [true, false],
  },
]

export function sourceChecks(spec: Specification, lister: Method): Check[] {
  return CHANGES.flatMap((change) =>
    withMethods(spec, [change.event, 'HDMIInput.open'], (event, open) => changeCheck(change, lister, event, open)),
  )
}

function changeCheck(change: Change, lister: Method, event: Method, open: Method): Check {
  const { name, aspect, values } = change
  const parts = ['event', 'payload', 'port', 'port-pattern', 'value', ...(aspect === 'signal' ? ['values'] : [])]
  const clause = `hdmi-input.${change.shownAs}`
  const options: CheckOptions = {
    calls: [lister, event, ...(aspect === 'connected' ? [] : [open])],
    clauses: [...parts.map((part) => `hdmi-input.${name}-${part}`), clause],
    needs: ['hdmi'],
    dependsOn: [LISTED, ...implemented(event)],
    touches: PORT_STATE,
    stage: 'events',
  }
  return check(`hdmi-input/${name}`, options, async (context) => {
    const before =
      aspect === 'connected' ? (await readPorts(context, lister))[0] : await watchedPort(context, lister, open)
    if (aspect === 'autoLowLatencyModeSignalled' && before.autoLowLatencyModeCapable !== true)
      throw notRun('the port does not offer ALLM: give it EDID 2.0 and turn autoLowLatencyModeCapable on')
    const { port } = before
    const subscription = await listenInNewApp(context, event)

    for (const value of before[aspect] === values[0] ? values.toReversed() : values) {
      subscription.forget()
      await setSource(context, before, aspect, value)
      await expectAnnouncement(change, subscription, port, value)
      await expectShown(context, lister, {
        port,
        name: aspect,
        value,
        clause,
        cause: `a port's ${aspect} does not follow its source`,
      })
    }
    return 'Both changes were announced, and showed in the list of ports.'
  })
}

/** Changes the port's source until the check ends. */
export async function setSource(context: CheckContext, before: Port, aspect: Aspect, value: Json): Promise<void> {
  context.controlAfterwards('hdmi', { port: before.port, [aspect]: before[aspect] })
  await context.control('hdmi', { port: before.port, [aspect]: value })
}

/** A port with a source, which is plugged in for the purpose if there is none. */
export async function connectedPort(context: CheckContext, lister: Method): Promise<Port> {
  const [port] = await readPorts(context, lister)
  if (port.connected !== true) await setSource(context, port, 'connected', true)
  return port
}

/** A device sees the signal only of the port that it is switched to. */
async function watchedPort(context: CheckContext, lister: Method, open: Method): Promise<Port> {
  const { port } = await connectedPort(context, lister)
  prerequisite(await context.main.call(open, { portId: port }), open.name)
  const find = (list: Json): Port | undefined =>
    portsIn(list).find((each) => each.port === port && each.signal !== 'unknown')
  const source = { app: context.main, method: lister, withinMs: context.timeoutMs }
  const found = find((await readUntil(context, source, (list) => find(list) !== undefined)).value)
  if (!found) throw notRun('the device did not switch to the port', 'See hdmi-input/open.')
  return found
}

async function expectAnnouncement(
  change: Change,
  subscription: Subscription,
  port: string,
  value: Json,
): Promise<void> {
  const { name, aspect } = change
  // The requirements' prose has a shorter name for the ALLM flag than their example and the schema.
  const valueIn = (payload: Json): Json | undefined =>
    member(payload, aspect) ?? member(payload, aspect.replace(/Signalled$/, ''))
  const flawOf = (payload: Json): [part: string, cause: string] | undefined => {
    if (!isObject(payload)) return ['payload', 'is not an object']
    if (typeof payload.port !== 'string') return ['port', 'names no port']
    if (!PORT_ID.test(payload.port)) return ['port-pattern', 'has a malformed port id']
    if (typeof valueIn(payload) !== typeof value) return ['value', 'lacks the new value']
    return aspect === 'signal' && !SIGNALS.includes(payload.signal ?? null)
      ? ['values', 'has an unknown signal state']
      : undefined
  }
  // Real hardware passes through other states on its way, and other ports have events of their own.
  const isAboutPort = (payload: Json): boolean => member(payload, 'port') === port
  const isAwaited = (payload: Json): boolean => isAboutPort(payload) && valueIn(payload) === value
  await subscription.wait({
    until: () => payloadsOf(subscription).some((payload) => isAwaited(payload) || flawOf(payload)),
  })

  subscription.events.forEach(refuseGarbled)
  const heard = payloadsOf(subscription)
  const flaw = heard.map(flawOf).find(Boolean)
  if (!flaw && heard.some(isAwaited)) return
  const [part, cause] =
    flaw ??
    (heard.length === 0
      ? ['event', 'does not come']
      : heard.some(isAboutPort)
        ? ['value', 'has another value']
        : ['port', 'names another port'])
  throw new Finding(`hdmi-input.${name}-${part}`, {
    cause: `the event for a change at a port ${cause}`,
    expected: `${subscription.method.name} with the port and ${aspect}: ${JSON.stringify(value)}`,
    ...heardOn(subscription),
  })
}
