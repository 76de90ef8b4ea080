// What a profile says about a target. schemas/profile.schema.json describes the file.
import { isObject, type JsonObject } from '../spec/json.js'
import type { Hazard } from '../spec/method-facts.js'
import type { Declarations, Dialect } from '../spec/model.js'
import type { Limits } from '../wire/line.js'
import type { Action } from './controls.js'
import type { Timeouts } from './device-manifest.js'
import type { DriverName } from './driver.js'

export const PROFILE_FORMAT_VERSION = 1

/** Exactly one of `command`, `http` and `operator`. */
export interface Hook {
  command?: string[]
  http?: { url: string; method?: string; headers?: Record<string, string> }
  operator?: string
  timeoutMs?: number
}

export interface Profile extends Declarations {
  /** Where the file is, and so where its commands run. */
  folder?: string
  hooks?: Partial<Record<Action, Hook>>
  /** What reports call the device. */
  name?: string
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
  appGateway?: { app?: string; thunderUrl?: string; token?: string }
  mockFirebolt?: { httpUrl?: string }
  apps?: Record<string, { url?: string; permissions?: string[] }>
  methods?: Record<string, { hazards?: Hazard[] }>
}

/** The part that is named after a service's suite. */
export function serviceSettingsOf(profile: Profile, suite: string): JsonObject {
  const own: unknown = Object.entries(profile).find(([key]) => key === suite)?.[1]
  return isObject(own) ? own : {}
}
