const row = (verdict) => (fault, names, clause, options) => [
  fault,
  names.map((name) => `lifecycle2/${name}`),
  verdict,
  clause,
  options,
]
const [fails, warns] = [row('fail'), row('warn')]
const impatient = { timeoutMs: 1000 }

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

export const FAULTS = [
  fails('state2-stuck', STATES, 'lifecycle2.state', impatient),
  fails('state2-announced-early', ['event-after-transition'], 'lifecycle2.event-after-transition'),
  fails('history-silent', TRANSITIONS, 'lifecycle2.event', impatient),
  fails('history-wrong-old-state', TRANSITIONS, 'lifecycle2.event', { dialect: 'bidirectional' }),
  fails('history-wrong-new-state', ['paused-to-active'], 'lifecycle2.event', impatient),
  fails('history-unknown-state', ['paused-to-active'], 'lifecycle2.event'),
  fails('history-twice', TRANSITIONS, 'lifecycle2.event'),
  fails('wrong-payload:Lifecycle2.onStateChanged', ['paused-to-active'], 'lifecycle2.event', impatient),
  warns('history-lacks-old-state', ['paused-to-active'], 'lifecycle2.both-states'),
  fails('history-to-everyone', ['own-app-only'], 'lifecycle2.own-app-only'),
  fails('close2-ignored', ['close-deactivate', ...ENDING], 'lifecycle2.close', impatient),
  warns('close2-only-deactivates', ENDING, 'lifecycle2.close-type', impatient),
  warns('deactivate-unloads', ['close-deactivate'], 'lifecycle2.close-type'),
]

export const PASSING_QUIRKS = [
  ['history-batched', ['lifecycle2'], { dialect: 'bidirectional' }],
  ['kills-without-events', ['lifecycle2']],
  ['trailing-events', ['lifecycle2']],
]
