- id: user-interest.not-for-history
  level: SHOULD
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: 1 Overview, hash: h63d9734d05 }
  summary: Apps do not build watch history or watch-next features on user interest.
  reason: app-obligation

- id: user-interest.push-permission
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.1 User Interest from an in-app UX,
      hash: h125c462202,
    }
  summary: Only an app that may provide the capability can push an interest.
  coveredBy: [capabilities/unpermitted/Discovery.userInterest, pass-through/non-candidate/Content.onUserInterest]

- id: user-interest.dispatched
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.1 User Interest from an in-app UX,
      hash: h962746f738,
    }
  summary: A pushed interest reaches every subscriber, with its app, type and entity.
  coveredBy:
    [
      pass-through/dispatch/Content.onUserInterest,
      pass-through/payload/Content.onUserInterest,
      pass-through/provider-id/Content.onUserInterest,
    ]

- id: user-interest.listen-permission
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.1 User Interest from an in-app UX,
      hash: h38f083c9b1,
    }
  summary: Only an app that may use the capability can listen for interests.
  coveredBy: [capabilities/unpermitted/Content.onUserInterest]

- id: user-interest.invalid-entity
  level: MUST
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: 3.1 User Interest from an in-app UX }
  summary: An entity that breaks its schema is not passed on to subscribers.
  note: The document states this as a fact, without a keyword. The push may be refused or acknowledged.

- id: user-interest.not-for-specifics
  level: SHOULD
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.1 User Interest from an in-app UX,
      hash: h308cb024bc,
    }
  summary: Apps use the more specific Discovery method where there is one.
  reason: app-obligation

- id: user-interest.user-initiated
  level: SHOULD
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.1 User Interest from an in-app UX,
      hash: h0f0f064090,
    }
  summary: Apps push an interest only when the user has shown one.
  reason: app-obligation

- id: user-interest.late-answer
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: h3834f10b02,
    }
  summary: An entity that comes after the timeout is given to nobody.

- id: user-interest.provide-permission
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: h222f4084f2,
    }
  summary: Only an app that may provide the capability, and has registered, is asked for an entity.
  coveredBy: [capabilities/unpermitted/Discovery.onRequestUserInterest]

- id: user-interest.returns-entity
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: h1106eb85d2,
    }
  summary: A provider answers with the entity that it is showing.
  reason: app-obligation

- id: user-interest.throws-without-entity
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: haada0d8f9f,
    }
  summary: A provider that shows no entity answers with an error.
  reason: app-obligation

- id: user-interest.answer-used
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: h92fbb91be3,
    }
  summary: An entity that comes in time is the one in the caller's result.
  coveredBy: [pass-through/result/Content.requestUserInterest, pass-through/concurrent/Content.requestUserInterest]

- id: user-interest.no-provider
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.2 User Interest from a platform UX,
      hash: hf4075280ab,
    }
  summary: With no provider, the request gets an error.
  coveredBy: [pass-through/no-provider/Content.requestUserInterest]

- id: user-interest.timeout
  level: MUST
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: User Interest Errors, hash: h87e550b49f }
  summary: When the provider's time is up, and not before, the caller gets -50400 with data.capability.
  note: The time comes from the device manifest or timeouts.providerMs. Without either, any time up to 20 s is accepted. The message is not compared.

- id: user-interest.provider-error
  level: SHOULD
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: User Interest Errors, hash: h6f8ae16aa8 }
  summary: A provider with nothing to offer sends a well-formed error.
  reason: app-obligation

- id: user-interest.error-capability
  level: MUST
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: User Interest Errors, hash: h7a4f928e59 }
  summary: The gateway sets data.capability in a provider's error, replacing any that the app gave.

- id: user-interest.upstream-intent
  level: MUST
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.3 Upstream User Interest Intent,
      hash: he52a578d1e,
    }
  summary: A system such as a voice assistant reports interest with an interest intent.
  note: It binds the upstream system.
  reason: app-obligation

- id: user-interest.intent-starts-flow
  level: SHOULD
  source:
    {
      document: discovery/user-interest.md,
      revision: 1.7.0,
      section: 3.3 Upstream User Interest Intent,
      hash: h4d1a6ecd88,
    }
  summary: An interest intent makes the platform ask the app for its entity.
  note: The intent comes from upstream, not through Firebolt, and the flow that follows is the distributor's own user interface.
  reason: manual
