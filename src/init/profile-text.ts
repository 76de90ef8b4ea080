// The commented profile that `init` writes.
import { stringify } from 'yaml'
import { APP_GATEWAY_LIMITS } from '../drivers/app-gateway.js'
import type { DriverName } from '../drivers/driver.js'
import { PROFILE_FORMAT_VERSION, type Profile } from '../drivers/profile.js'
import { printable } from '../report/text.js'
import type { Implementation } from './probe.js'

/** Only drivers that need nothing but the URL: the others would fail on a port that nobody has named yet. */
export const DRIVER_OF: Partial<Record<Implementation, DriverName>> = {
  Ripple: 'ripple',
  'firebolt-conformance serve': 'reference',
}

const ADVICE: Record<Implementation, (host: string) => string> = {
  Ripple: (host) => `
# A copy of the device's /etc/firebolt-device-manifest.json tells what it supports, and which getters prompt the user.
# deviceManifest: firebolt-device-manifest.json

# Apps that the device knows, and what each is permitted, give the control "permissions".
# apps:
#   lab.none: { permissions: [] }
#   lab.user: { permissions: ['xrn:firebolt:capability:device:name'] }

# With those apps, Ripple's secure socket gives "lifecycle" and "intent".
# ripple: { secureUrl: 'ws://${host}:3473' }`,
  AppGateway: (host) => `
# Quick subscriptions can crash this gateway, and one slow call stalls the others.
${stringify({ limits: APP_GATEWAY_LIMITS })}
# Once Thunder's port is forwarded, this driver gives the controls "apps" and "preference". With installed apps
# that make no Firebolt calls of their own, it also gives "lifecycle", "lifecycle2" and "focus".
# driver: app-gateway
# appGateway: { thunderUrl: 'http://${host}:9998/jsonrpc' }
# apps: { lab.one: {}, lab.two: {} }`,
  'Mock Firebolt': (host) => `
# Given the address of the mock's HTTP API, this driver gives the control "events", and each app a user of its own.
# driver: mock-firebolt
# mockFirebolt: { httpUrl: 'http://${host}:3333' }`,
  'firebolt-conformance serve': () => '',
  unknown: (host) => `
# Further apps, each with its own URL and what it is permitted, give the controls "apps" and "permissions".
# apps:
#   lab.user:
#     url: ws://${host}:3473/?appId=lab.user
#     permissions: ['xrn:firebolt:capability:device:name']`,
}

const OPTIONAL_KEYS = `
# A hook supplies a control with a command, an HTTP request or a prompt for the operator.
# hooks:
#   lifecycle: { command: [./move-app, '{appId}', '{state}'] }

# What the device does not support. A run checks that it refuses each properly.
# unsupported:
#   capabilities: ['xrn:firebolt:capability:protocol:wifi']
#   methods: [Localization.latlon]
#   values:
#     Authentication.token: { type: [distributor] }

# Values that are real on this device, by module or by method, in place of the examples'.
# values:
#   HDMIInput: { port: HDMI1, portId: HDMI1 }
#   Discovery.launch: { appId: lab.user }

# How quickly it must answer, in milliseconds.
# responseTimes:
#   defaultMs: 500
#   methods: { Device.name: 100 }`

export interface ProfileDraft {
  implementation: Implementation
  host: string
  keys: Pick<Profile, 'url' | 'driver' | 'dialect' | 'openrpc' | 'timeoutMs'>
  /** Paragraphs, as lines, for the top of the file. */
  comments: string[][]
}

export function profileText({ implementation, host, keys, comments }: ProfileDraft): string {
  const head = [['Written by "firebolt-conformance init". Paths are relative to this file.'], ...comments]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `# ${printable(line)}`).join('\n'))
    .join('\n#\n')
  const body = stringify({ formatVersion: PROFILE_FORMAT_VERSION, ...keys }, { lineWidth: 0 })
  const parts = [head, body, ADVICE[implementation](host), OPTIONAL_KEYS].map((part) => part.trim())
  return `${parts.filter(Boolean).join('\n\n')}\n`
}
