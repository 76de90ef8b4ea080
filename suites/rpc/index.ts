import type { Draft } from '../draft-suite.js'
import { eventChecks } from './events.js'
import { interfaceChecks } from './interfaces.js'
import { handshakeFor, requestChecks } from './requests.js'

export const rpc: Draft = {
  name: 'rpc',
  summary: 'The duplex protocol: exact names, one response, events as notifications, providers as servers.',
  revision: 'cc260cc4',
  dialect: 'bidirectional',
  protocols: handshakeFor,
  // The example's methods matter here only for the protocol that they use.
  generates: ({ id }) => id.startsWith('rpc/methods-implemented/'),
  checks: (spec, controls) => [...requestChecks(spec), ...eventChecks(spec, controls), ...interfaceChecks(spec)],
}
