export const LIFECYCLE_FAULTS = {
  'silent-transitions': 'transitions are not announced',
  'wrong-previous': 'lifecycle events give the new state as "previous"',
  'background-says-foreground': 'onBackground gives "foreground" as its state',
  'double-transitions': 'lifecycle events are sent twice',
  'lifecycle-to-everyone': "every app hears every app's transitions",
  'state-always-foreground': 'Lifecycle.state always says foreground',
  'any-transition': 'an app can be moved from any state to any other (a warning)',
  'ignores-ready': 'Lifecycle.ready does nothing',
  'ready-not-awaited': 'an app is moved on after its first Lifecycle.state, ready or not (a warning)',
  'ignores-close': 'Lifecycle.close does nothing',
  'ignores-finished': 'Lifecycle.finished does nothing (a warning)',
  'finished-any-time': 'Lifecycle.finished ends an app in any state (a warning)',
  'early-timeouts': 'the ready and finished timeouts take a quarter of their time',
  'no-timeouts': 'the ready and finished timeouts never come',
} as const

export const LIFECYCLE_QUIRKS = {
  'closes-ended-apps': 'ending an app closes its connections',
  'foreground-when-ready': 'the launcher brings an app to the foreground as soon as it is ready',
} as const
