const [EMAIL, ON_EMAIL] = ['Keyboard.email', 'Keyboard.onRequestEmail']
const [INTEREST, ON_INTEREST] = ['Content.requestUserInterest', 'Content.onUserInterest']
const PURCHASE = 'Profile.approvePurchase'
const TIMEOUT = ['user-interest/timeout']
const of = (name, ...methods) => methods.map((method) => `pass-through/${name}/${method}`)
/** For faults that show as silence. */
const impatient = { timeoutMs: 1000 }
/** Selects the method's other checks too, none of which may report the same cause. */
const alone = (method) => ({ also: [`pass-through/*/${method}`] })

export const FAULTS = [
  [
    'queues-for-provider',
    of('no-provider', EMAIL, INTEREST),
    'fail',
    'pass-through.no-provider',
    { ...alone(INTEREST), timeoutMs: 2000 },
  ],
  ['wrong-no-provider-code', of('no-provider-code', INTEREST), 'fail', 'pass-through.no-provider', alone(INTEREST)],
  ['answers-for-provider', of('best-by-focus', EMAIL), 'fail', 'pass-through.best-is-called', alone(EMAIL)],
  ['finds-no-provider', of('asked', EMAIL, INTEREST), 'fail', 'pass-through.only-candidate', alone(INTEREST)],
  ['asks-unregistered', of('unregistered', EMAIL), 'fail', 'pass-through.registered'],
  ['unregisters-all-providers', of('unregistered', EMAIL), 'fail', 'pass-through.only-candidate'],
  // In the legacy dialect the request comes under a refused id, which json-rpc's audit reports.
  ['asks-unpermitted', of('unpermitted', INTEREST), 'fail', 'pass-through.candidates', { dialect: 'bidirectional' }],
  ['asks-every-provider', of('best-by-focus', INTEREST), 'fail', 'pass-through.best-is-called', alone(INTEREST)],
  ['ignores-focus', of('best-by-focus', INTEREST), 'fail', 'pass-through.best-by-focus', alone(INTEREST)],
  ['ignores-launch-order', of('best-by-launch', INTEREST), 'fail', 'pass-through.best-by-launch', alone(INTEREST)],

  ['drops-provider-params', of('parameters', EMAIL, INTEREST), 'fail', 'pass-through.parameters', alone(INTEREST)],
  ['alters-provider-answer', of('result', EMAIL), 'fail', 'pass-through.result-as-is'],
  ['alters-provider-answer', of('result', INTEREST), 'fail', 'pass-through.result-composed', alone(INTEREST)],
  ['drops-advisories', ['entities/ratings'], 'fail', 'entities.description-kept'],
  ['merges-ways-to-watch', ['entities/ways-to-watch'], 'fail', 'entities.description-kept'],
  ['uncomposed-result', of('result', INTEREST), 'fail', 'pass-through.result-composed', alone(INTEREST)],
  [
    'wrong-provider-id',
    of('provider-id-of-two', INTEREST),
    'fail',
    'pass-through.provider-id',
    { faults: ['wrong-provider-id', 'asks-every-provider'] },
  ],
  ['wrong-provider-id', of('provider-id', INTEREST, ON_INTEREST), 'fail', 'pass-through.provider-id', alone(INTEREST)],
  [
    'crosses-answers',
    of('concurrent', EMAIL, INTEREST),
    'fail',
    'pass-through.correlated',
    { ...alone(INTEREST), ...impatient },
  ],
  [
    'refuses-provider-errors',
    of('error', INTEREST),
    'fail',
    'pass-through.error-relayed',
    { also: ['user-interest/error-capability'] },
  ],
  ['drops-provider-errors', of('error', EMAIL), 'fail', 'pass-through.error-relayed', impatient],
  ['rewrites-provider-errors', of('error', EMAIL), 'warn', 'pass-through.error-unchanged'],
  ['omits-error-capability', ['user-interest/error-capability'], 'fail', 'user-interest.error-capability'],
  ['keeps-error-capability', ['user-interest/error-capability'], 'fail', 'user-interest.error-capability'],

  ['wrong-timeout-code', TIMEOUT, 'fail', 'user-interest.timeout', { also: of('unanswered', EMAIL) }],
  ['times-out-early', TIMEOUT, 'fail', 'user-interest.timeout'],
  ['never-times-out', TIMEOUT, 'fail', 'user-interest.timeout', impatient],
  ['keeps-late-answers', TIMEOUT, 'fail', 'user-interest.late-answer'],
  ['strands-callers', [...of('unanswered', EMAIL), ...TIMEOUT], 'warn', 'pass-through.provider-leaves', impatient],

  [
    'subscription-needs-provider',
    of('subscription', ON_INTEREST),
    'fail',
    'pass-through.subscribes-without-provider',
    alone(ON_INTEREST),
  ],
  [
    `never-fires:${ON_INTEREST}`,
    of('dispatch', ON_INTEREST),
    'fail',
    'pass-through.dispatched',
    { ...alone(ON_INTEREST), ...impatient },
  ],
  ['notifies-one-subscriber', of('dispatch', ON_INTEREST), 'fail', 'pass-through.dispatched', impatient],
  ['uncomposed-notification', of('payload', ON_INTEREST), 'fail', 'pass-through.event-composed', alone(ON_INTEREST)],
  ['answer-in-every-property', of('payload', ON_INTEREST), 'fail', 'pass-through.context-composed', alone(ON_INTEREST)],
  [
    'relays-unpermitted-pushes',
    of('non-candidate', ON_INTEREST),
    'fail',
    'pass-through.non-candidate-ignored',
    alone(ON_INTEREST),
  ],
  ['relays-invalid-pushes', ['user-interest/invalid-entity'], 'fail', 'user-interest.invalid-entity'],

  [
    'refuses-provider-focus',
    ['providers/focus/Keyboard.emailFocus', 'providers/focus/PinChallenge.challengeFocus'],
    'fail',
    'providers.focus',
  ],
  [`focus-ends-request:${ON_EMAIL}`, ['providers/focus/Keyboard.emailFocus'], 'fail', 'providers.focus'],
  [
    'wrong-pin-space',
    [`providers/pin-request/${PURCHASE}`, 'providers/pin-request/Profile.approveContentRating'],
    'fail',
    'providers.pin-request',
  ],
  ['wrong-pin-requestor', [`providers/pin-request/${PURCHASE}`], 'fail', 'providers.pin-request'],
  ['approves-any-pin', [`providers/pin-outcome/${PURCHASE}`], 'fail', 'providers.pin-outcome'],
  [
    'refuses-pushed-content',
    ['methods/examples/Discovery.entityInfo', 'methods/examples/Discovery.purchasedContent'],
    'fail',
    'methods.valid-call',
  ],
  ['refuses-pulled-content', ['providers/pull/Discovery.entityInfo'], 'warn', 'providers.pull'],
]

