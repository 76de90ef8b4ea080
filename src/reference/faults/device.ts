export const DEVICE_FAULTS = {
  'one-uid-for-all': "every app has the same uid in the draft's Device.uid",
  'uid-with-common-part': "every app's uid begins with the same 16 digits",
  'uid-per-call': 'the uid is new at every call',
  'uid-per-launch': 'the uid is new at every launch',
  'uid-from-sha256': 'the uid is a SHA-256 hash',
  'reset-keeps-uid': 'Device.resetIdentifiers changes nothing',
  'reset-for-caller-only': "Device.resetIdentifiers changes only the caller's uid",
  'reset-merges-uids': 'after Device.resetIdentifiers, every app has the same uid',
  'id-per-app': "the draft's Device.id differs from app to app",
  'type-as-in-example': "the draft's Device.type is IPSTB (a warning)",
  'make-in-model': "the draft's Device.model begins with the make (a warning)",
  'undeclared-setter': 'a read-only value has a setter',
} as const

export const DEVICE_QUIRKS = {
  'uid-as-uuid': 'the uid is written like a UUID',
  'uid-in-base64': 'the uid is written in Base64',
  'uid-without-leading-zero': 'the uid is a hexadecimal number whose first digit, a zero, is left out',
  'whole-second-resets': 'the time of a reset is kept in whole seconds',
} as const
