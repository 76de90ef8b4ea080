// The apps that the platform knows: their permissions, timeouts, sessions, and when each was launched and focused.
import { randomUUID } from 'node:crypto'
import type { Json, JsonObject } from '../spec/json.js'
import type { Subscription } from './client.js'
import { textParam, type Controls, type Part } from './part.js'

export const DEFAULT_TIMEOUTS = {
  appReadyMs: 30_000,
  appFinishedMs: 10_000,
  providerMs: 15_000,
  appActivateMs: 20_000,
  appDeactivateMs: 10_000,
  appSuspendMs: 10_000,
  appResumeMs: 10_000,
  appUnloadMs: 10_000,
  loadingScreenMs: 10_000,
}

export interface AppRecord {
  id: string
  /** Without a list, it is permitted everything. */
  permissions?: ReadonlySet<Json>
  timeouts: typeof DEFAULT_TIMEOUTS
  /** Ticks of one counter, so later is greater. An app that only connects counts as launched then. */
  launchedAt: number
  focusedAt?: number
  /** The intent that it was launched with. */
  intent?: Json
}

export class Apps implements Part {
  readonly sessions = new Map<string, { appId: string; subscriptions: Set<Subscription> }>()
  readonly #records = new Map<string, AppRecord>()
  #ticks = 0

  readonly controls: Controls = {
    install: (params) => this.#install(params),
    focus: (params) => this.focus(textParam(params, 'appId')),
  }

  get(id: string): AppRecord {
    const record = this.#records.get(id) ?? { id, timeouts: DEFAULT_TIMEOUTS, launchedAt: ++this.#ticks }
    this.#records.set(id, record)
    return record
  }

  /** Returns the app's session. */
  launch(appId: string, intent: Json | undefined): string {
    Object.assign(this.get(appId), { launchedAt: ++this.#ticks, focusedAt: undefined, intent })
    const session = randomUUID()
    this.sessions.set(session, { appId, subscriptions: new Set() })
    return session
  }

  focus(appId: string): void {
    this.get(appId).focusedAt = ++this.#ticks
  }

  #install(params: JsonObject): void {
    const record = this.get(textParam(params, 'appId'))
    record.permissions = Array.isArray(params.permissions) ? new Set(params.permissions) : undefined
    const timeouts = Object.entries(DEFAULT_TIMEOUTS).map(([name, usual]) => [
      name,
      typeof params[name] === 'number' ? params[name] : usual,
    ])
    record.timeouts = Object.fromEntries(timeouts) as typeof DEFAULT_TIMEOUTS
  }
}
