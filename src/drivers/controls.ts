// What a driver, or a profile's hook, can make a target do. Firebolt itself has no way to ask for any of it.
import type { Json, JsonObject } from '../spec/json.js'
import type { AppState, Hazard, Lifecycle2State } from '../spec/method-facts.js'
import type { Role } from '../spec/model.js'

export type AppManagerStep =
  | 'load'
  | 'activate'
  | 'deactivate'
  | 'background'
  | 'suspend'
  | 'resume'
  | 'unload'
  | 'terminate'
  | 'state'
  | 'presentation'

/** Each action's parameters. */
export type Actions = {
  /** `initializing` launches the app, and may return the URL for it to connect to. `terminated` ends it. */
  lifecycle: { appId: string; state: AppState | 'terminated'; intent?: Json }
  /**
   * The lifecycle draft's launcher. It begins the step, and does not wait for the app. One that loads the app may
   * return the URL for it to connect to. `state` and `presentation` change nothing, and return the app's.
   */
  'app-manager': { appId: string; step: AppManagerStep; target?: 'foreground' | 'background'; intent?: Json }
  /** Moves an app that `lifecycle` has launched to one of Firebolt 8's states. */
  lifecycle2: { appId: string; state: Lifecycle2State }
  focus: { appId: string }
  /** Hands an intent to an app that is running. */
  intent: { appId: string; intent: Json }
  /** `draft` is given for an event that this draft redefines. */
  events: { event: string; context: JsonObject; payload: Json; appIds: string[]; draft?: string }
  availability: { capability: string; available: boolean }
  support: { capability: string; supported: boolean }
  /** A policy as a device manifest writes it, or null to remove it. */
  'grant-policy': { capability: string; role: Role; policy: Json }
  /** What is plugged into a port. Members that are left out stay as they are. */
  hdmi: { port: string; connected?: boolean; signal?: string; autoLowLatencyModeSignalled?: boolean }
  /** How the device is connected. With `no-address` a link is up and has none. The signal is in dBm. */
  network: { connection: 'wired' | 'wireless' | 'offline' | 'no-address'; signalStrength?: number }
  /** The screen that the device has. May return the kind that it had before. */
  display: { kind: 'built-in' | 'external' | 'none' }
  /** What one of an app's media pipelines holds. The formats are as `MediaInfo` reports them. */
  playback: {
    appId?: string
    pipeline: number
    state: 'playing' | 'paused' | 'stopped'
    video?: JsonObject
    audio?: JsonObject
  }
  power: { state: 'active' | 'standby' }
  /** Changes a setting that has no setter, as the device's own menu would. `restores` marks the call that puts it back. */
  preference: { property: string; value: Json; restores?: true }
}
export type Action = keyof Actions

export const ACTION_HAZARDS: Record<Action, Hazard[]> = {
  lifecycle: ['lifecycle'],
  'app-manager': ['lifecycle'],
  lifecycle2: ['lifecycle'],
  focus: ['lifecycle'],
  intent: ['lifecycle'],
  events: [],
  availability: ['disruptive'],
  support: ['disruptive'],
  'grant-policy': ['disruptive'],
  hdmi: ['disruptive'],
  network: ['disruptive'],
  display: ['disruptive'],
  playback: ['disruptive'],
  power: ['disruptive'],
  preference: ['settings'],
}

/** What a driver can vouch for without doing anything. */
export type Trait = 'apps' | 'permissions' | 'launcher' | 'event-context'

export type Control = Action | Trait

const hook = (what: string, name: Action): string =>
  `a way to ${what}: a driver that has one, or "hooks.${name}" in a profile`

/** Each control, with what a user can do to get it. */
export const CONTROLS: Record<Control, string> = {
  apps: 'a second app: list one with its own url under "apps" in a profile',
  permissions: 'apps with known permissions: declare them under "apps" in a profile',
  launcher: "the target's own launcher, whose part the tool plays here",
  'event-context': 'a driver that can cause an event for one context',
  lifecycle: hook('launch and move apps', 'lifecycle'),
  'app-manager': hook("take apps through the lifecycle draft's steps", 'app-manager'),
  lifecycle2: hook("move apps between Firebolt 8's states", 'lifecycle2'),
  focus: hook('give an app focus', 'focus'),
  intent: hook('send an app an intent', 'intent'),
  events: hook('cause events', 'events'),
  availability: hook('make a capability unavailable', 'availability'),
  support: hook('make a capability unsupported', 'support'),
  'grant-policy': hook('set a grant policy', 'grant-policy'),
  hdmi: hook('change what is plugged into an HDMI port', 'hdmi'),
  network: hook("change the device's network connection", 'network'),
  display: hook('connect and disconnect a display', 'display'),
  playback: hook('play media in an app', 'playback'),
  power: hook('put the device in standby', 'power'),
  preference: hook("change a setting from the device's own menu", 'preference'),
}

export const isAction = (control: string): control is Action => Object.hasOwn(ACTION_HAZARDS, control)
