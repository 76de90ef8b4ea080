// What a profile says about a target. schemas/profile.schema.json describes the file.
import type { Hazard } from '../spec/method-facts.js'
import type { Dialect } from '../spec/model.js'
import type { Limits } from '../wire/line.js'
import type { Timeouts } from './device-manifest.js'
import type { DriverName } from './driver.js'

export const PROFILE_FORMAT_VERSION = 1

export interface Profile {
  url?: string
  driver?: DriverName
  dialect?: Dialect
  openrpc?: string[]
  deviceManifest?: string
  timeoutMs?: number
  timeouts?: Timeouts
  limits?: Partial<Limits> & { graceMs?: number }
  tls?: { ca?: string; insecure?: boolean }
  ripple?: { secureUrl?: string }
  mockFirebolt?: { httpUrl?: string }
  apps?: Record<string, { url?: string; permissions?: string[] }>
  methods?: Record<string, { hazards?: Hazard[] }>
}
