// The profile's part for this suite. schemas/profile.schema.json has checked its form.
import type { Service } from '../../src/engine/api.js'

/** A request's parameters. A list is a repeated key. */
export type RequestParams = Record<string, string | string[]>

export interface DeviceSettings {
  thunderUrl: string
  listen: { host?: string; port: number; cert?: string; key?: string }
  runningFilename?: string
  startMs?: number
  quietMs?: number
  retryMs?: number
  delayMs?: number
}

export interface Settings {
  matching?: RequestParams
  unmatched?: RequestParams
  headers?: Record<string, string>
  proxied?: boolean
  bothLocations?: boolean
  device?: DeviceSettings
}

export const settingsOf = (service: Service): Settings => service.settings

/** They suit the reference client, whose retries are 60 s apart. */
export const DEFAULT_WAITS = { startMs: 90_000, quietMs: 75_000, retryMs: 180_000, delayMs: 50_000 }
