- id: hdmi-input.ports
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h409934059c }
  summary: An app can list the HDMI inputs.
  coveredBy:
    - methods/implemented/HDMIInput.ports

- id: hdmi-input.ports-result
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: haf17048f39 }
  summary: The list is an array of port descriptions.
  coveredBy:
    - methods/examples/HDMIInput.ports

- id: hdmi-input.port-id
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h41d7a9a0b9 }
  summary: Each port has an id that no other has.

- id: hdmi-input.port-id-pattern
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: hc5ed8a9987 }
  summary: A port's id is HDMI and a number.

- id: hdmi-input.port-connected
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h2d0970054b }
  summary: A port says whether something is plugged into it.

- id: hdmi-input.port-signal
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h6050868548 }
  summary: A port says what state its signal is in.

- id: hdmi-input.port-signal-values
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: he51834f84c }
  summary: A port's signal is unknown, none, stable, unstable or unsupported.

- id: hdmi-input.port-arc-capable
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h6cab8f350b }
  summary: A port says whether it can do ARC or eARC.
  note: Only the type is judged, since the truth needs a look at the hardware.

- id: hdmi-input.port-arc-connected
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h0dbf8ce341 }
  summary: A port says whether its source can do ARC or eARC.
  note: Only the type is judged, since the truth needs a look at the hardware.

- id: hdmi-input.port-edid
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h83baddbd01 }
  summary: A port shows the EDID version that is selected for it.

- id: hdmi-input.port-edid-values
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h63e9983829 }
  summary: A port's EDID version is 1.4, 2.0 or unknown.

- id: hdmi-input.port-allm-capable
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: hc3c035d2a9 }
  summary: With EDID 2.0, a port says whether it advertises ALLM.

- id: hdmi-input.port-allm-signalled
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: hff789fc9ed }
  summary: With EDID 2.0, a port says whether its source asks for ALLM.
  note: The prose spells the member in two other ways. The spelling of its example and of the schema, autoLowLatencyModeSignalled, is the one read.

- id: hdmi-input.old-edid-not-capable
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h4f308a1a47 }
  summary: Without EDID 2.0, a port never advertises ALLM.

- id: hdmi-input.old-edid-not-signalled
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h5c9c354d29 }
  summary: Without EDID 2.0, a port never reports an ALLM signal.
  note: The prose spells the member in two other ways. The spelling of its example and of the schema, autoLowLatencyModeSignalled, is the one read.

- id: hdmi-input.edid-known
  level: SHOULD
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports, hash: h52cb15ec2c }
  summary: A port's EDID version is unknown only in exceptional set-ups.

- id: hdmi-input.port
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 4 Single Port, hash: h2a8d1933b5 }
  summary: An app can ask about one port.
  coveredBy:
    - methods/implemented/HDMIInput.port

- id: hdmi-input.port-corresponds
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 4 Single Port, hash: h5791821e8b }
  summary: The answer describes the port that was asked about.
  note: The signal may differ between two reads.

- id: hdmi-input.connection-event
  level: MUST
  source:
    { document: hardware/hdmi-input.md, revision: 1.7.0, section: 5 Port Connection Notification, hash: h0096a45987 }
  summary: A change to a port's connection is announced.
  coveredBy:
    - methods/implemented/HDMIInput.onConnectionChanged

- id: hdmi-input.connection-payload
  level: MUST
  source:
    { document: hardware/hdmi-input.md, revision: 1.7.0, section: 5 Port Connection Notification, hash: h2b9d2d5301 }
  summary: The event for a port's connection carries an object.

- id: hdmi-input.connection-port
  level: MUST
  source:
    { document: hardware/hdmi-input.md, revision: 1.7.0, section: 5 Port Connection Notification, hash: h3cf7e52255 }
  summary: The event for a port's connection names the port that changed.

- id: hdmi-input.connection-port-pattern
  level: MUST
  source:
    { document: hardware/hdmi-input.md, revision: 1.7.0, section: 5 Port Connection Notification, hash: hc5ed8a9987 }
  summary: The port in the event for a port's connection is HDMI and a number.

