- id: events.acknowledgement
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Types.ListenResponse }
  summary: Subscribing and unsubscribing are acknowledged with the event's name and whether the app now listens.
  note: >-
    The name may differ in case. In the bidirectional dialect null is accepted as well: Firebolt 8 asks for it, and
    real gateways send the older form.

- id: events.only-on-change
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the subscriber tag }
  summary: A property's event reports a change, so subscribing to it does not fire it.

- id: events.only-on-occurrence
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the event tag }
  summary: Subscribing to any other event does not fire it either.
  note: Nothing forbids handing a new subscriber something that was waiting for it, so this only warns.

- id: events.delivered
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the event tag }
  summary: An event reaches the app that subscribed to it, with a payload that satisfies its schema.
  note: >-
    A notification may hold the payload bare or under one name, and an event with context may wrap it as `data`.
    Documents and gateways differ on both.

- id: events.framing
  level: MUST
  source: { document: drafts/rpc.md, revision: cc260cc4, section: 3.3 Asynchronous Events }
  summary: >-
    With RPCv2=true an event is a notification. Without it, an event is a further reply to its subscription's id.

- id: events.once-per-occurrence
  level: MUST
  source: { document: drafts/rpc.md, revision: cc260cc4, section: 3.3 Asynchronous Events }
  summary: An app hears each occurrence once, however many times it has subscribed.
  note: Release 1.7 does not say so in words; a doubled event reports an occurrence that did not happen.

- id: events.repeated-subscription
  level: SHOULD
  source: { document: drafts/rpc.md, revision: cc260cc4, section: 3.3 Asynchronous Events }
  summary: Subscribing again succeeds and, in the legacy dialect, moves the events to the latest request's id.

- id: events.unsubscription
  level: MUST
  source: { document: drafts/rpc.md, revision: cc260cc4, section: 3.3 Asynchronous Events }
  summary: Unsubscribing once stops the event, however many times the app had subscribed.

- id: events.connection-isolation
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the listen parameter }
  summary: One app's subscribing, unsubscribing or leaving has no effect on what another app hears.

- id: events.event-isolation
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the listen parameter }
  summary: An app's subscription to one event has no effect on its subscription to another.

- id: events.context-filter
  level: MUST
  source: { document: general/context-parameters.md, revision: 1.7.0, section: 1 Overview }
  summary: A subscription with context parameters hears the events of that context, and of no other.

- id: events.context-omitted
  level: SHOULD
  source: { document: general/context-parameters.md, revision: 1.7.0, section: 1 Overview }
  summary: A subscription that leaves its context out hears the events of every context.
  note: The OpenRPC documents mark the same parameters as required, so refusing it with -32602 is accepted too.
