- id: rpc.json-rpc
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h119c389724 }
  summary: A platform speaks JSON-RPC 2.0.
  restates: [json-rpc.valid-json, json-rpc.envelope]

- id: rpc.openrpc
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h66b2ecaa29 }
  summary: Every method is defined in an OpenRPC document.
  reason: manual
  note: Neither a document nor the wire shows a method that a platform has and no document names.

- id: rpc.extensions
  level: SHOULD
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h9b74ca3296 }
  summary: Definitions use Firebolt's OpenRPC extensions.
  reason: static

- id: rpc.other-protocols
  level: MAY
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h483e405b8b }
  summary: A platform may speak other protocols as well.
  reason: unobservable
  note: Nothing says how to reach them.

- id: rpc.all-of-json-rpc
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h6e8a9c5daf }
  summary: A platform supports the whole of JSON-RPC 2.0, batches and notifications included.
  restates:
    [
      json-rpc.valid-json,
      json-rpc.envelope,
      json-rpc.id-echoed,
      json-rpc.notification-unanswered,
      json-rpc.params-optional,
      json-rpc.batch,
      json-rpc.method-not-found,
      json-rpc.parse-error,
      json-rpc.invalid-request,
    ]

- id: rpc.one-response
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h3ade0ea33b }
  summary: A request gets one response.
  restates: [json-rpc.one-reply]

- id: rpc.case-sensitive
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h979220d9cd }
  summary: The names of methods and parameters count only in their exact case.
  note: Any error is accepted for a name in another case. The 1.x SDK writes modules in lower case, so this is checked on a bidirectional connection only.

- id: rpc.no-result-no-id
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3 Protocol, hash: h5c9b460666 }
  summary: A method that defines no result gets -32600 when it is called with an id.
  note: Event registrations are left out, because the draft's own example defines no result for one and answers it with null.

- id: rpc.two-documents
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1 OpenRPC Documents, hash: h05c81efb40 }
  summary: The platform and the app each have an OpenRPC document.
  reason: static

- id: rpc.platform-id
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.1 OpenRPC Ids, hash: he6e3efe664 }
  summary: The platform's document has the prescribed $id.
  reason: static

- id: rpc.platform-published
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.1 OpenRPC Ids, hash: hda4a4afc0b }
  summary: The platform document's $id serves its latest release.
  reason: manual
  note: It binds the publisher of the documents. The tool downloads nothing.

- id: rpc.app-id
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.1 OpenRPC Ids, hash: hbdd2e40481 }
  summary: The app's document has the prescribed $id.
  reason: static

- id: rpc.app-published
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.1 OpenRPC Ids, hash: h4be0500930 }
  summary: The app document's $id serves its latest release.
  reason: manual
  note: It binds the publisher of the documents. The tool downloads nothing.

- id: rpc.platform-links-app
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.2 Duplex Linking, hash: h9d18fc9aad }
  summary: The platform's document names the app's in x-client-api.
  reason: static

- id: rpc.app-links-platform
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.1.2 Duplex Linking, hash: hd6c80c2f3b }
  summary: The app's document names the platform's in x-client-api.
  reason: static

- id: rpc.events-duplex
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: h0d3999eb1e }
  summary: An event is a JSON-RPC notification from the platform, under its notifier's exact name.
  note: Where the documents name no notifier, the name of the registration is accepted, and so is that name without "on", as the draft pairs them.

- id: rpc.registration-response
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: h7d2e98fedc }
  summary: Registering for an event gets one response, which is null or an error.

- id: rpc.occurrences-sent
  level: SHOULD
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: h34620d16a2 }
  summary: Each occurrence of an event is sent to the apps that registered.

- id: rpc.repeated-registration
  level: SHOULD
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: hdefece1e4e }
  summary: Registering or unregistering again succeeds.

- id: rpc.one-notification
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: hcc7bebce52 }
  summary: An app gets one notification for an occurrence, however often it registered.

- id: rpc.one-unregistration
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3 Asynchronous Events, hash: h36dd597fee }
  summary: Unregistering once ends the notifications, however often the app registered.

- id: rpc.names-notifier
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3.1 Notifier OpenRPC Extension, hash: h81939950cf }
  summary: An event registration names its notification in x-notifier.
  reason: static

- id: rpc.names-event
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3.1 Notifier OpenRPC Extension, hash: h20b7d16fc4 }
  summary: A notifier names its registration in x-event.
  reason: static

- id: rpc.notifier-without-result
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3.1 Notifier OpenRPC Extension, hash: hc1a943b41a }
  summary: A notifier defines no result.
  reason: static

- id: rpc.derived-event-name
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3.1 Notifier OpenRPC Extension, hash: h5b38f3e9db }
  summary: For a notifier without x-event, the tooling derives the name with the prefix "on".
  reason: static

- id: rpc.derived-registration
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.3.1 Notifier OpenRPC Extension, hash: h408323f491 }
  summary: For a notifier without a registration, the tooling derives one.
  reason: static

- id: rpc.providers-duplex
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.4 Provider Interfaces, hash: h57604dfc6a }
  summary: The platform calls a provider with a JSON-RPC request, and takes its response as one.

- id: rpc.providers-called
  level: SHOULD
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.4 Provider Interfaces, hash: hc1712f6d62 }
  summary: The platform calls the methods of an interface that an app has registered for.

- id: rpc.app-responds
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.4 Provider Interfaces, hash: h598a59b25a }
  summary: A providing app answers with a result or an error.
  reason: app-obligation

- id: rpc.registration-tag
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.4.1 Interface OpenRPC Extension, hash: hb4ac577e84 }
  summary: A provider registration has the registration tag, with its interface in x-interface.
  reason: static

- id: rpc.interface-methods
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 3.4.1 Interface OpenRPC Extension, hash: haf0d7ba3a8 }
  summary: The app's document has at least one method in the module that x-interface names.
  reason: static

- id: rpc.websocket
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 4 Transport, hash: h969dcaf189 }
  summary: The protocol runs over a WebSocket.
  reason: unobservable
  note: A target without one cannot be reached, and the run ends with that error.

- id: rpc.version-in-handshake
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 4.1 API Version, hash: ha5d29b915e }
  summary: A connection names its API version and protocol as WebSocket subprotocols.
  note: The app sends them, and so does every check of this suite. The platform is checked for serving such a connection. The version is that of the loaded documents, and at least the draft's own 2.0.0.

- id: rpc.additive-changes
  level: MUST
  source: { document: rpc.md, revision: 'cc260cc4', section: 5.1 Additive changes, hash: h5b0f9ae8ac }
  summary: An app that targets an older minor version does not get values that were added later.
  reason: unobservable
  note: The draft lets the app's SDK remove them, so no frame shows a breach.

- id: rpc.additive-changes-where
  level: MAY
  source: { document: rpc.md, revision: 'cc260cc4', section: 5.1 Additive changes, hash: h06f893b1cd }
  summary: Either the SDK or the gateway may hold the added values back.
  reason: unobservable
  note: It allows a choice, and demands nothing.
