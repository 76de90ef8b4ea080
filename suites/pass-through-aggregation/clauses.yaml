- id: pass-through-aggregation.extension
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 3.1 Provided By Extension, hash: h197c844cb1 }
  summary: A capabilities tag can name the method's provider in x-provided-by.
  reason: static

- id: pass-through-aggregation.no-chains
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 3.1 Provided By Extension, hash: hba0fe1e458 }
  summary: A method that provides a capability has no provider of its own.
  reason: static

- id: pass-through-aggregation.one-capability
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 3.1 Provided By Extension, hash: h93961acb4e }
  summary: A provided method needs one capability, in either the use or the manage role.
  reason: static

- id: pass-through-aggregation.same-capability
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 3.1 Provided By Extension, hash: hc5018e10ac }
  summary: The provider offers the capability that the provided method needs.
  reason: static

- id: pass-through-aggregation.provider-exists
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 3.1 Provided By Extension, hash: h5cf103048c }
  summary: A document in which the named provider is missing fails validation.
  reason: static

- id: pass-through-aggregation.multiple-extension
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 3.2 Multiple Providers Extension,
      hash: h1bf4cdcaed,
    }
  summary: A capabilities tag can ask for all providers with x-multiple-providers.
  reason: static
  note: The sentence makes it a string and the example a boolean. Both true and "true" are read.

- id: pass-through-aggregation.extension-meaning
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 3.2 Multiple Providers Extension,
      hash: h5fe822f6b3,
    }
  summary: With x-multiple-providers, every app that can provide is asked and the answers are listed.
  note: A breach is reported under pass-through-aggregation.every-candidate.

- id: pass-through-aggregation.array-result
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 3.2 Multiple Providers Extension,
      hash: h5712f5dfdd,
    }
  summary: A method with many providers declares a list as its result.
  reason: static

- id: pass-through-aggregation.routed
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 4 Routing App pass-through APIs,
      hash: h22e6df2e3a,
    }
  summary: A provided call that no app can answer is refused as unavailable.
  restates: [pass-through.no-provider, pass-through-aggregation.unavailable]

- id: pass-through-aggregation.direct-schema
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 5 Direct pass-through results,
      hash: h03b81e621b,
    }
  summary: A direct method's result is the provider's response, or has a property for it.
  reason: static

- id: pass-through-aggregation.direct-unavailable
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 5 Direct pass-through results,
      hash: h3e9e296002,
    }
  summary: A direct call with no candidate is refused as unavailable.
  restates: [pass-through.no-provider]
  note: The draft gives no code. -50300 is the unavailable error of the released document.

- id: pass-through-aggregation.direct-best
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 5 Direct pass-through results,
      hash: hc353735e4d,
    }
  summary: A direct call goes to the best candidate.
  restates: [pass-through.best-is-called]

- id: pass-through-aggregation.direct-as-is
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 5 Direct pass-through results,
      hash: h258db2d4a0,
    }
  summary: Where the schemas are the same, a direct call returns the provider's value untouched.
  restates: [pass-through.result-as-is]

- id: pass-through-aggregation.direct-composed
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 5 Direct pass-through results,
      hash: hba96b6203f,
    }
  summary: Where the result wraps the response, a direct call returns the provider's value in its property.
  restates: [pass-through.result-composed]

- id: pass-through-aggregation.aggregated-schema
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: h0a0970fc39,
    }
  summary: An aggregated method's result schema is an array.
  reason: static

- id: pass-through-aggregation.items-schema
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: h6845731288,
    }
  summary: An item of the list is the provider's response, or has a property for it.
  reason: static

- id: pass-through-aggregation.unavailable
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: h3e9e296002,
    }
  summary: An aggregated call with no candidate is refused as unavailable.
  note: The draft gives no code, and -50300 is that of the released document. An empty list breaks the clause. Any other result may come from a provider of the device's own, and leaves the check not-run.

- id: pass-through-aggregation.every-candidate
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: h8c9361586b,
    }
  summary: Each candidate is asked, and the list holds every answer.
  note: Any order is accepted, of asking and in the list, and so are items from the device's own providers.

- id: pass-through-aggregation.items-as-is
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: h9c8c6401e9,
    }
  summary: Where the schemas are the same, each item is a provider's value untouched.

- id: pass-through-aggregation.items-composed
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 6 Aggregated pass-through results,
      hash: hbfffbb9f1e,
    }
  summary: Where an item wraps the response, each provider's value is in its item's property.

