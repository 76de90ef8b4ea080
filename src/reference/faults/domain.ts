export const DOMAIN_FAULTS = {
  // Summaries, aliases and policies
  'stale-summaries': 'objects that sum settings up keep their first values',
  'silent-summaries': "a change to a setting does not fire its summary's event",
  'summaries-announced-early': "a summary's event carries the values from before the change",
  'summaries-without-styles': 'the caption settings leave the styles out (a warning)',
  'placeholder-styles': 'unset caption styles go out as empty strings and negative numbers',
  'unset-styles-linger': 'an unset caption style shows a value in the caption settings (a warning)',
  'odd-caption-alignment': 'captions are aligned "justified"',
  'aliases-disagree': 'deprecated getters start with other values than their successors (a warning)',
  'aliases-kept-apart': 'VoiceGuidance.speed and VoiceGuidance.rate are two settings (a warning)',
  'silent-aliases': 'deprecated events do not fire with their successors (a warning)',
  'stale-policies': 'the advertising and discovery policies do not follow the settings',
  'silent-policies': "a change to a setting does not fire its policy's event",
  'inverted-opt-out': 'opt-out flags equal the setting that allows ad targeting (a warning)',
  'leaks-advertising-id': 'Advertising.config gives the identifier to apps that may not have it (a warning)',
  'keeps-advertising-id': 'Advertising.resetIdentifier changes nothing',

  // Tokens and signing in
  'one-token-for-all': 'every kind of token is the platform token (a warning)',
  'mislabelled-tokens': 'every token says that its type is "platform"',
  'unsupported-token-unavailable': 'an unsupported token type gets -50300 (a warning)',
  'silent-sign-in': 'signing in and out is not announced',
  'anonymous-sign-in': "signing in and out is announced with the listener's own id",

  // Storage
  'forgets-stored-values': 'storing a value succeeds and keeps nothing',
  'keeps-first-stored-value': 'a stored value cannot be replaced',
  'ignores-removal': 'removing or clearing stored values succeeds and does nothing',
  'removal-takes-all': 'removing one secure value removes its whole scope',
  'one-storage-scope': 'the device and account scopes are one (a warning)',
  'clears-every-scope': 'clearing one scope clears the other too (a warning)',
  'shared-storage': 'all apps share one secure storage (a warning)',
  'clears-every-app': "clearing one app's storage clears every app's (a warning)",
  'stores-for-caller': "the ForApp methods work on the caller's own storage",
  'ignores-ttl': 'secure values never expire',
  'ttl-in-milliseconds': 'a time to live is taken for milliseconds',

  // Localization
  'country-as-language': 'the language is a country code',
  'unknown-audio-language': 'a preferred audio language is no ISO 639 code (a warning)',
  'malformed-locale': 'the locale is no BCP 47 tag',
  'shortens-locale': 'only the first two parts of a locale are kept',

  // HDMI inputs
  'duplicate-ports': 'two HDMI ports have the same id',
  'always-first-port': 'HDMIInput.port describes the first port, whichever is asked for',
  'incomplete-second-port': 'HDMIInput.port leaves arcCapable out for the second port',
  'unknown-edid': 'HDMI ports report the EDID version "unknown" (a warning)',
  'stale-port-settings': 'HDMI ports do not show their settings',
  'stale-port-status': 'HDMI ports do not show what is plugged in',
  'one-edid-for-all-ports': "every HDMI port shows the first one's EDID version",
  'allm-capable-with-old-edid': 'a port with EDID 1.4 is capable of auto low latency mode',
  'allm-signalled-with-old-edid': 'a port with EDID 1.4 reports an auto low latency signal',
  'silent-ports': 'changes at an HDMI port are not announced',
  'announces-wrong-port': 'changes at an HDMI port are announced for another',
  'announces-port-only': 'changes at an HDMI port are announced without the new value',
  'open-wants-other-name': 'HDMIInput.open looks for "port", and refuses "portId"',
  'opens-any-port': 'opening an HDMI port that does not exist succeeds (a warning)',
  'open-does-not-switch': 'opening an HDMI port succeeds and does nothing (a warning)',
  'close-needs-open-port': 'HDMIInput.close fails when no port is open',

  // Intents and entities
  'drops-intents': 'intents do not reach their app',
  'intents-become-home': 'every intent arrives as a home intent',
  'nulls-in-entities': 'absent members of an entity arrive as null',
  'age-policy-as-list': "an intent's age policy arrives as a list",
  'drops-campaign': "an intent's campaign is lost (a warning)",
  'drops-intent-options': "an intent's options are lost",
  'adds-to-intents': "an intent's context gains a member (a warning)",
  'drops-entity-types': 'entities other than movies arrive without their entityType',
  'drops-asset-ids': 'entities arrive without their assetId',
  'normalises-entity-ids': 'entity ids arrive trimmed and in lower case',
} as const

export const DOMAIN_QUIRKS = {
  'omits-unset-styles': 'unset caption styles are left out of the caption settings, instead of null',
  'never-shares-history': "the discovery policy's shareWatchHistory is always false",
  'whole-second-ttl': 'a time to live is rounded up to whole seconds',
  'allm-named-as-in-prose': 'the auto low latency event calls its flag autoLowLatencyMode',
  'unsteady-signal': 'an HDMI signal is announced as unstable before it settles',
  'names-intent-source': "Discovery.launch puts the calling app in the intent's source",
} as const
