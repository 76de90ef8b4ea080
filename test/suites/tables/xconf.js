export const FAULTS = [
  ['xconf-no-endpoint', ['xconf/endpoint'], 'fail', 'xconf.answers'],
  ['xconf-text-boolean', ['xconf/offer'], 'fail', 'xconf.offer'],
  ['xconf-leaks-id', ['xconf/offer'], 'fail', 'xconf.offer'],
  ['xconf-zero-delay', ['xconf/offer'], 'warn', 'xconf.offer-tidy'],
  ['xconf-missing-mac-500', ['xconf/missing-mac'], 'fail', 'xconf.missing-mac'],
  ['xconf-html-errors', ['xconf/error-type'], 'fail', 'xconf.error-type'],
  ['xconf-no-gate', ['xconf/insecure'], 'fail', 'xconf.insecure'],
  ['xconf-any-mac', ['xconf/malformed-mac'], 'fail', 'xconf.malformed-mac'],
  ['xconf-empty-offer', ['xconf/no-rule'], 'fail', 'xconf.no-rule'],
  ['xconf-post-differs', ['xconf/post'], 'warn', 'xconf.same-offer'],
  ['xconf-strict-parameters', ['xconf/unknown-parameter'], 'warn', 'xconf.same-offer'],
  ['xconf-case-sensitive', ['xconf/letter-case'], 'warn', 'xconf.same-offer'],
  ['xconf-always-url', ['xconf/location'], 'fail', 'xconf.location'],
  ['xconf-never-starts', ['xconf/device-starts'], 'warn', 'xconf.device-starts'],
  ['xconf-no-env', ['xconf/device-request'], 'fail', 'xconf.device-request'],
  ['xconf-capability-list', ['xconf/device-request'], 'fail', 'xconf.device-request'],
  ['xconf-retries-404', ['xconf/device-not-found'], 'fail', 'xconf.device-not-found'],
  ['xconf-retries-empty', ['xconf/device-empty'], 'fail', 'xconf.device-empty'],
  ['xconf-never-retries', ['xconf/device-retry'], 'warn', 'xconf.device-retry'],
  ['xconf-no-slash', ['xconf/device-download'], 'fail', 'xconf.device-download'],
  ['xconf-strict-fields', ['xconf/device-unknown-fields'], 'fail', 'xconf.device-unknown-fields'],
  ['xconf-refetches', ['xconf/device-up-to-date'], 'fail', 'xconf.device-up-to-date'],
  ['xconf-any-model', ['xconf/device-other-model'], 'warn', 'xconf.device-other-model'],
  ['xconf-any-protocol', ['xconf/device-tftp'], 'warn', 'xconf.device-tftp'],
  ['xconf-no-delay', ['xconf/device-delay'], 'warn', 'xconf.device-delay'],
  ['xconf-heeds-upgrade-delay', ['xconf/device-ignored-fields'], 'warn', 'xconf.device-ignored-fields'],
]

export const PASSING_QUIRKS = [
  ['xconf-operator-extras', ['xconf/offer']],
  ['xconf-asks-by-get', ['xconf/device-request']],
  ['xconf-double-slash', ['xconf/device-download']],
]

export const OTHER_QUIRKS = ['xconf-wants-tls']
