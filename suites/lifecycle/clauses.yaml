# Release 1.7 has no requirements document for the lifecycle, so these cite the OpenRPC module and the device manifest.

- id: lifecycle.state
  level: MUST
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.state }
  summary: Lifecycle.state gives the state that the app is in, which for a new app is initializing.

- id: lifecycle.event
  level: MUST
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: LifecycleEvent }
  summary: A transition fires the event of the new state, with that state and the previous one.

- id: lifecycle.no-stray-events
  level: MUST
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle events }
  summary: An app hears one event for each of its own transitions, and no other.

- id: lifecycle.legal-transitions
  level: SHOULD
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle event examples }
  summary: An app is suspended and unloaded only from inactive, and comes back from suspension to inactive.
  note: Release 1.7 shows this in its examples without stating it, so this only warns.

- id: lifecycle.ready
  level: MUST
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.ready }
  summary: An app that says it is ready is moved out of initializing.

- id: lifecycle.waits-for-ready
  level: SHOULD
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.ready }
  summary: An app stays initializing until it says that it is ready, or its time is up.
  note: That is the purpose of the call, but no sentence demands it, so this only warns.

- id: lifecycle.close
  level: MUST
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.close }
  summary: An app that asks to close is moved out of the foreground.

- id: lifecycle.finished
  level: SHOULD
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.finished }
  summary: An unloading app that says it has finished is ended without waiting for its timeout.
  note: The description does not say what the platform does next, so this only warns.

- id: lifecycle.finished-only-unloading
  level: SHOULD
  source: { document: Firebolt Core OpenRPC, revision: 1.7.0, section: Lifecycle.finished }
  summary: Lifecycle.finished does not end an app that is not unloading.
  note: The description says only what the call is for, so this only warns.

- id: lifecycle.ready-timeout
  level: MUST
  source: { document: Device manifest schema, revision: a8e07de, section: lifecycle.appReadyTimeoutMs }
  summary: An app that does not become ready leaves initializing when the device's ready timeout has passed.
  note: &tolerance Early means by more than 5%, and late by more than a second or 25%, whichever is greater.

- id: lifecycle.finished-timeout
  level: MUST
  source: { document: Device manifest schema, revision: a8e07de, section: lifecycle.appFinishedTimeoutMs }
  summary: An unloading app that does not finish is ended when the device's finished timeout has passed.
  note: *tolerance
