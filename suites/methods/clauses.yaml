- id: methods.implemented
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 4.1 Supported Capabilities }
  summary: A platform has every method of each capability that is required of it or that it says it supports.
  note: A method counts as absent when every example call gets -32601 or -50100.

- id: methods.declared
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: methods }
  summary: A platform has every declared method whose capability has no known level.
  note: Without a specification manifest nothing says whether such a method is optional, so this only warns.

- id: methods.valid-call
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: params }
  summary: A call whose parameters satisfy their schemas is served.
  note: >-
    A refusal for lack of permission, grant or availability is not held against the method. Nor is an error from a
    method whose example names something that the device may not have, such as an app or a port.

- id: methods.result
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: result }
  summary: A result satisfies its method's result schema.

- id: methods.declared-properties
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: result }
  summary: A result holds only the properties that its schema declares.
  note: An open schema allows others, but they are usually misspellings that no app will find, so this warns.

- id: methods.invalid-params
  level: MUST
  source: { document: JSON-RPC 2.0, revision: '2013-01-04', section: 5.1 Error object }
  summary: A call whose parameters break their schemas gets error -32602.
  note: >-
    Nothing says whether parameters or permissions are checked first, so either refusal is accepted. Undeclared
    top-level parameters are not tried, because the official SDK sends some.

- id: methods.invalid-format
  level: SHOULD
  source: { document: JSON Schema, revision: draft-07, section: 7.2 Implementation Requirements }
  summary: A string that breaks its declared format, such as date-time, gets error -32602.
  note: JSON Schema leaves it to a validator whether formats are enforced, so this only warns.
