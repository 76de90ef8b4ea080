const device = (...names) => names.map((name) => `device-information/${name}`)
const UID_CHECKS = { also: device('uid-*'), timeoutMs: 700 }

export const FAULTS = [
  ...[
    ['one-uid-for-all', 'uid-per-app', 'uid-per-app'],
    ['uid-with-common-part', 'uid-per-app', 'uid-untrackable'],
    ['uid-per-call', 'uid-stable', 'uid'],
    ['uid-per-launch', 'uid-relaunch', 'uid'],
    ['uid-from-sha256', 'uid-digest', 'uid-md5'],
    ['reset-keeps-uid', 'uid-reset', 'uid-reset'],
    ['reset-for-caller-only', 'uid-reset', 'uid-reset'],
    ['reset-merges-uids', 'uid-reset', 'uid-per-app'],
    ['id-per-app', 'id-shared', 'id'],
    ['undeclared-setter:Device.serialNumber', 'read-only/Device.serialNumber', 'serial-number'],
  ].map(([fault, name, clause]) => [fault, device(name), 'fail', `device-information.${clause}`, UID_CHECKS]),
  [
    'type-as-in-example',
    device('type-listed'),
    'warn',
    'device-information.type-listed',
    { also: device('*/Device.type') },
  ],
  ['make-in-model', device('model-without-make'), 'warn', 'device-information.model-without-make'],
  [
    'undeclared-setter:Ontology.accountType',
    ['syndication-ontology/read-only/Ontology.accountType'],
    'fail',
    'syndication-ontology.account-type-read-only',
    { also: ['syndication-ontology/read-only'] },
  ],
]

export const PASSING_QUIRKS = ['uid-as-uuid', 'uid-in-base64', 'uid-without-leading-zero', 'whole-second-resets'].map(
  (quirk) => [quirk, device('uid-*')],
)
