import { CORE_QUIRKS } from './core-quirks.js'
import { CORE_FAULTS } from './core.js'
import { PROVIDER_FAULTS, PROVIDER_QUIRKS } from './providers.js'

/** Defects that can be switched on, each of which some check must catch. Most come from real gateways. */
export const FAULTS = {
  ...CORE_FAULTS,
  ...PROVIDER_FAULTS,
}

/** Habits of real targets that break no clause, or that only a careless tester provokes. None may raise a finding. */
export const QUIRKS = {
  ...CORE_QUIRKS,
  ...PROVIDER_QUIRKS,
}

export type Fault = keyof typeof FAULTS
export type Quirk = keyof typeof QUIRKS
