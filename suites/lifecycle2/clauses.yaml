# Firebolt 8 has no requirements document for the lifecycle, so these cite its OpenRPC documents.

- id: lifecycle2.state
  level: MUST
  source: { document: Firebolt 8 OpenRPC, revision: dd96959, section: Lifecycle2.state }
  summary: Lifecycle2.state names the state that the calling app is in.

- id: lifecycle2.event
  level: MUST
  source: { document: Firebolt 8 app OpenRPC, revision: dd96959, section: Lifecycle2.onStateChanged }
  summary: An app hears each of its transitions once, as steps that lead without a gap from the old state to the new.
  note: The documents have no state diagram, so any way between the two is accepted, in one event or in several.

- id: lifecycle2.both-states
  level: SHOULD
  source: { document: Firebolt 8 app OpenRPC, revision: dd96959, section: StateChange }
  summary: Each step has both oldState and newState.
  note: Every example has both, but the schema requires neither, so this only warns.

- id: lifecycle2.event-after-transition
  level: MUST
  source: { document: Firebolt 8 app OpenRPC, revision: dd96959, section: Lifecycle2.onStateChanged }
  summary: By the time that an app hears of a transition, it is in the new state.

- id: lifecycle2.own-app-only
  level: MUST
  source: { document: Firebolt 8 app OpenRPC, revision: dd96959, section: Lifecycle2.onStateChanged }
  summary: An app hears nothing of another app's transitions.

- id: lifecycle2.close
  level: MUST
  source: { document: Firebolt 8 OpenRPC, revision: dd96959, section: Lifecycle2.close }
  summary: An active app that asks to close, with any type, ceases to be active.

- id: lifecycle2.close-type
  level: SHOULD
  source: { document: Firebolt 8 OpenRPC, revision: dd96959, section: CloseType }
  summary: The type deactivate leaves the app loaded, and unload, killReload and killReactivate end it.
  note: The documents name the types without defining them, and let the platform do more, so this only warns.
