- id: declarations.refused
  level: MUST
  source: { document: The target's profile, revision: as loaded, section: unsupported }
  summary: A call of a capability or a method that the profile declares unsupported is refused as unsupported.
  note: >-
    Both -50100 and -32601 say so. For a capability so does -50300, because the specification asks whether it is
    available first.

- id: declarations.value-refused
  level: MUST
  source: { document: The target's profile, revision: as loaded, section: unsupported.values }
  summary: A call with a parameter value that the profile declares unsupported gets error -50100.
  note: Where the value names something on the device, such as a port or an app, -32602 is accepted too.

- id: declarations.reported-unsupported
  level: MUST
  source: { document: The target's profile, revision: as loaded, section: unsupported.capabilities }
  summary: Capabilities.supported is false for a capability that the profile declares unsupported.

- id: declarations.whole-capability
  level: SHOULD
  source: { document: The target's profile, revision: as loaded, section: unsupported.methods }
  summary: A platform does not claim the capability of a method that the profile declares unsupported.
  note: >-
    Without the declaration this breaks methods.implemented. With it the gap is known, but an app that asks
    Capabilities.supported is still misled, so this warns.

- id: declarations.response-time
  level: MUST
  source: { document: The target's profile, revision: as loaded, section: responseTimes }
  summary: A method answers within the time that the profile gives it.
  note: >-
    The median of three calls counts. Each goes out alone and is timed from when its frame was sent, less any time
    for which the tool itself stood still.