- id: pass-through-aggregation.subscribes-without-provider
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: hc75af0d99e,
    }
  summary: A provided event can be subscribed to before any app provides it.
  restates: [pass-through.subscribes-without-provider]

- id: pass-through-aggregation.push-result-schema
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h1ac69fb523,
    }
  summary: A method that pushes an event declares a null result.
  reason: static

- id: pass-through-aggregation.event-schema
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h03b81e621b,
    }
  summary: A provided event's payload is the last parameter of its push, or has a property for it.
  reason: static

- id: pass-through-aggregation.context-schemas
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h621364ac4b,
    }
  summary: A provided event's context parameters have the schemas of the push's parameters.
  reason: static

- id: pass-through-aggregation.non-candidate-ignored
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h8bd0739211,
    }
  summary: A push from an app that is no candidate reaches nobody.
  restates: [pass-through.non-candidate-ignored]

- id: pass-through-aggregation.event-as-is
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h7ebe786e2e,
    }
  summary: Where the schemas are the same, subscribers get the pushed value untouched.
  restates: [pass-through.event-as-is]

- id: pass-through-aggregation.event-composed
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h03378c73ed,
    }
  summary: Where the payload wraps the pushed value, the value is in its property.
  restates: [pass-through.event-composed]

- id: pass-through-aggregation.dispatched
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 7 Pass-through notifications,
      hash: h1e61a04177,
    }
  summary: A push reaches the subscribers of its context.
  restates: [pass-through.dispatched]

- id: pass-through-aggregation.policies
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 8 Provider Candidates, hash: h3bba2b6e00 }
  summary: The device manifest lists provider policies, each for some capabilities.
  reason: static

- id: pass-through-aggregation.policy-states
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 8 Provider Candidates, hash: ha8eb2a9308 }
  summary: A provider policy lists the states in which an app may provide, and an app in another state is not asked.
  note: The list is read from providerPolicies, at the top of the manifest or under capabilities.

- id: pass-through-aggregation.policy-launch
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 8 Provider Candidates, hash: ha45c837870 }
  summary: A provider policy says with a boolean whether a provider may be launched for a call.
  reason: static

- id: pass-through-aggregation.only-candidate
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 9 Best Candidate, hash: h1739b212e0 }
  summary: A lone candidate is the best one.
  restates: [pass-through.only-candidate]

- id: pass-through-aggregation.best-by-foreground
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 9 Best Candidate, hash: h3d57a9b3d1 }
  summary: Of several candidates, the best is the last to have been in the foreground.
  restates: [pass-through.best-by-focus]

- id: pass-through-aggregation.best-by-launch
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 9 Best Candidate, hash: h2f00ebf81c }
  summary: If no candidate has been in the foreground, the best is the last to be launched.
  restates: [pass-through.best-by-launch]

- id: pass-through-aggregation.launches-provider
  level: SHOULD
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 9 Best Candidate, hash: hb31cb5b04e }
  summary: If no candidate runs and the policy allows it, the platform launches one.
  reason: manual
  note: The platform would start an installed app of its own choice, whose part the tool cannot play.

- id: pass-through-aggregation.provider-id
  level: MUST
  source:
    { document: app-passthrough-apis.md, revision: '3983f136', section: 10 Session Transformations, hash: hed104ec4ae }
  summary: The appId of a wrapping result or item names the app that provided its value.
  restates: [pass-through.provider-id]

- id: pass-through-aggregation.caller-id
  level: MUST
  source:
    {
      document: app-passthrough-apis.md,
      revision: '3983f136',
      section: 11 Provider Parameter Injection,
      hash: hdbadc3fe20,
    }
  summary: A provider that takes an appId, which the caller does not pass, is given the caller's.
  restates: [pass-through.caller-id]

- id: pass-through-aggregation.gateway
  level: MUST
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 12 API Gateway, hash: h51a061bf83 }
  summary: The gateway connects every provided method of the OpenRPC documents to its provider.
  restates: [pass-through.gateway, pass-through.only-candidate]

- id: pass-through-aggregation.outlives-one-provider
  level: SHOULD
  source: { document: app-passthrough-apis.md, revision: '3983f136', section: 6 Aggregated pass-through results }
  summary: When one provider fails or says nothing, the caller still gets the others' answers.
  note: The draft does not say what happens, so an error or no reply only warns. A list that lacks an answer that was given breaks pass-through-aggregation.every-candidate.