- id: hdmi-input.connection-value
  level: MUST
  source:
    { document: hardware/hdmi-input.md, revision: 1.7.0, section: 5 Port Connection Notification, hash: ha34db723f3 }
  summary: The connection event says whether the port is now connected.
  note: The document's example misspells the member. The prose and the schema agree on connected.

- id: hdmi-input.signal-event
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: hc195639551 }
  summary: A change to a port's signal is announced.
  coveredBy:
    - methods/implemented/HDMIInput.onSignalChanged

- id: hdmi-input.signal-payload
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: h2b9d2d5301 }
  summary: The event for a port's signal carries an object.

- id: hdmi-input.signal-port
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: h3a74ebd37c }
  summary: The event for a port's signal names the port that changed.

- id: hdmi-input.signal-port-pattern
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: hc5ed8a9987 }
  summary: The port in the event for a port's signal is HDMI and a number.

- id: hdmi-input.signal-value
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: hc6d56ea0a1 }
  summary: The signal event carries the new state.
  note: Other states may be announced on the way to it.

- id: hdmi-input.signal-values
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 6 Port Signal Notification, hash: he51834f84c }
  summary: The state in a signal event is one of the five that a port can have.

- id: hdmi-input.edid
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 7 EDID Version, hash: he000670ec2 }
  summary: A port's EDID version can be read, set and followed.
  note: The prose calls the property a boolean. Everywhere else it is a string.
  coveredBy:
    - methods/implemented/HDMIInput.edidVersion
    - methods/implemented/HDMIInput.setEdidVersion
    - methods/implemented/HDMIInput.onEdidVersionChanged
    - properties/read-back/HDMIInput.edidVersion

- id: hdmi-input.edid-per-port
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 7 EDID Version, hash: h1213aef956 }
  summary: The EDID version is set for one port at a time.

- id: hdmi-input.edid-event
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 7 EDID Version, hash: he59606ac2c }
  summary: A change to a port's EDID version is announced.
  coveredBy:
    - properties/announced/HDMIInput.edidVersion

- id: hdmi-input.edid-setter
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 7 EDID Version, hash: h4061dc14fe }
  summary: Only a manager can set the EDID version.
  coveredBy:
    - methods/implemented/HDMIInput.setEdidVersion
    - capabilities/unpermitted/HDMIInput.setEdidVersion

- id: hdmi-input.low-latency
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 8.1 Low Latency Mode, hash: h2af6cf18f2 }
  summary: Low latency mode can be read, set and followed.
  coveredBy:
    - methods/implemented/HDMIInput.lowLatencyMode
    - methods/implemented/HDMIInput.setLowLatencyMode
    - methods/implemented/HDMIInput.onLowLatencyModeChanged
    - methods/examples/HDMIInput.lowLatencyMode
    - properties/read-back/HDMIInput.lowLatencyMode

- id: hdmi-input.low-latency-setter
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 8.1 Low Latency Mode, hash: h8996d6b4e7 }
  summary: Only a manager can set low latency mode.
  coveredBy:
    - methods/implemented/HDMIInput.setLowLatencyMode
    - capabilities/unpermitted/HDMIInput.setLowLatencyMode

- id: hdmi-input.low-latency-event
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.1.1 Low Latency Mode Notification,
      hash: he4681bea88,
    }
  summary: Turning low latency mode on or off is announced.
  coveredBy:
    - properties/announced/HDMIInput.lowLatencyMode

- id: hdmi-input.allm-signal-event
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.2 Auto Low Latency Mode Signalled,
      hash: h065fca7b7f,
    }
  summary: A change to a source's ALLM signal is announced.
  coveredBy:
    - methods/implemented/HDMIInput.onAutoLowLatencyModeSignalChanged

- id: hdmi-input.allm-signal-payload
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.2 Auto Low Latency Mode Signalled,
      hash: h2b9d2d5301,
    }
  summary: The event for a source's ALLM signal carries an object.

- id: hdmi-input.allm-signal-port
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.2 Auto Low Latency Mode Signalled,
      hash: h6a62936d99,
    }
  summary: The event for a source's ALLM signal names the port that changed.

