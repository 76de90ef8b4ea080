// What the engine asks of a kind of target. Firebolt itself has no way to launch an app or to cause an event.
import type { Json, JsonObject } from '../spec/json.js'
import type { AppState } from '../spec/method-facts.js'
import type { Connection } from '../wire/connection.js'
import type { Limits } from '../wire/line.js'

export const DRIVER_NAMES = ['generic', 'reference', 'ripple', 'mock-firebolt'] as const
export type DriverName = (typeof DRIVER_NAMES)[number]

/** Each control, with what a user can do to get it. */
export const CONTROLS = {
  apps: 'a second app: list one with its own url under "apps" in a profile',
  lifecycle: 'a driver that launches apps, such as ripple with "ripple.secureUrl" and "apps" in its profile',
  events: 'a driver that can cause events',
  'event-context': 'a driver that can cause an event for one context',
} as const
export type Control = keyof typeof CONTROLS

export interface AppRequest {
  /** Capabilities, with the suffix `[manage]` or `[provide]` for those roles. */
  permissions: string[]
  /** Must not share listeners with the check's first app. */
  other: boolean
  /** Launch the app, and bring it to this state. Only given to a driver with the `lifecycle` control. */
  state?: AppState
}

export interface Admission {
  url: string
  appId?: string
  /** Runs once the app is connected. */
  prepare?: (call: Call) => Promise<void>
  /** Runs once the app's checks are over, before it disconnects. */
  dismiss?: (call: Call) => Promise<void>
  /** Runs last, even if the app could not connect. */
  release?: () => void
}

export interface Emission {
  event: string
  context: JsonObject
  payload: Json
  /** The apps of the check that asks. */
  apps: readonly Admission[]
}

/** Makes a call outside the specification and returns its result. Throws `ControlFailed` on anything else. */
export type Call = (method: string, params: Json, connection?: Connection) => Promise<Json>

/** The driver's way to the target. What it sends shows in the transcript of the check that caused it. */
export interface Link {
  /** On the privileged connection, unless another is given. */
  call: Call
  connect: (url: string, label: string) => Promise<Connection>
  markSecret: (value: string) => void
  timeoutMs: number
}

export interface Driver {
  controls: ReadonlySet<Control>
  limits?: Partial<Limits>
  /** Whether connections to the target's URL share one session, and so one set of listeners. */
  sharesSession?: boolean
  start?: (link: Link) => Promise<void>
  admit: (request: AppRequest, link: Link) => Promise<Admission>
  emit?: (emission: Emission, link: Link) => Promise<void>
}

/** The target did not let the driver do something. The check is not run; nobody is blamed. */
export class ControlFailed extends Error {}

/** The legal way from `initializing` to each state. */
export const PATH_TO_STATE: Record<AppState, AppState[]> = {
  initializing: [],
  inactive: ['inactive'],
  foreground: ['inactive', 'foreground'],
  background: ['inactive', 'background'],
  suspended: ['inactive', 'suspended'],
  unloading: ['inactive', 'unloading'],
}
