const ids = (name, ...methods) =>
  methods.length > 0 ? methods.map((method) => `capabilities/${name}/${method}`) : [`capabilities/${name}`]
const fails = (fault, checks, clause, options) => [fault, checks, 'fail', `capabilities.${clause}`, options]
const impatient = { timeoutMs: 1000 }
/** One of each kind: a getter, a setter, an event, a provider's event and a hazardous call. */
const KINDS = ['Device.name', 'Device.setName', 'Device.onNameChanged', 'Keyboard.onRequestEmail', 'Wifi.disconnect']
const USED = KINDS.filter((name) => !name.startsWith('Keyboard'))
/** Without controls, and with every optional capability absent, as on a real device. */
const asFound = { driver: 'generic', quirks: ['required-capabilities-only'] }

export const FAULTS = [
  fails('ignores-permissions', ids('unpermitted', ...KINDS), 'negotiable-needs-approval'),
  fails(
    'any-role-will-do',
    ids('roles-apart', 'Device.name', 'Device.setName', 'Keyboard.onRequestEmail'),
    'roles-apart',
  ),
  fails('one-permission-will-do', ids('unpermitted', 'Device.provision'), 'operator'),
  fails('hidden-permission', ids('permitted', ...KINDS), 'no-hidden-permissions'),
  fails(
    'nothing-open-to-all',
    ids('permitted', 'Capabilities.info', 'Lifecycle.onInactive'),
    'non-negotiable-permitted',
  ),
  fails('ignores-support', ids('unsupported', ...KINDS), 'unsupported-refused'),
  fails('ignores-support', ids('unsupported', 'Account.id'), 'unsupported-refused', asFound),
  fails('ignores-availability', ids('unavailable', ...USED), 'unavailable-refused'),
  fails('exempt-skips-everything', ids('unsupported', 'Device.id'), 'unsupported-refused'),
  fails('exempt-skips-everything', ids('unavailable', 'Device.id'), 'unavailable-refused'),
  fails(
    'one-refusal-code',
    ['unpermitted', 'unsupported', 'unavailable'].flatMap((name) => ids(name, 'Device.id')),
    'error-codes',
  ),
  fails(
    'permission-first',
    [...ids('unsupported-before-unpermitted'), ...ids('unavailable-before-unpermitted')],
    'order-of-checks',
  ),
  fails('lacks-required-capability', ids('required-supported'), 'required-supported'),
  fails('supports-everything', ids('unknown-unsupported'), 'supported-accurate'),
  fails('manifest-lacks-capability', ids('manifest-agrees'), 'manifest-lists-supported'),
  fails('manifest-lacks-capability', ids('manifest-complete'), 'manifest-has-required'),
  fails('manifest-has-unknown', ids('manifest-known'), 'manifest-only-known'),
  fails('always-available', ids('available-is-supported'), 'available-supported'),
  fails('always-available', ids('available-follows'), 'available-not-disabled', impatient),
  fails('refused-as-unavailable:Device.id', ids('unavailable', 'Device.id'), 'available-accurate', {
    driver: 'generic',
    also: ['methods/implemented/Device.id'],
  }),
  fails('provider-never-leaves', ids('available-with-provider'), 'available-has-provider', impatient),
  fails('silent-availability', ids('availability-events'), 'availability-events', impatient),
  fails('info-permits-all', ids('info-agrees'), 'info-agrees'),
  fails('permitted-ignores-role', ids('permitted-as-declared'), 'permitted-accurate'),
  fails('permitted-ignores-role', ids('private-roles'), 'private-never-permitted'),
  fails('permitted-needs-listing', ids('permitted-to-all'), 'non-negotiable-permitted'),
]

/** Tested with a specification of its own. */
export const OTHER_FAULTS = ['needs-every-alternative']

const ALL = [
  'capabilities/*/Device.{name,setName,onNameChanged}',
  'capabilities/*-before-unpermitted',
  'capabilities/availab*',
]

export const PASSING_QUIRKS = [
  ['unsupported-as-unavailable', ALL],
  ['other-error-texts', [...ALL, 'methods/*/Device.setName']],
  ['slow', [...ALL, 'lifecycle']],
  ['required-capabilities-only', ['capabilities/{required,manifest,info,permitted-}*']],
  [
    'required-capabilities-only',
    ids('unsupported', 'Account.id', 'Privacy.onAllowWatchHistoryChanged'),
    { driver: 'generic' },
  ],
]
