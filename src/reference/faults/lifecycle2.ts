export const LIFECYCLE2_FAULTS = {
  'state2-stuck': 'Lifecycle2.state always says initializing',
  'state2-announced-early': 'Lifecycle2.state gives the old state for a moment after the event',
  'history-silent': 'Lifecycle2 transitions are not announced',
  'history-wrong-old-state': 'Lifecycle2 events give the new state as "oldState"',
  'history-wrong-new-state': 'Lifecycle2 events give the old state as "newState"',
  'history-lacks-old-state': 'Lifecycle2 events have no "oldState" (a warning)',
  'history-unknown-state': 'Lifecycle2 transitions lead through a state that does not exist',
  'history-twice': 'Lifecycle2 events list each step twice',
  'history-to-everyone': "every app hears every app's Lifecycle2 transitions",
  'close2-ignored': 'Lifecycle2.close does nothing',
  'close2-only-deactivates': 'Lifecycle2.close never ends an app (a warning)',
  'deactivate-unloads': 'Lifecycle2.close ends an app that asks only to be deactivated (a warning)',
} as const

export const LIFECYCLE2_QUIRKS = {
  'history-batched': 'Lifecycle2 steps that follow each other at once come in one event',
  'kills-without-events': "closing with killReload or killReactivate only ends the app's connection",
} as const
