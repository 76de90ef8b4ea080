- id: json-rpc.valid-json
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 2 Conventions }
  summary: Every frame that the platform sends is JSON text.

- id: json-rpc.envelope
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4.2 Parameter Structures and 5 Response object }
  summary: >-
    A message says "jsonrpc": "2.0". A reply holds a result or an error and never both, an error holds an integer code
    and a message, and a notification's parameters are an object or an array.

- id: json-rpc.no-extra-members
  level: SHOULD
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: A reply holds no members besides the version, the id and the result or error.
  note: The specification lists the members without forbidding others, so this only warns.

- id: json-rpc.reply
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: Every request is answered.

- id: json-rpc.one-reply
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: A request is answered once.
  note: In the legacy dialect, events are further replies to their subscription's id, and do not count.

- id: json-rpc.solicited
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: Whatever reaches an app answers one of its own requests or belongs to one of its subscriptions.

- id: json-rpc.timely
  level: SHOULD
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: A reply comes within the run's timeout, without the request being sent again.
  note: No specification sets a time limit, so this only warns. Raise --timeout for a slow device.

- id: json-rpc.stays-connected
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: The platform goes on serving its apps, whatever one of them sends.
  note: This follows from the duty to answer every request, and to answer a bad one with an error.

- id: json-rpc.returns-after-disruption
  level: SHOULD
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5 Response object }
  summary: The platform can be reached again after a call that ends an app or changes the network.
  note: Such a call may rightly cut the tool off, so this only warns.

- id: json-rpc.id-echoed
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4 Request object and 5 Response object }
  summary: A request's id may be any string or whole number, and its reply carries that same id.

- id: json-rpc.unusual-id-echoed
  level: SHOULD
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4 Request object }
  summary: A request whose id is null or a fraction is served, and its reply carries that id.
  note: Such ids are legal but clients are told to avoid them, so this only warns.

- id: json-rpc.notification-unanswered
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4.1 Notification }
  summary: A request without an id gets no reply, not even an error, and not inside a batch either.

- id: json-rpc.params-optional
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4 Request object }
  summary: A call that needs no parameters may leave "params" out.

- id: json-rpc.positional-params
  level: SHOULD
  source: { document: OpenRPC, revision: 1.2.4, section: Method Object (paramStructure) }
  summary: Parameters may be given by position, unless the method says that it takes them by name only.
  note: That is OpenRPC's default, but Firebolt's SDKs always give names, so this only warns.

- id: json-rpc.lower-case-module
  level: SHOULD
  source: { document: Firebolt JavaScript SDK, revision: 1.7.0, section: Transport }
  summary: A method is found when its module is written in lower case.
  note: No specification says so, but the 1.x SDK writes every call that way and cannot work without it.

- id: json-rpc.batch
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 6 Batch }
  summary: Requests sent together in an array are each served.

- id: json-rpc.batch-reply-array
  level: SHOULD
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 6 Batch }
  summary: The replies to a batch come together in one array.

- id: json-rpc.method-not-found
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5.1 Error object }
  summary: A call or subscription to a name that does not exist gets error -32601.

- id: json-rpc.parse-error
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5.1 Error object }
  summary: A frame that is not JSON gets error -32700, with a null id.

- id: json-rpc.invalid-request
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 4 Request object and 5.1 Error object }
  summary: JSON that is not a well-formed request gets error -32600, with the request's id or a null one.
