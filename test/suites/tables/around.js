const impatient = { timeoutMs: 700 }
const CAPTIONS = 'Accessibility.closedCaptionsSettings'

/** The whole suite runs, to show that no other check has a finding. */
const service = (fault, name, verdict, { clause = name, ...options } = {}) => [
  fault,
  [`ripple-services/${name}`],
  verdict,
  `ripple-services.${clause}`,
  { ...impatient, also: ['ripple-services'], ...options },
]
const context = (fault, name, getter, options) => [
  fault,
  [`user-context/${name}/${getter}`],
  'warn',
  `user-context.${name}`,
  options,
]

export const FAULTS = [
  service('hangs-up-on-services', 'handshake', 'fail'),
  service('forgets-services', 'handshake', 'fail'),
  service('bare-service-requests', 'request', 'fail'),
  service('drops-service-params', 'request', 'fail', { profile: { 'ripple-services': { params: { n: 1 } } } }),
  service('no-service-context', 'request', 'warn', { clause: 'context' }),
  service('drops-service-results', 'result', 'fail', { also: [] }),
  service('wraps-service-results', 'result', 'fail'),
  service('service-replies-in-order', 'overlapping-calls', 'fail', { also: [] }),
  service('masks-service-errors', 'error', 'fail', { also: [] }),
  service('keeps-displaced-services', 'duplicate-id', 'warn', { also: [] }),
  service('displaced-service-takes-id', 'duplicate-id', 'warn', { also: [] }),
  service('services-outlive-sockets', 'after-leaving', 'fail', { also: [] }),
  service('strands-service-calls', 'leaving-mid-call', 'warn', { also: [] }),
  service('odd-service-registration', 'register', 'warn', { also: ['ripple-services/unregister'] }),
  service('ignores-service-unregister', 'unregister', 'warn', { also: [] }),

  context('wrong-result-type:Accessibility.highContrastUI', 'keys', 'Accessibility.highContrastUI'),
  context(`ignores-permissions:${CAPTIONS}`, 'getters-private', CAPTIONS),
  context('ignores-permissions:ClosedCaptions.fontFamily', 'getters-private', CAPTIONS),
  context('ignores-permissions:ClosedCaptions.onEnabledChanged', 'events-private', CAPTIONS),
  context(
    'ignores-permissions:Accessibility.onHighContrastUIChanged',
    'events-private',
    'Accessibility.highContrastUI',
  ),
  context('events-to-everyone', 'events-private', CAPTIONS),
  context('events-to-everyone', 'events-private', CAPTIONS, { dialect: 'bidirectional' }),
]

export const PASSING_QUIRKS = [
  ['first-service-stays', ['ripple-services/duplicate-id']],
  ['slow-service-handshake', ['ripple-services/duplicate-id']],
]

const skipping = (quirk, name, verdict, reason) => [
  quirk,
  `ripple-services/${name}`,
  verdict,
  reason,
  { ...impatient, only: [`ripple-services/${name}`] },
]

export const SKIPPING_QUIRKS = [
  skipping('routes-no-services', 'result', 'not-run', /"ripple-services.method" and "ripple-services.serviceId"/),
  skipping('routes-to-other-service', 'handshake', 'not-run', /does not route/),
  skipping('no-service-registration', 'unregister', 'not-applicable', /optional/),
]
