const WIFI = { unsupported: { capabilities: ['xrn:firebolt:capability:protocol:wifi'] } }
const LATLON = { unsupported: { methods: ['Localization.latlon'] } }
const tokens = (...type) => ({ unsupported: { values: { 'Authentication.token': { type } } } })
const withoutWifi = { profile: WIFI, quirks: ['required-capabilities-only'] }
const fails = (fault, id, options) => [
  fault,
  [`declarations/${id}`],
  'fail',
  `declarations.${id.split('/')[0]}`,
  options,
]

export const FAULTS = [
  fails('ignores-support', 'refused/Wifi.scan', withoutWifi),
  fails('one-refusal-code', 'refused/Wifi.scan', withoutWifi),
  fails('supports-everything', 'reported-unsupported', withoutWifi),
  fails('unsupported-value-as-failure', 'value-refused/Authentication.token', { profile: tokens('distributor') }),
  fails('sluggish:Device.id', 'response-time/Device.id', { profile: { responseTimes: { defaultMs: 20 } } }),
  [
    'missing-method:Localization.latlon',
    ['declarations/whole-capability/Localization.latlon'],
    'warn',
    'declarations.whole-capability',
    { profile: LATLON, also: ['Localization.latlon'] },
  ],
]

export const PASSING_QUIRKS = [
  [
    'required-capabilities-only',
    ['declarations'],
    { profile: { unsupported: { ...WIFI.unsupported, ...LATLON.unsupported } } },
  ],
  ['unsupported-values', ['declarations'], { profile: tokens('platform', 'distributor') }],
]
