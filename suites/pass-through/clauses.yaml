- id: pass-through.extension
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 3.1 Provided By Extension,
      hash: h197c844cb1,
    }
  summary: A capabilities tag can name the method's provider in x-provided-by.
  reason: static

- id: pass-through.no-chains
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 3.1 Provided By Extension,
      hash: hba0fe1e458,
    }
  summary: A method that provides a capability is not itself provided by another.
  reason: static

- id: pass-through.one-capability
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 3.1 Provided By Extension,
      hash: ha8322e9eca,
    }
  summary: A provided method needs exactly one capability, in the use or the manage role.
  reason: static

- id: pass-through.same-capability
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 3.1 Provided By Extension,
      hash: hc5018e10ac,
    }
  summary: Both ends of a pass-through name the same capability.
  reason: static

- id: pass-through.provider-exists
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 3.1 Provided By Extension,
      hash: h592887f4fc,
    }
  summary: A document whose x-provided-by leads nowhere fails validation.
  reason: static

- id: pass-through.routed
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4 Routing App pass-through APIs,
      hash: h8495517940,
    }
  summary: A call to a provided method is routed to an app, or refused for want of one.

- id: pass-through.no-provider
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.1 No available providers,
      hash: hfc3160afc7,
    }
  summary: With no app to answer it, a call gets -50300.
  note: A device may have a provider of its own. A result, a wait, or an error that an app could have sent leaves the check not-run. The message is not compared.

- id: pass-through.result-schema
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.2 Direct pass-through,
      hash: h03b81e621b,
    }
  summary: A provided method's result is the provider's response, or has a property for it.
  reason: static

- id: pass-through.best-is-called
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.2 Direct pass-through,
      hash: hc353735e4d,
    }
  summary: The request goes to the best candidate, and to no other app.
  note: The section defines a direct pass-through as one app's response, so asking several breaks it.

- id: pass-through.result-as-is
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.2 Direct pass-through,
      hash: h258db2d4a0,
    }
  summary: Where the schemas are the same, the caller gets exactly what the provider answered.

- id: pass-through.result-composed
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.2 Direct pass-through,
      hash: hf3e53f9ef8,
    }
  summary: Where the result wraps the response, the provider's answer is in its own property and no other.

- id: pass-through.subscribes-without-provider
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: hc75af0d99e,
    }
  summary: An app can subscribe to a provided event before any app provides it.

- id: pass-through.push-result-schema
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h3f578d0fa2,
    }
  summary: A method that pushes an event declares a null result.
  reason: static

- id: pass-through.event-schema
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h03b81e621b,
    }
  summary: A provided event's payload is the pushing method's last parameter, or has a property for it.
  reason: static

- id: pass-through.non-candidate-ignored
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h8bd0739211,
    }
  summary: A push from an app that may not provide the capability reaches nobody.
  note: The push itself may be refused or acknowledged.

- id: pass-through.event-as-is
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h7ebe786e2e,
    }
  summary: Where the schemas are the same, subscribers get exactly the value that was pushed.
  note: No event of release 1.7 has this form.

- id: pass-through.event-composed
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h72631fb53e,
    }
  summary: Where the payload wraps the pushed value, the value is in its own property.

- id: pass-through.context-composed
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h7df90e1e35,
    }
  summary: A wrapping payload also carries those of the push's other parameters that it has properties for.

- id: pass-through.dispatched
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 4.4 Pass-through notifications,
      hash: h1e61a04177,
    }
  summary: A pushed value reaches every app that subscribed to its context.

- id: pass-through.candidates
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 5 Provider Candidates,
      hash: he699d81767,
    }
  summary: The candidates are the loaded apps that are permitted to provide the capability.
  note: An app with an open connection counts as loaded.

- id: pass-through.registered
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 6 Best Candidate,
      hash: h7d6637f74b,
    }
  summary: An app that is not registered for the method, or no longer, is not asked.

- id: pass-through.only-candidate
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 6 Best Candidate,
      hash: h57ab98712e,
    }
  summary: A lone registered candidate is asked.

- id: pass-through.best-by-focus
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 6 Best Candidate,
      hash: ha7fd4e8400,
    }
  summary: Of several registered candidates, the last to have had input focus is asked.
  note: An app has focus while it is the one in the foreground.

- id: pass-through.best-by-launch
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 6 Best Candidate,
      hash: hb8a17a73ac,
    }
  summary: If no candidate has ever had focus, the last to be launched is asked.

- id: pass-through.provider-id
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 7 Result Transformations,
      hash: h5678359864,
    }
  summary: The appId of a wrapping result or payload names the app that provided the value.

- id: pass-through.caller-id
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 8 Provider Parameter Injection,
      hash: hdbadc3fe20,
    }
  summary: A provider that takes an appId, which the caller does not pass, is given the caller's.
  note: No method of release 1.7 has this form.

- id: pass-through.event-context
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 8 Provider Parameter Injection,
      hash: h9b62785145,
    }
  summary: A push's context parameters decide which subscriptions to the event it matches.
  note: No provided event of release 1.7 has context parameters.

- id: pass-through.context-copied
  level: MUST
  source:
    {
      document: openrpc-extensions/app-passthrough-apis.md,
      revision: 1.7.0,
      section: 8 Provider Parameter Injection,
      hash: h751929dd95,
    }
  summary: Each context parameter of a push is copied to the payload's property of that name.
  note: It repeats pass-through.context-composed, under which a breach is reported.

- id: pass-through.gateway
  level: MUST
  source:
    { document: openrpc-extensions/app-passthrough-apis.md, revision: 1.7.0, section: 9 API Gateway, hash: h51a061bf83 }
  summary: The gateway connects every provided method of the OpenRPC documents to its provider.

- id: pass-through.parameters
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: a provider event's parameters }
  summary: The provider gets the caller's value for each parameter that its request declares.

- id: pass-through.correlated
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: correlationId }
  summary: An answer goes to the call whose correlation id it carries.
  note: A platform may hold back, refuse or cancel a call while another is open.

- id: pass-through.error-relayed
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: x-error-for }
  summary: A provider's error is accepted, and ends the call with an error.

- id: pass-through.error-unchanged
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: x-error-for }
  summary: The caller gets the provider's own error code and message.
  note: The user-interest document shows this in an example, and no sentence demands it.

- id: pass-through.provider-leaves
  level: SHOULD
  source: { document: openrpc-extensions/app-passthrough-apis.md, revision: 1.7.0, section: 4.2 Direct pass-through }
  summary: A call whose provider disconnects ends with an error.
  note: The document does not say what happens. Any error is accepted, up to the end of the provider's time.

- id: pass-through.provider-silent
  level: SHOULD
  source: { document: openrpc-extensions/app-passthrough-apis.md, revision: 1.7.0, section: 4.2 Direct pass-through }
  summary: A call whose provider says nothing gets no result.
  note: The document sets no time limit, and a person may be typing, so the platform may go on waiting.

- id: pass-through.time-limit
  level: MUST
  source: { document: discovery/user-interest.md, revision: 1.7.0, section: User Interest Errors }
  summary: Where a capability limits its provider's time, the gateway enforces the limit.
  coveredBy: [user-interest/timeout]
