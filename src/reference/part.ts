// The platform is made of parts, each of which owns some methods, some controls and some state.
import type { Json, JsonObject } from '../spec/json.js'
import type { Call, Handlers, Subscription } from './client.js'
import { invalidParams } from './rpc-error.js'

export type Controls = Record<string, (params: JsonObject) => Json | void>

export interface Part {
  /** By method name. */
  readonly handlers?: Handlers
  /** By the name that follows `control.` on the control channel. */
  readonly controls?: Controls
  /** Whatever differs from a platform that has just started. */
  readonly state?: JsonObject
}

/** What one part tells the others. */
export interface Happenings {
  state: [appId: string, state: string, previous: string]
  setting: [getter: string, value: Json, context: JsonObject]
  power: [state: string]
  /** An app has begun or ceased to listen to a provider event. */
  providers: []
  /** A subscription has come into force. */
  subscribed: [subscription: Subscription]
  /** A call has met the gate. */
  attempt: [call: Call, wasRefused: boolean]
  /** A call's parameters have been refused. */
  invalid: [call: Call]
}

export function textParam(params: JsonObject, name: string): string {
  const value = params[name]
  if (typeof value !== 'string') throw invalidParams(`${name} must be a string`)
  return value
}

export function choiceParam<T extends string>(values: readonly T[], params: JsonObject, name: string): T {
  const value = values.find((each) => each === params[name])
  if (value === undefined) throw invalidParams(`${name} must be one of ${values.join(', ')}`)
  return value
}

/** Node fires a timer with a longer delay at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1
