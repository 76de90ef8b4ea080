const PARAMETERS = 'Parameters.initialization'
const NAVIGATE_TO = 'Discovery.onNavigateTo'
const LAUNCH = 'Discovery.launch'
const CAPTIONS = 'Accessibility.closedCaptionsSettings'
const AD_TARGETING = 'Privacy.allowAppContentAdTargeting'

const family = (name, ...methods) => methods.map((method) => `${name}/${method}`)
const under =
  (suite) =>
  (...names) =>
    names.map((name) => `${suite}/${name}`)
const [relations, hdmi, intents, entities] = ['relations', 'hdmi-input', 'intents', 'entities'].map(under)
const everyRoute = (names) => names.flatMap((name) => family(name, PARAMETERS, NAVIGATE_TO, LAUNCH))
const forApp = (...verbs) => verbs.map((verb) => `relations/storage-for-app/SecureStorage.${verb}ForApp`)

/** For faults that show as silence, or as a value that never comes. */
const impatient = { timeoutMs: 700 }

export const FAULTS = [
  // Accessibility
  ['odd-caption-alignment', ['accessibility/caption-styles'], 'fail', 'accessibility.caption-styles'],
  [
    'forgets-settings:Accessibility.highContrastUI',
    ['accessibility/high-contrast'],
    'fail',
    'accessibility.high-contrast',
  ],
  [
    'silent-setters:Accessibility.highContrastUI',
    ['accessibility/high-contrast'],
    'fail',
    'accessibility.high-contrast-event',
    impatient,
  ],

  // Summaries, aliases and policies
  [
    'stale-summaries',
    family(
      'relations/in-summary',
      'ClosedCaptions.fontColor',
      'VoiceGuidance.rate',
      'AudioDescriptions.enabled',
      'Privacy.allowWatchHistory',
    ),
    'fail',
    'relations.summary',
    { also: ['relations/summary-announced/VoiceGuidance.rate'] },
  ],
  ['summaries-without-styles', ['relations/in-summary/ClosedCaptions.fontSize'], 'warn', 'relations.summary-complete'],
  ...['ClosedCaptions.preferredLanguages', 'VoiceGuidance.speed'].map((getter) => [
    `silent-summaries:${getter}`,
    [`relations/summary-announced/${getter}`],
    'fail',
    'relations.summary-announced',
    { also: family('relations/summary-announced', 'ClosedCaptions.enabled', 'VoiceGuidance.rate'), ...impatient },
  ]),
  [
    'summaries-announced-early',
    ['relations/summary-announced/AudioDescriptions.enabled'],
    'fail',
    'relations.summary-announced',
    impatient,
  ],
  [
    'placeholder-styles',
    family('relations/unset-style', 'ClosedCaptions.fontColor', 'ClosedCaptions.fontOpacity'),
    'fail',
    'relations.no-placeholder-style',
  ],
  ['unset-styles-linger', ['relations/unset-style/ClosedCaptions.fontEdge'], 'warn', 'relations.unset-style'],
  [
    'aliases-disagree',
    family(
      'relations/alias-agrees',
      'Accessibility.closedCaptions',
      'Accessibility.voiceGuidance',
      'Localization.language',
    ),
    'warn',
    'relations.alias',
    { also: ['relations/alias-follows'] },
  ],
  [
    'aliases-kept-apart',
    ['relations/alias-follows/VoiceGuidance.speed'],
    'warn',
    'relations.alias',
    { also: ['relations/alias-*'] },
  ],
  [
    'stale-summaries:Accessibility.voiceGuidance',
    ['relations/alias-follows/Accessibility.voiceGuidance'],
    'warn',
    'relations.alias',
  ],
  [
    'silent-aliases',
    family('relations/alias-announced', 'Device.onDeviceNameChanged', 'VoiceGuidance.onSpeedChanged'),
    'warn',
    'relations.alias',
    impatient,
  ],
  ['stale-policies', ['relations/in-policy/Advertising.skipRestriction'], 'fail', 'relations.skip-restriction'],
  [
    'stale-policies',
    family('relations/in-policy', AD_TARGETING, 'Privacy.allowPersonalization', 'Privacy.allowWatchHistory'),
    'warn',
    'relations.privacy-in-policy',
  ],
  [
    'silent-policies',
    family('relations/policy-announced', AD_TARGETING, 'Privacy.allowWatchHistory'),
    'fail',
    'relations.policy-announced',
    impatient,
  ],
  [
    'inverted-opt-out',
    family('relations/opt-out', 'Advertising.config', 'Advertising.advertisingId', PARAMETERS),
    'warn',
    'relations.opt-out',
  ],
  [
    'inverted-opt-out:Advertising.policy',
    [`relations/in-policy/${AD_TARGETING}`],
    'warn',
    'relations.privacy-in-policy',
    { also: ['relations/opt-out'] },
  ],
  ['leaks-advertising-id', relations('identifier-withheld'), 'warn', 'relations.identifier-withheld'],
  ['keeps-advertising-id', relations('identifier-reset'), 'fail', 'relations.identifier-reset', impatient],

  // Tokens and signing in
  [
    'one-token-for-all',
    family(
      'relations/own-token',
      'Authentication.token',
      'Authentication.device',
      'Authentication.session',
      'Authentication.root',
    ),
    'warn',
    'relations.own-token',
  ],
  [
    'one-token-for-all:Authentication.session',
    ['relations/own-token/Authentication.session'],
    'warn',
    'relations.own-token',
    { also: ['relations/own-token'] },
  ],
  ['mislabelled-tokens', ['relations/own-token/Authentication.token'], 'fail', 'relations.token-type'],
  ['unsupported-token-unavailable', relations('unsupported-token-type'), 'warn', 'relations.unsupported-token-type'],
  ...['silent-sign-in', 'anonymous-sign-in'].map((fault) => [
    fault,
    family('relations/sign-in-announced', 'Discovery.signIn', 'Discovery.signOut'),
    'fail',
    'relations.sign-in-announced',
    impatient,
  ]),

  // Storage
  ...[
    ['forgets-stored-values', relations('storage-keeps'), 'fail', 'keeps'],
    ['keeps-first-stored-value', relations('storage-keeps'), 'fail', 'keeps'],
    ['ignores-removal:SecureStorage.remove', relations('storage-removes'), 'fail', 'removes'],
    ['removal-takes-all', relations('storage-removes'), 'fail', 'removes'],
    ['ignores-removal:SecureStorage.clear', relations('storage-clears'), 'fail', 'clears'],
    ['ignores-ttl', relations('storage-expires'), 'fail', 'expires'],
    ['ttl-in-milliseconds', relations('storage-expires'), 'fail', 'expires'],
    ['one-storage-scope', relations('storage-scopes'), 'warn', 'scopes'],
    ['clears-every-scope', relations('storage-clears-one-scope'), 'warn', 'scopes'],
    ['shared-storage', relations('storage-isolated'), 'warn', 'isolated'],
    ['clears-every-app', relations('storage-clears-one-app'), 'warn', 'isolated'],
    ['stores-for-caller', forApp('set', 'remove', 'clear'), 'fail', 'for-app'],
  ].map(([fault, ids, verdict, clause]) => [
    fault,
    ids,
    verdict,
    `relations.storage-${clause}`,
    { also: ['relations/storage-*'], ...impatient },
  ]),
  ['forgets-stored-values', relations('additional-info'), 'fail', 'relations.additional-info'],
  ['ignores-removal', relations('additional-info'), 'fail', 'relations.additional-info'],

  // Localization
  ['country-as-language', ['localization/language'], 'fail', 'localization.language'],
  ['unknown-audio-language', ['localization/audio-languages'], 'warn', 'localization.known-code'],
  ['malformed-locale', ['localization/locale'], 'fail', 'localization.locale', { also: ['relations/alias-agrees'] }],
  ['shortens-locale', ['localization/full-locale'], 'fail', 'localization.locale'],

  // HDMI inputs
  ...[
    ['duplicate-ports', 'ports', 'fail', 'port-id'],
    ['always-first-port', 'single-port', 'fail', 'port-corresponds'],
    ['incomplete-second-port', 'single-port', 'fail', 'port-arc-capable'],
    ['stale-port-settings', 'edid-shown', 'fail', 'port-edid'],
    ['one-edid-for-all-ports', 'edid-shown', 'fail', 'edid-per-port'],
    ['allm-capable-with-old-edid', 'allm-shown', 'fail', 'old-edid-not-capable'],
    ['allm-signalled-with-old-edid', 'allm-signal-with-old-edid', 'fail', 'old-edid-not-signalled'],
    ['silent-ports:HDMIInput.onConnectionChanged', 'connection', 'fail', 'connection-event'],
    ['announces-wrong-port:HDMIInput.onSignalChanged', 'signal', 'fail', 'signal-port'],
    ['announces-port-only:HDMIInput.onAutoLowLatencyModeSignalChanged', 'allm-signal', 'fail', 'allm-signal-value'],
    ['open-wants-other-name', 'open', 'fail', 'open-port-id'],
    ['opens-any-port', 'open-unknown-port', 'warn', 'open-unknown-port'],
    ['open-does-not-switch', 'open', 'warn', 'open-switches'],
    ['close-needs-open-port', 'close', 'warn', 'idle-close'],
    ['wrong-result-type:HDMIInput.close', 'close', 'fail', 'open-close-result'],
  ].map(([fault, name, verdict, clause]) => [
    fault,
    hdmi(name),
    verdict,
    `hdmi-input.${clause}`,
    { also: ['hdmi-input'], ...impatient },
  ]),
  ['unknown-edid', hdmi('edid-known'), 'warn', 'hdmi-input.edid-known'],
  ['stale-port-status', hdmi('connection'), 'fail', 'hdmi-input.port-connected', impatient],

  // Intents and entities
  [
    'drops-intents',
    everyRoute(intents('home')),
    'fail',
    'intents.delivered',
    { also: ['intents', 'entities'], ...impatient },
  ],
  [
    'intents-become-home',
    everyRoute(intents('launch', 'entity', 'playback', 'search', 'section', 'tune')),
    'fail',
    'intents.action',
    { also: ['entities'] },
  ],
  ['intents-become-home', everyRoute(intents('play-query')), 'fail', 'intents.play-query-action'],
  [
    `nulls-in-entities:${PARAMETERS}`,
    [`intents/entity/${PARAMETERS}`],
    'fail',
    'intents.absent-members-omitted',
    { also: ['intents/entity', 'entities'] },
  ],
  ['age-policy-as-list', everyRoute(intents('age-policy')), 'fail', 'intents.age-policy', { also: ['intents'] }],
  ['drops-campaign', everyRoute(intents('campaign')), 'warn', 'intents.undeclared-members-kept', { also: ['intents'] }],
  ['drops-intent-options', everyRoute(intents('tune', 'play-entity', 'play-query')), 'fail', 'intents.unchanged'],
  ['adds-to-intents', everyRoute([...intents('launch'), ...entities('music')]), 'warn', 'intents.nothing-added'],
  ['ignores-nested-constraints', intents('malformed'), 'fail', 'intents.action'],
  ['ignores-nested-constraints', entities('malformed'), 'fail', 'entities.object'],
  ['drops-entity-types', everyRoute(entities('program', 'other-programs')), 'fail', 'entities.program-entity-type'],
  ['drops-entity-types', everyRoute(entities('music')), 'fail', 'entities.music-entity-type'],
  ['drops-entity-types', everyRoute(entities('channel')), 'fail', 'entities.channel-entity-type'],
  ['drops-entity-types', everyRoute(entities('playlist')), 'fail', 'intents.unchanged'],
  ['drops-asset-ids', everyRoute(entities('untyped')), 'fail', 'intents.unchanged'],
  ['normalises-entity-ids', everyRoute(entities('opaque-ids')), 'fail', 'entities.opaque', { also: ['entities'] }],
]

const SETTINGS = [
  'relations/*/VoiceGuidance.*',
  'relations/*-policy',
  'relations/policy-announced',
  'relations/opt-out',
  'hdmi-input',
]

export const PASSING_QUIRKS = [
  ['omits-unset-styles', ['relations/unset-style', `methods/*/${CAPTIONS}`]],
  ['never-shares-history', ['relations/*/Privacy.allowWatchHistory']],
  ['whole-second-ttl', relations('storage-expires')],
  ['allm-named-as-in-prose', ['hdmi-input']],
  ['unsteady-signal', ['hdmi-input']],
  ['names-intent-source', ['intents', 'entities']],
  ...['lagging-getters', 'trailing-events', 'events-first', 'slow-subscriptions', 'single-precision'].map((quirk) => [
    quirk,
    SETTINGS,
  ]),
  ['trailing-events', ['intents', 'relations/sign-in-announced', 'accessibility']],
  ['named-payloads', SETTINGS, { dialect: 'bidirectional' }],
]
