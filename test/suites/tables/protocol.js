const A = 'pass-through-aggregation'
const search = (verdict) => (fault, names, clause, options) => [
  fault,
  names.map((name) => `${A}/${name}/Content.search`),
  verdict,
  `${A}.${clause}`,
  options,
]
const [fails, warns] = [search('fail'), search('warn')]
const impatient = { timeoutMs: 1000 }
const EVENTS = ['Device.onNameChanged', 'Sky.onSunrise']
const onEvents = (name) => EVENTS.map((event) => `rpc/${name}/${event}`)
const INTERFACE = ['rpc/provider-interface/Sky.provideSun']

export const FAULTS = [
  fails('empty-list-without-provider', ['no-provider'], 'unavailable'),
  fails('wrong-no-provider-code', ['no-provider'], 'unavailable'),
  fails('finds-no-provider', ['one-provider'], 'every-candidate'),
  fails('aggregates-best-only', ['many-providers'], 'every-candidate'),
  fails('omits-caller-id', ['caller-id'], 'caller-id'),
  fails('uncomposed-result', ['item'], 'items-composed'),
  fails('first-answer-wins', ['all-results'], 'every-candidate'),
  fails('wrong-provider-id', ['provider-ids'], 'provider-id'),
  warns('one-failure-fails-all', ['failing-provider', 'silent-provider'], 'outlives-one-provider'),
  fails('one-failure-empties-list', ['failing-provider', 'silent-provider'], 'every-candidate'),
  warns('never-times-out', ['silent-provider'], 'outlives-one-provider', impatient),
  fails('ignores-provider-policy', ['policy'], 'policy-states'),

  ['refuses-versioned-handshake', ['rpc/versioned-handshake'], 'fail', 'rpc.version-in-handshake', { also: ['rpc'] }],
  ['duplex-ignores-method-case', ['rpc/method-case'], 'fail', 'rpc.case-sensitive'],
  ['duplex-ignores-parameter-case', ['rpc/parameter-case'], 'fail', 'rpc.case-sensitive'],
  ['answers-without-result', ['rpc/no-result/Sky.wish'], 'fail', 'rpc.no-result-no-id'],
  ['bare-acknowledgement', onEvents('registration'), 'fail', 'rpc.registration-response'],
  ['refuses-second-registration', onEvents('repeated-registration'), 'warn', 'rpc.repeated-registration'],
  ['never-fires', onEvents('notification'), 'warn', 'rpc.occurrences-sent', impatient],
  ['subscriptions-add-up', onEvents('one-notification'), 'fail', 'rpc.one-notification'],
  ['counts-subscriptions', onEvents('one-unregistration'), 'fail', 'rpc.one-unregistration'],
  [
    'swapped-dialects',
    onEvents('notification'),
    'fail',
    'rpc.events-duplex',
    { alsoFails: ['json-rpc/one-reply-per-request'] },
  ],
  ['providers-never-called', INTERFACE, 'warn', 'rpc.providers-called', impatient],
  ['notifies-providers', INTERFACE, 'fail', 'rpc.providers-duplex'],
  ['answers-responses', INTERFACE, 'fail', 'rpc.providers-duplex'],
]

export const PASSING_QUIRKS = [
  ['asks-providers-in-turn', [A]],
  ['one-request-per-app', [A]],
  ['duplex-by-handshake', ['rpc']],
  ['trailing-events', [A, 'rpc']],
]