const ALL = [`pass-through/*/${INTEREST}`, `pass-through/*/${ON_INTEREST}`, 'user-interest', 'providers/focus']

export const PASSING_QUIRKS = [
  ['one-request-at-a-time', [`pass-through/*/${EMAIL}`, ...TIMEOUT], { timeoutMs: 2000 }],
  ['patient-keyboard', of('unanswered', EMAIL), impatient],
  ['providers-outlive-sockets', ALL],
  ['reorders-replies', ALL],
  ['trailing-events', ALL],
  ['events-first', ALL],
  ['slow-subscriptions', ALL],
  ['request-before-acknowledgement', ALL],
  ['unknown-names-refused', TIMEOUT],
]

export const SKIPPING_QUIRKS = [
  ['own-provider', `pass-through/no-provider/${EMAIL}`, 'not-run', /provider of its own/],
  ['needs-no-pin', `providers/pin-request/${PURCHASE}`, 'not-run', /without asking/],
]

/** Faults that only the fixture's forms show: [fault, check, clause]. */
export const FIXTURE_FAULTS = [
  ['omits-caller-id', 'pass-through/parameters/Oracle.ask', 'pass-through.caller-id'],
  ['drops-push-context', 'pass-through/dispatch/Oracle.onOmen', 'pass-through.event-context'],
  ['answer-in-every-property', 'pass-through/result/Oracle.ask', 'pass-through.result-composed'],
  ['wrong-payload:Oracle.onOmen', 'pass-through/payload/Oracle.onOmen', 'pass-through.event-as-is'],
]

export const OTHER_FAULTS = FIXTURE_FAULTS.map(([fault]) => fault)