- id: hdmi-input.allm-signal-port-pattern
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.2 Auto Low Latency Mode Signalled,
      hash: hc5ed8a9987,
    }
  summary: The port in the event for a source's ALLM signal is HDMI and a number.

- id: hdmi-input.allm-signal-value
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.2 Auto Low Latency Mode Signalled,
      hash: h11cbf69bce,
    }
  summary: The ALLM event says whether the source now asks for it.
  note: The prose names the member autoLowLatencyMode; its example and the schema, autoLowLatencyModeSignalled. Either is accepted.

- id: hdmi-input.allm-capable
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.3 Port Auto Low Latency Mode Capable,
      hash: h38437513ba,
    }
  summary: Whether a port advertises ALLM is a property.
  coveredBy:
    - methods/implemented/HDMIInput.autoLowLatencyModeCapable
    - properties/read-back/HDMIInput.autoLowLatencyModeCapable

- id: hdmi-input.open-close
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 9 HDMI Port managing active source,
      hash: h701689d002,
    }
  summary: A manager can switch to a port, and away from it.
  coveredBy:
    - methods/implemented/HDMIInput.open
    - methods/implemented/HDMIInput.close

- id: hdmi-input.open-port-id
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 9 HDMI Port managing active source,
      hash: hb353344ce2,
    }
  summary: Opening takes the port's id as portId.

- id: hdmi-input.open-close-result
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 9 HDMI Port managing active source,
      hash: h9c78660b2f,
    }
  summary: Opening and closing succeed with an empty result, or fail with an error that says why.
  note: The prose asks for an empty object and the schema for null. Either is accepted here. The form of errors is the subject of json-rpc.envelope.

- id: hdmi-input.read-access
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 3 All Ports }
  summary: Only an app that may use inputs:hdmi can read or follow the ports and their settings.
  note: The document says so for each method, without a keyword.
  coveredBy:
    - capabilities/unpermitted/HDMIInput.ports
    - capabilities/unpermitted/HDMIInput.port
    - capabilities/unpermitted/HDMIInput.onConnectionChanged
    - capabilities/unpermitted/HDMIInput.onSignalChanged
    - capabilities/unpermitted/HDMIInput.edidVersion
    - capabilities/unpermitted/HDMIInput.lowLatencyMode
    - capabilities/unpermitted/HDMIInput.onLowLatencyModeChanged
    - capabilities/unpermitted/HDMIInput.onAutoLowLatencyModeSignalChanged
    - capabilities/unpermitted/HDMIInput.autoLowLatencyModeCapable
    - capabilities/unpermitted/HDMIInput.onAutoLowLatencyModeCapableChanged

- id: hdmi-input.manage-access
  level: MUST
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 9 HDMI Port managing active source }
  summary: Only a manager can open or close a port, or set its ALLM flag.
  note: The document says so without a keyword.
  coveredBy:
    - capabilities/unpermitted/HDMIInput.open
    - capabilities/unpermitted/HDMIInput.close
    - capabilities/unpermitted/HDMIInput.setAutoLowLatencyModeCapable

- id: hdmi-input.allm-capable-event
  level: MUST
  source:
    {
      document: hardware/hdmi-input.md,
      revision: 1.7.0,
      section: 8.3.1 Port Auto Low Latency Mode Capable Changed Notification,
    }
  summary: A change to a port's ALLM flag is announced.
  note: The document has its "must" in lower case.
  coveredBy:
    - properties/announced/HDMIInput.autoLowLatencyModeCapable

- id: hdmi-input.open-switches
  level: SHOULD
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 9 HDMI Port managing active source }
  summary: Once a port with a source is open, its signal is no longer unknown.
  note: This follows from what "unknown" means, and no sentence demands it.

- id: hdmi-input.open-unknown-port
  level: SHOULD
  source: { document: hardware/hdmi-input.md, revision: 1.7.0, section: 9 HDMI Port managing active source }
  summary: Opening a port that the device lacks gives an error.
  note: No sentence says which calls fail. Any code is accepted.

- id: hdmi-input.idle-close
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: HDMIInput.close }
  summary: Closing succeeds when no port is open.
  note: The description says that nothing happens then, and not what the answer is.
