- id: presentation.app-screen-replaces
  level: MAY
  source:
    { document: presentation.md, revision: '55e6fc38', section: 3 Platform-provided Loading Screen, hash: h7d60f25113 }
  summary: An app's own loading screen can take the place of the platform's.

- id: presentation.screen-image
  level: SHOULD
  source:
    { document: presentation.md, revision: '55e6fc38', section: 3 Platform-provided Loading Screen, hash: h386508828b }
  summary: The platform's loading screen shows a cached image from the app's manifest.
  reason: manual

- id: presentation.screen-shown
  level: MUST
  source:
    { document: presentation.md, revision: '55e6fc38', section: 3 Platform-provided Loading Screen, hash: h91077e7c98 }
  summary: Launching an app brings up a loading screen.
  note: &reported Judged by the presentation that the launcher reports.

- id: presentation.screen-stays
  level: MUST
  source:
    { document: presentation.md, revision: '55e6fc38', section: 3 Platform-provided Loading Screen, hash: h744911110a }
  summary: The loading screen stays until the app is active or the launch is given up.
  note: *reported

- id: presentation.loading-state
  level: MUST
  source:
    { document: presentation.md, revision: '55e6fc38', section: 3 Platform-provided Loading Screen, hash: h3d62a26e82 }
  summary: While the loading screen shows, the app's presentation is loading.
  note: The draft has no method that gives the presentation, so the launcher is asked. That it agrees with the picture needs a person.

- id: presentation.app-screen-optional
  level: MAY
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: h37a1c40e0b }
  summary: The platform can choose when to use an app's own loading screen.
  note: Later sentences demand the request at every launch. A platform that never makes it is accepted, and the checks of the app's screen do not apply.

- id: presentation.needs-provider
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: h3ff1b8a262 }
  summary: An app with its own loading screen is also a lifecycle provider.
  reason: app-obligation

- id: presentation.never-without-provider
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: h266dd0cf9d }
  summary: An app without a lifecycle provider is never asked for its loading screen.

- id: presentation.cold-platform-screen
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: hc70df4d7bd }
  summary: In a cold launch the platform's screen shows until the app's does.
  note: *reported

- id: presentation.cold-request
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: he4767f5364 }
  summary: In a cold launch the app's screen is asked for as soon as the app is loaded.
  note: No time is given, so the request is late only if it waits for the app to say ready.

- id: presentation.hot-platform-screen
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: h23b0f828c1 }
  summary: In a hot launch the platform's screen shows until the app's does.
  note: *reported

- id: presentation.hot-request
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4 App-provided Loading Screen, hash: h1c1af23ac1 }
  summary: In a hot launch the app's screen is asked for at once.
  note: No time is given, so the request is late only if it waits for the app to activate.

- id: presentation.request-awaited
  level: MUST
  source:
    {
      document: presentation.md,
      revision: '55e6fc38',
      section: 4.1 Displaying the app provided loading screen.,
      hash: h1f4a8144fa,
    }
  summary: After onRequestLoadingScreen the platform waits loadingScreenTimeout for the result or the error.
  note: The draft puts the result in Presentation and the error in Lifecycle. The error is accepted in either module.

- id: presentation.result-shows-app
  level: MUST
  source:
    {
      document: presentation.md,
      revision: '55e6fc38',
      section: 4.1 Displaying the app provided loading screen.,
      hash: h95eaf08baf,
    }
  summary: An app whose loading screen is ready is made visible.
  note: Any presentation but loading and offscreen will do.

- id: presentation.failure-hides-app
  level: MUST
  source: { document: presentation.md, revision: '55e6fc38', section: 4.1 Displaying the app provided loading screen. }
  summary: After an error or a timeout, the app is not visible until it is active.
  note: It has no keyword, but is the only meaning of the timeout that a MUST sets. Late means by more than 500 ms or 25%, whichever is greater.

- id: presentation.offscreen-playback
  level: MAY
  source: { document: presentation.md, revision: '55e6fc38', section: 2 Off-screen Video }
  summary: An app with an offscreen capability can go on playing while it is hidden.
  reason: manual
  note: It has no keyword, and the draft defines no method for it.
