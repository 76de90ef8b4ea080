const row = (verdict) => (fault, names, clause, options) => [
  fault,
  names.map((name) => `lifecycle2/${name}`),
  verdict,
  clause,
  options,
]
const [fails, warns] = [row('fail'), row('warn')]
const impatient = { timeoutMs: 1000 }
const [STATE, CLOSE, EVENT] = ['Lifecycle2.state', 'Lifecycle2.close', 'Lifecycle2.onStateChanged']

const TRANSITIONS = [
  'initializing-to-paused',
  'paused-to-active',
  'active-to-paused',
  'paused-to-suspended',
  'suspended-to-paused',
  'suspended-to-hibernated',
  'hibernated-to-suspended',
  'paused-to-terminating',
]
const STATES = ['state-paused', 'state-active', 'state-suspended', 'state-hibernated']
const ENDING = ['close-unload', 'close-kill-reload', 'close-kill-reactivate']

const generated = (fault, family, method, clause, options) =>
  fails(`${fault}:${method}`, [`${family}/${method}`], clause, options)

export const FAULTS = [
  fails('state2-stuck', STATES, 'lifecycle2.state', impatient),
  fails('state2-announced-early', ['event-after-transition'], 'lifecycle2.event-after-transition'),
  fails('history-silent', TRANSITIONS, 'lifecycle2.event', impatient),
  fails('history-wrong-old-state', TRANSITIONS, 'lifecycle2.event', { dialect: 'bidirectional' }),
  fails('history-wrong-new-state', ['paused-to-active'], 'lifecycle2.event', impatient),
  fails('history-unknown-state', ['paused-to-active'], 'lifecycle2.event'),
  fails('history-twice', TRANSITIONS, 'lifecycle2.event'),
  fails(`wrong-payload:${EVENT}`, ['paused-to-active'], 'lifecycle2.event', impatient),
  warns('history-lacks-old-state', ['paused-to-active'], 'lifecycle2.both-states'),
  fails('history-to-everyone', ['own-app-only'], 'lifecycle2.own-app-only'),
  fails('close2-ignored', ['close-deactivate', ...ENDING], 'lifecycle2.close', impatient),
  warns('close2-only-deactivates', ENDING, 'lifecycle2.close-type', impatient),
  warns('deactivate-unloads', ['close-deactivate'], 'lifecycle2.close-type'),

  generated('missing-method', 'methods-implemented', STATE, 'methods.implemented'),
  generated('wrong-result-type', 'methods-examples', STATE, 'methods.result'),
  generated('refuses-last-enum-value', 'methods-enum-values', CLOSE, 'methods.valid-call'),
  generated('ignores-required', 'methods-missing-param', EVENT, 'methods.invalid-params'),
  generated('ignores-types', 'methods-wrong-type', EVENT, 'methods.invalid-params'),
  generated('ignores-enums', 'methods-outside-enum', CLOSE, 'methods.invalid-params'),
  generated('bare-acknowledgement', 'events-acknowledgement', EVENT, 'events.acknowledgement'),
  warns(`event-on-subscribe:${EVENT}`, [`events-quiet-on-subscribe/${EVENT}`], 'events.only-on-occurrence'),
  generated('never-fires', 'events-delivery', EVENT, 'events.delivered', impatient),
  generated('ignores-unsubscribe', 'events-unsubscription', EVENT, 'events.unsubscription'),
  generated('subscriptions-add-up', 'events-double-subscription', EVENT, 'events.once-per-occurrence'),
  generated('events-to-everyone', 'events-connection-isolation', EVENT, 'events.connection-isolation', {
    alsoFails: ['json-rpc/no-unsolicited-frames'],
  }),
  generated('crossed-events', 'events-event-isolation', EVENT, 'events.event-isolation'),
]

export const PASSING_QUIRKS = [
  ['history-batched', ['lifecycle2'], { dialect: 'bidirectional' }],
  ['kills-without-events', ['lifecycle2']],
  ['trailing-events', ['lifecycle2']],
]
