import type { Suite } from '../../src/engine/api.js'
import { leavingChecks } from './leaving.js'
import { registrationChecks } from './registration.js'
import { routingChecks } from './routing.js'

export const rippleServices: Suite = {
  name: 'ripple-services',
  summary: 'A service that connects to Ripple gets the calls that are routed to it, and its answers reach the caller.',
  checks: () => [...routingChecks, ...leavingChecks, ...registrationChecks],
}
