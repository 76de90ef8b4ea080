import type { Rules } from '../rule.js'

export const FIREBOLT_RULES = {
  'tag-unknown': {
    severity: 'error',
    summary: 'A tag is one that Firebolt knows.',
    advice:
      'The tooling passes over any other, so a misspelt "property" or "event" silently loses what is derived from it. A tag that resembles no known one may be your own, and is a warning.',
  },
  'tag-duplicate': {
    severity: 'error',
    summary: 'A method has each tag once.',
    advice: 'The tooling reads only the first. Merge the two.',
  },
  'tag-conflict': {
    severity: 'error',
    summary: 'A method is of one kind.',
    advice:
      'The three property tags, event, notifier, setter, registration, polymorphic-pull and temporal-set exclude each other. Keep one.',
  },
  'extension-unknown': {
    severity: 'error',
    summary: 'An extension on a Firebolt tag is one that Firebolt knows.',
    advice:
      'The tooling passes over any other. One that resembles no known extension may be your own, and is a warning.',
  },
  'extension-misplaced': {
    severity: 'error',
    summary: 'An extension stands on the tag that it belongs to.',
    advice: 'The tooling and the gateways look for it there. Move it.',
    clauses: [
      'pass-through.extension',
      'pass-through-aggregation.extension',
      'pass-through-aggregation.multiple-extension',
    ],
  },
  'extension-value': {
    severity: 'error',
    summary: 'An extension has the right type of value.',
    advice:
      'x-uses and x-manages are lists, x-provides is one string, and x-allow-value is a boolean. x-multiple-providers may be true or "true", since its draft says both.',
    clauses: [
      'pass-through.extension',
      'pass-through-aggregation.extension',
      'pass-through-aggregation.multiple-extension',
    ],
  },
  'extension-missing': {
    severity: 'error',
    summary: 'A tag or extension has the extension that it depends on.',
    advice:
      'A setter needs x-setter-for, a subscriber x-subscriber-for and a registration x-interface. An operator needs its list, and x-multiple-providers needs x-provided-by.',
    clauses: ['rpc.registration-tag'],
  },
  'capability-missing': {
    severity: 'error',
    summary: 'Every method names a capability.',
    advice:
      'A gateway decides by capabilities who may call a method. Add a "capabilities" tag with x-uses, x-manages or x-provides.',
    clauses: ['capabilities.methods-list-capabilities', 'rpc.extensions'],
  },
  'capability-syntax': {
    severity: 'error',
    summary: 'A capability is written xrn:firebolt:capability:CATEGORY:NAME.',
    advice:
      "The specification's own pattern allows lower-case letters, digits and hyphens, and the name may be left out. A role in brackets belongs in manifests only.",
  },
  'capability-duplicate': {
    severity: 'warning',
    summary: 'A list names each capability once.',
    advice: 'The second is often a copy that was meant to be changed.',
  },
  'capability-unknown': {
    severity: 'error',
    summary: 'A capability is one that the specification manifest lists.',
    advice:
      'Correct the name, or add it to the manifest. It is reported once in each document, and for a method that the manifest lacks too it is a warning. A manifest does not bind another release of its own API. Without a manifest in the set, only a near miss of a capability of release 1.7 is reported, as a warning.',
    clauses: ['capabilities.specification-lists-all'],
  },
  'capability-private-role': {
    severity: 'warning',
    summary: 'A method needs only roles that the specification manifest makes public.',
    advice: 'No app can be given a private role. Change the role, or make it public in the manifest.',
  },
  'method-name': {
    severity: 'warning',
    summary: 'A method is called Module.method, in camel case.',
    advice: 'SDK generators turn these names into identifiers, and they are case-sensitive on the wire.',
  },
  'method-manage-only': {
    severity: 'warning',
    summary: 'Only the Manage SDK has the methods that identify a device.',
    advice:
      'The device-information draft reserves Device.id and Device.serialNumber. Every released Core SDK has Device.id, so that counts only with the device:identification capability of the draft.',
    clauses: ['device-information.id-manage-sdk', 'device-information.serial-number-manage-sdk'],
  },
  'event-name': {
    severity: 'error',
    summary: 'An event\'s name is "on" and then a capital letter.',
    advice: 'The tooling stops at any other name.',
  },
  'event-tag-missing': {
    severity: 'error',
    summary: 'A method that is named or tagged like an event has the "event" tag.',
    advice:
      'Without it the tooling adds no listen parameter, and a gateway takes no subscription. Where only the name suggests an event, this is a warning.',
    clauses: ['rpc.extensions'],
  },
  'event-listen': {
    severity: 'error',
    summary: 'A compiled event has a boolean listen parameter, and has it last.',
    advice: 'In a source module leave it out, because the tooling adds it.',
    clauses: ['events.listen-added', 'events.context-before-listen', 'events.context-temporal-before-listen'],
  },
  'event-acknowledgement': {
    severity: 'warning',
    summary: "A compiled event's result allows ListenResponse beside the payload.",
    advice:
      'The first answer to a subscription is the acknowledgement. This applies to documents in which at least half of the events allow it.',
  },
  'context-parameter-type': {
    severity: 'error',
    summary: 'The parameters of a property or event are strings, booleans, numbers or integers.',
    advice:
      'They are context, by which events are filtered. Split an object into its members. For a temporal set, whose events inherit its parameters, this is a warning.',
    clauses: ['events.context-primitive', 'events.context-all-params', 'events.context-other-types-invalid'],
  },
  'context-wrapping': {
    severity: 'error',
    summary: 'An event with context has its payload in "data" and its parameters in "context".',
    advice:
      'The context-parameter document demands it and no release does it, so this applies only to a compiled document that wraps at least one event.',
    clauses: ['events.context-wrapped', 'events.context-data-member', 'events.context-member'],
  },
  'property-access': {
    severity: 'error',
    summary: 'A read-only property has no setter, and an immutable one no subscriber either.',
    advice: "Change the property's tag, or remove the method.",
  },
  'property-context': {
    severity: 'error',
    summary: "A setter and a subscriber take their property's parameters, in order.",
    advice: 'A setter ends with "value". A subscriber whose property has the global x-subscriber-type takes none.',
    clauses: ['events.context-copied-to-setter', 'events.context-before-value', 'events.context-copied-to-subscriber'],
  },
  'property-type': {
    severity: 'error',
    summary: 'A property has one schema in its getter, setter, subscriber and notifier.',
    advice: 'Schemas are compared through references, without their annotations.',
  },
  'property-capability': {
    severity: 'error',
    summary: 'A subscriber needs the capabilities of its property, and a setter manages them.',
    advice: 'Otherwise an app can watch or change what it may not read.',
  },
  'property-accessor-name': {
    severity: 'warning',
    summary: 'The property foo has the setter setFoo and the subscriber onFooChanged.',
    advice: 'SDKs build these names from the property. Correct the name, or the link.',
  },
  'property-accessor-missing': {
    severity: 'warning',
    summary: "A compiled document has the setter and subscriber that a property's tag promises.",
    advice:
      "Add the method, or use property:readonly or property:immutable. An SDK's document may leave the setter to another SDK.",
  },
  'property-accessor-derived': {
    severity: 'warning',
    summary: 'A source module does not write a setter or subscriber that the tooling derives.',
    advice: 'The tooling adds its own regardless. Remove the written one.',
  },
  'property-allow-value': {
    severity: 'error',
    summary: 'A property with x-allow-value is a boolean.',
    advice:
      "A grant policy's privacySetting compares the property with that value, and sets it to that value or its opposite.",
    clauses: ['user-grants.allow-value'],
  },
  'link-unknown': {
    severity: 'error',
    summary: 'An extension that names a method names one that exists.',
    advice:
      'The name may be of a derived method, or of one in another document of the set. A name without a module means the same module. Each missing name is reported once in a document.',
  },
  'link-kind': {
    severity: 'error',
    summary: 'An extension names a method of the right kind.',
    advice:
      'x-setter-for, x-subscriber-for and x-notifier-for name a property; x-response-for, x-error-for and x-allow-focus-for an onRequest event; x-pulls-for and x-temporal-for a method with the matching tag.',
  },
  'deprecation-alternative': {
    severity: 'error',
    summary: 'An x-alternative that is a name is that of another method.',
    advice: 'A sentence is allowed, and is not checked. An alternative that is itself deprecated is a warning.',
  },
  'deprecation-since': {
    severity: 'warning',
    summary: 'x-since is a version.',
    advice: 'Generated documentation shows it as the release that made the change.',
  },
  'pass-through-provider': {
    severity: 'error',
    summary: 'x-provided-by names a method that can provide this one.',
    advice:
      "A call is provided by an onRequest event, and an event by a method that pushes it. An SDK's document is not blamed for a provider that another SDK may have.",
    clauses: ['pass-through.provider-exists', 'pass-through-aggregation.provider-exists'],
  },
  'pass-through-chain': {
    severity: 'error',
    summary: 'A method does not have both x-provides and x-provided-by.',
    advice: 'A chain of providers could never be resolved.',
    clauses: ['pass-through.no-chains', 'pass-through-aggregation.no-chains'],
  },
  'pass-through-capability': {
    severity: 'error',
    summary: 'A provided method needs one capability, which its provider provides.',
    advice: 'The gateway finds the providing apps by that capability. It may be used or managed, but not both.',
    clauses: [
      'pass-through.one-capability',
      'pass-through-aggregation.one-capability',
      'pass-through.same-capability',
      'pass-through-aggregation.same-capability',
    ],
  },
  'pass-through-result': {
    severity: 'error',
    summary: "A provided method's result is its provider's x-response, or has a property for it.",
    advice:
      'x-response-name names that property. With x-multiple-providers the rule holds for the items of the result, and the name may be left out.',
    clauses: [
      'pass-through.result-schema',
      'pass-through-aggregation.direct-schema',
      'pass-through-aggregation.items-schema',
    ],
  },
  'pass-through-array': {
    severity: 'error',
    summary: 'A method with x-multiple-providers has an array as its result.',
    advice: 'Each provider adds an item.',
    clauses: ['pass-through-aggregation.array-result', 'pass-through-aggregation.aggregated-schema'],
  },
  'pass-through-push-result': {
    severity: 'error',
    summary: 'A method that pushes an event has a null result.',
    advice: 'The providing app gets nothing back.',
    clauses: ['pass-through.push-result-schema', 'pass-through-aggregation.push-result-schema'],
  },
  'pass-through-event': {
    severity: 'error',
    summary: "A provided event's payload is the last parameter of its push, or has a property for it.",
    advice: 'That property has the name and the schema of the parameter.',
    clauses: ['pass-through.event-schema', 'pass-through-aggregation.event-schema'],
  },
  'pass-through-context': {
    severity: 'error',
    summary: "A provided event's context parameters are parameters of its push.",
    advice:
      'They have the same names and schemas there. A property of a composed payload that differs from the parameter of its name is a warning.',
    clauses: ['pass-through-aggregation.context-schemas'],
  },
  'provider-request': {
    severity: 'error',
    summary: "A provider's request is an onRequest event with x-provides, which delivers correlationId and parameters.",
    advice: 'The tooling derives the Response, Error and Focus methods only from such an event.',
  },
  'provider-answer': {
    severity: 'error',
    summary: "A provider's answers agree with their request.",
    advice:
      'onRequestFoo is answered by fooResponse, fooError and fooFocus, which provide the same capability. The result in fooResponse has the schema of x-response.',
  },
  'provider-pull': {
    severity: 'error',
    summary: 'A polymorphic-pull method foo has a schema FooFederatedRequest in its module.',
    advice: 'The tooling makes that the payload of onPullFoo.',
  },
  'provider-interface': {
    severity: 'error',
    summary: "A provider's registration names, in x-interface, a module with a method that provides a capability.",
    advice: "Those methods are in the app's document. Without one in the set, this is a note.",
    clauses: ['rpc.registration-tag', 'rpc.interface-methods'],
  },
  'notifier-link': {
    severity: 'error',
    summary: 'An event and its notifier name each other.',
    advice:
      'x-notifier and x-event hold full names, which may be the same. For a notifier foo without x-event the tooling assumes onFoo, and it derives a registration that is absent.',
    clauses: ['rpc.names-notifier', 'rpc.names-event', 'rpc.derived-event-name', 'rpc.derived-registration'],
  },
  'notifier-missing': {
    severity: 'error',
    summary: 'In a bidirectional document every event has x-notifier.',
    advice: 'This applies to a compiled document in which at least half of the events have it.',
    clauses: ['rpc.names-notifier'],
  },
  'notifier-result': {
    severity: 'error',
    summary: 'A notifier has no result.',
    advice: 'A notification has no id, so nothing can answer it.',
    clauses: ['rpc.notifier-without-result'],
  },
  'notifier-document': {
    severity: 'info',
    summary: "A platform's bidirectional document comes with the app's.",
    advice: 'Name both, or keep them in one folder, to have the links between them checked.',
    clauses: ['rpc.two-documents'],
  },
  'notifier-document-id': {
    severity: 'error',
    summary: "The platform's and the app's documents have the prescribed $id, and name each other in x-client-api.",
    advice:
      'The RPC draft demands it and no published document does it, so this applies only to a document that has x-client-api or such an $id.',
    clauses: ['rpc.platform-id', 'rpc.app-id', 'rpc.platform-links-app', 'rpc.app-links-platform'],
  },
} satisfies Rules
