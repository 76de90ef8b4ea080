import { CORE_FAULTS, CORE_QUIRKS } from './core.js'
import { DECLARATION_FAULTS } from './declarations.js'
import { DEVICE_FAULTS, DEVICE_QUIRKS } from './device.js'
import { DOMAIN_FAULTS, DOMAIN_QUIRKS } from './domain.js'
import { GATING_FAULTS, GATING_QUIRKS } from './gating.js'
import { GRANT_FAULTS, GRANT_QUIRKS } from './grants.js'
import { LIFECYCLE_FAULTS, LIFECYCLE_QUIRKS } from './lifecycle.js'
import { LIFECYCLE_DRAFT_FAULTS, LIFECYCLE_DRAFT_QUIRKS } from './lifecycle-draft.js'
import { LIFECYCLE2_FAULTS, LIFECYCLE2_QUIRKS } from './lifecycle2.js'
import { MEDIA_FAULTS, MEDIA_QUIRKS } from './media.js'
import { NETWORK_FAULTS, NETWORK_QUIRKS } from './network.js'
import { PROTOCOL_FAULTS, PROTOCOL_QUIRKS } from './protocol.js'
import { PROVIDER_FAULTS, PROVIDER_QUIRKS } from './providers.js'
import { ROUTING_FAULTS, ROUTING_QUIRKS } from './service-routing.js'
import { THUNDER_FAULTS, THUNDER_QUIRKS } from './thunder.js'
import { XCONF_FAULTS, XCONF_QUIRKS } from './xconf.js'

/** Defects that can be switched on, each of which some check must catch. Most come from real gateways. */
export const FAULTS = {
  ...CORE_FAULTS,
  ...GATING_FAULTS,
  ...LIFECYCLE_FAULTS,
  ...LIFECYCLE_DRAFT_FAULTS,
  ...LIFECYCLE2_FAULTS,
  ...DOMAIN_FAULTS,
  ...NETWORK_FAULTS,
  ...DEVICE_FAULTS,
  ...XCONF_FAULTS,
  ...GRANT_FAULTS,
  ...THUNDER_FAULTS,
  ...MEDIA_FAULTS,
  ...PROVIDER_FAULTS,
  ...ROUTING_FAULTS,
  ...PROTOCOL_FAULTS,
  ...DECLARATION_FAULTS,
}

/** Habits of real targets that break no clause, or that only a careless tester provokes. None may raise a finding. */
export const QUIRKS = {
  ...CORE_QUIRKS,
  ...GATING_QUIRKS,
  ...LIFECYCLE_QUIRKS,
  ...LIFECYCLE_DRAFT_QUIRKS,
  ...LIFECYCLE2_QUIRKS,
  ...DOMAIN_QUIRKS,
  ...NETWORK_QUIRKS,
  ...DEVICE_QUIRKS,
  ...XCONF_QUIRKS,
  ...GRANT_QUIRKS,
  ...THUNDER_QUIRKS,
  ...MEDIA_QUIRKS,
  ...PROVIDER_QUIRKS,
  ...ROUTING_QUIRKS,
  ...PROTOCOL_QUIRKS,
}

export type Fault = keyof typeof FAULTS
export type Quirk = keyof typeof QUIRKS

export type FaultOrQuirk = Fault | Quirk
