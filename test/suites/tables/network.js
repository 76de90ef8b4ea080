const IP = 'Network.ipProperties'
const WIFI = 'Network.wifiStatus'
const ON_STATUS = 'Network.onStatusChanged'
const ON_INTERFACE = 'Network.onInterfaceChanged'
const ON_IP = 'Network.onIpPropertiesChanged'
const ON_SIGNAL = 'Network.onWifiSignalStrengthChange'

/** The checks that judge the getters, none of which may report another's defect. */
const GETTERS = ['describes', 'not-found', 'interfaces-follow', 'status-*', 'wifi-*', 'cidr', 'disconnected-*']
const named = (...names) => names.map((name) => `networking/${name}`)

export const FAULTS = [
  ...[
    ['status-always-ethernet', ['status-online'], 'status-of-preferred'],
    ['status-without-type', ['status-online'], 'status-type'],
    ['status-never-connected', ['status-online'], 'status-connected', ['announced']],
    ['status-always-connected', ['status-offline'], 'status-connected'],
    ['status-ignores-address', ['status-no-address'], 'status-connected', ['status-*']],
    ['type-while-offline', ['status-offline'], 'status-no-type', ['status-*']],
    ['stale-interfaces', ['interfaces-follow'], 'interfaces-method', GETTERS],
    ['preferred-while-down', ['disconnected-not-preferred'], 'disconnected-not-preferred', GETTERS],
    ['odd-connection-state', ['interfaces-follow'], 'connection-states', GETTERS],
    ['bare-ipv4-addresses', ['cidr'], 'ip-cidr', GETTERS],
    ['bare-ipv6-addresses', ['cidr'], 'ip-cidr'],
    ['always-first-interface', [`describes/${IP}`], 'ip-name', GETTERS],
    ['down-interface-not-found', [`describes/${IP}`], 'ip-method'],
    [`down-interface-not-found:${WIFI}`, [`describes/${WIFI}`], 'wifi-method', GETTERS],
    [`missing-result-property:${IP}`, [`describes/${IP}`], 'ip-members', GETTERS],
    [`any-interface-name:${IP}`, [`not-found/${IP}`], 'ip-not-found', ['not-found']],
    [`odd-not-found-code:${WIFI}`, [`not-found/${WIFI}`], 'wifi-not-found', ['not-found']],
    ['wifi-status-of-wired', [`not-found/${WIFI}`], 'wifi-not-found'],
    ['odd-wireless-mode', ['wifi-connected'], 'wireless-standards', GETTERS],
    ['wifi-never-connected', ['wifi-connected'], 'wifi-method', ['wifi-*']],
    ['wifi-always-connected', ['wifi-disconnected'], 'wifi-disconnected', ['wifi-*']],
    ['wifi-details-linger', ['wifi-disconnected'], 'wifi-no-details'],
    [`silent-network:${ON_STATUS}`, [`announced/${ON_STATUS}`], 'status-event'],
    ['silent-change-of-type', [`announced/${ON_STATUS}`], 'status-event'],
    [`announces-old-network:${ON_IP}`, [`announced/${ON_IP}`], 'ip-event'],
    [`wrong-payload:${ON_IP}`, [`announced/${ON_IP}`], 'ip-event'],
    ['announces-one-interface', [`announced/${ON_INTERFACE}`], 'interface-event'],
    [`silent-network:${ON_SIGNAL}`, ['signal-crossing'], 'signal-event', ['signal-*']],
    [`signal-in-percent:${WIFI}`, ['wifi-connected'], 'signal-in-dbm', ['wifi-*', 'signal-crossing']],
    [`signal-in-percent:${ON_SIGNAL}`, ['signal-crossing'], 'signal-in-dbm', ['wifi-*', 'signal-*']],
    ['signal-falls-only', ['signal-crossing'], 'signal-event'],
    ['swapped-signal-values', ['signal-crossing'], 'signal-members', ['signal-*']],
    [`wrong-payload:${ON_SIGNAL}`, ['signal-crossing'], 'signal-members'],
    ['ignores-signal-interval', ['signal-interval'], 'signal-interval', ['signal-*']],
    ['signal-on-every-sample', ['signal-thresholds'], 'signal-interval', ['signal-*']],
    [
      'hidden-permission',
      ['either-capability/Network.connectionStatus', `either-capability/${ON_STATUS}`],
      'status-access',
    ],
  ].map(([fault, ids, clause, also = []]) => [
    fault,
    named(...ids),
    'fail',
    `networking.${clause}`,
    { also: named(...also), timeoutMs: 700 },
  ]),
  ['corrected-ethernet-name', named('standards'), 'warn', 'networking.ethernet-spelling'],
  ['signal-without-thresholds', named('signal-thresholds'), 'warn', 'networking.signal-thresholds'],
  [
    'misspelt-interface-member',
    named(`declared-members/${IP}`, `declared-members/${WIFI}`),
    'warn',
    'methods.declared-properties',
  ],
]

const STATUS_GATING = named('either-capability', 'capabilities-*/Network.connectionStatus')

export const PASSING_QUIRKS = [
  ['status-capability-of-prose', STATUS_GATING],
  ['status-capability-of-openrpc', STATUS_GATING],
  ['other-interface-names', named(...GETTERS, 'declared-members', 'methods-*', 'signal-crossing')],
  ['loopback-interface', named(...GETTERS, 'standards', 'announced')],
  ['link-local-addresses', named(...GETTERS)],
  ['terse-wifi-status', named('wifi-*', 'signal-crossing')],
  ['own-signal-thresholds', named('signal-*')],
  ['other-draft-names', named(`*/${ON_STATUS}`)],
  ['other-draft-names', named(`announced/${ON_STATUS}`), { dialect: 'bidirectional' }],
  ...['trailing-events', 'slow-subscriptions'].map((quirk) => [quirk, named('announced', 'signal-*')]),
]
