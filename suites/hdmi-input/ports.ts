// Reading the list of ports, which every check of this suite begins with.
import { Finding, notApplicable, type CheckContext } from '../../src/engine/api.js'
import { isObject, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { readOnce, readUntil } from '../common/readings.js'

export type Port = JsonObject & { port: string }

/** The check that the list is sound, which those that pick a port from it depend on. */
export const LISTED = 'hdmi-input/ports'

export const PORT_ID = /^HDMI\d+$/
export const SIGNALS: Json[] = ['unknown', 'none', 'stable', 'unstable', 'unsupported']

/** What a port's description depends on: the open port, the settings, and the source. */
export const PORT_STATE = [
  'HDMIInput',
  'HDMIInput.edidVersion',
  'HDMIInput.onEdidVersionChanged',
  'HDMIInput.onAutoLowLatencyModeCapableChanged',
  'HDMIInput.onConnectionChanged',
  'HDMIInput.onSignalChanged',
  'HDMIInput.onAutoLowLatencyModeSignalChanged',
]

export function portsIn(list: Json): Port[] {
  return [list].flat().filter((each): each is Port => isObject(each) && typeof each.port === 'string')
}

/** The ports, those with a source first. */
export async function readPorts(context: CheckContext, lister: Method): Promise<[Port, ...Port[]]> {
  const ports = portsIn((await readOnce(context, lister)).value)
  const [first, ...rest] = ports.sort((a, b) => Number(b.connected === true) - Number(a.connected === true))
  if (!first) throw notApplicable('the device has no HDMI input')
  return [first, ...rest]
}

export function absentPort(ports: Port[]): string {
  return `HDMI${Math.max(98, ...ports.map(({ port }) => Number(port.slice(4)) || 0)) + 1}`
}

export interface Shown {
  port: string
  name: string
  value: Json
  clause: string
  cause: string
}

/** Hardware takes longer than a stored setting, so a port gets as long as a reply does. */
export async function expectShown(context: CheckContext, lister: Method, shown: Shown): Promise<void> {
  const { port, name, value, clause, cause } = shown
  const source = { app: context.main, method: lister, withinMs: context.timeoutMs }
  const { holds, evidence } = await readUntil(context, source, (list) =>
    portsIn(list).some((each) => each.port === port && each[name] === value),
  )
  if (!holds)
    throw new Finding(clause, { ...evidence, cause, expected: `${name}: ${JSON.stringify(value)} for the port` })
}
