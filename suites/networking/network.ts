// The draft's methods, and reading them with every value held against its schema.
import { Finding, prerequisite, sentence, type CheckContext, type Evidence } from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import type { Schema } from '../../src/spec/schema.js'
import { shapesOf } from '../../src/spec/shapes.js'

export type Network = Record<
  'status' | 'interfaces' | 'ip' | 'wifi' | 'onStatus' | 'onInterface' | 'onIp' | 'onSignal',
  Method
>

export type Interface = JsonObject & {
  interfaceName: string
  type: string
  connectionState: string
  preferred: boolean
}
export type Addresses = JsonObject & { ipv4Addresses: string[]; ipv6Addresses: string[] }
export type Seen = Required<Pick<Evidence, 'actual' | 'frames'>>

export interface Read<T> {
  value: T
  seen: Seen
}

/** The clause that lists the members of each method's result or payload. */
const SHAPES: Record<string, string> = {
  'Network.connectionStatus': 'networking.status-members',
  'Network.interfaces': 'networking.interface-members',
  'Network.ipProperties': 'networking.ip-members',
  'Network.wifiStatus': 'networking.wifi-members',
  'Network.onStatusChanged': 'networking.status-event',
  'Network.onInterfaceChanged': 'networking.interface-event',
  'Network.onIpPropertiesChanged': 'networking.ip-event',
  'Network.onWifiSignalStrengthChange': 'networking.signal-members',
}

export const ENUMS = {
  state: 'networking.connection-states',
  type: 'networking.interface-types',
  ethernet: 'networking.ethernet-standards',
  wireless: 'networking.wireless-standards',
}

export const shapeClause = ({ name }: Method): string => SHAPES[name] ?? 'methods.result'

/** Holds a result or a payload against its schema. A word that its enumeration lacks breaks that one's clause. */
export function expectShape({ spec: { schemas } }: CheckContext, method: Method, value: Json, seen: Seen): void {
  const [problem] = schemas.problems(method.result, value, 'value')
  if (!problem) return
  const formOf = (schema: Schema): Schema => shapesOf(schemas, schema)[0]?.schema ?? {}
  const whole = formOf(method.result)
  const { properties = {} } = formOf([whole.items ?? whole].flat()[0] ?? {})
  const [enumeration] = [value].flat().flatMap((entry) => {
    const capability = member(entry, 'type') === 'wifi' ? ENUMS.wireless : ENUMS.ethernet
    return Object.entries({ connectionState: ENUMS.state, type: ENUMS.type, mode: ENUMS.wireless, capability })
      .filter(([name]) => {
        const word = member(entry, name)
        return typeof word === 'string' && !schemas.accepts(properties[name] ?? {}, word)
      })
      .map(([, clause]) => clause)
  })
  throw new Finding(enumeration ?? shapeClause(method), {
    ...seen,
    cause: enumeration ? 'a value is not in its enumeration' : 'a value does not satisfy its schema',
    message: sentence(`from ${method.name}, the ${problem.text}`),
    expected: `a value that satisfies the schema of ${method.name}`,
  })
}

export const DBM = 'networking.signal-in-dbm'

/** No radio receives more than a milliwatt, which is 0 dBm. */
export function expectDbm(strengths: (Json | undefined)[], seen: Seen): void {
  if (!strengths.some((each) => typeof each === 'number' && each > 0)) return
  throw new Finding(DBM, { ...seen, cause: "the signal's strength is not in dBm", expected: 'a number up to 0' })
}

/** Reads a method as a step towards checking something else. */
export async function read<T extends Json = JsonObject>(
  context: CheckContext,
  method: Method,
  interfaceName?: string,
): Promise<Read<T>> {
  const response = await context.main.call(method, interfaceName === undefined ? {} : { interfaceName })
  const value = prerequisite(response, method.name)
  const seen = { actual: { value }, frames: response.frames }
  expectShape(context, method, value, seen)
  return { value: value as T, seen }
}

export const readInterfaces = (context: CheckContext, { interfaces }: Network): Promise<Read<Interface[]>> =>
  read<Interface[]>(context, interfaces)

export const isUp = ({ connectionState }: Interface): boolean => connectionState === 'connected'
export const isDown = ({ connectionState }: Interface): boolean => connectionState === 'disconnected'
export const isWireless = ({ type }: Interface): boolean => type === 'wifi'
