import type { Rule } from '../rule.js'

export const MAX_TRAFFIC_MIB = 400

/** `clause` is the one of `run` that says the same, which the monitor's reports cite. */
type TrafficRule = Rule & { clause?: string }

const RULES = {
  'app-frame': {
    severity: 'error',
    summary: 'An app sends well-formed JSON-RPC 2.0, as text.',
    advice: 'A device may refuse or ignore anything else, and is not blamed for either.',
  },
  'app-id': {
    severity: 'error',
    summary: 'An app gives a request an id that no open request or subscription has.',
    advice: 'Replies under that id cannot be told apart, and are not judged. Count ids up, as the SDKs do.',
  },
  'app-no-id': {
    severity: 'warning',
    summary: 'An app gives an id to each call that has a result.',
    advice: 'Without one, or with null, the app never learns of a failure, and some gateways answer under id 0.',
  },
  'app-unknown-method': {
    severity: 'error',
    summary: 'An app calls only methods that exist.',
    advice: "Neither the specification nor the device has the method. A module's case is free, and a method's is not.",
  },
  'app-extension': {
    severity: 'warning',
    summary: 'An app calls only methods that the specification declares.',
    advice: "The device did not deny having the method, and others may. Load a vendor's OpenRPC to have it judged.",
  },
  'app-params': {
    severity: 'error',
    summary: "A call's parameters satisfy their schemas.",
    advice:
      'What the official SDK does is allowed: undeclared parameters, no "params", no context on a subscription, and a list for Discovery.watched.',
  },
  'app-deprecated': {
    severity: 'warning',
    summary: 'An app calls no deprecated method.',
    advice: 'A later release may drop it. The finding names the alternative, if the specification has one.',
  },
  'app-answer': {
    severity: 'error',
    summary: "A provider's answer belongs to a request that it got, comes once, and is valid.",
    advice: 'Answer with the correlationId of the request, or in the duplex protocol with its id.',
  },
  'app-no-answer': {
    severity: 'warning',
    summary: 'A provider answers each request that needs no person.',
    advice: 'The calling app waits until the device gives up. Answer with an error if there is no result.',
  },
  'device-frame': {
    severity: 'error',
    summary: 'A device sends JSON text.',
    advice: 'The SDKs throw on a frame that does not parse.',
    clause: 'json-rpc.valid-json',
  },
  'device-envelope': {
    severity: 'error',
    summary: "A device's messages are well-formed JSON-RPC 2.0.",
    advice: 'A reply has "jsonrpc", the id of its request, and either a result or an error with a code and a message.',
    clause: 'json-rpc.envelope',
  },
  'device-extra-member': {
    severity: 'warning',
    summary: 'A reply has no members besides those of JSON-RPC.',
    advice: 'A strict client may refuse the reply.',
    clause: 'json-rpc.no-extra-members',
  },
  'device-no-reply': {
    severity: 'error',
    summary: 'A device answers every request.',
    advice:
      'It is decided when the connection or the traffic ends. A request that had less than the timeout, or that may wait for a person, is undecided.',
    clause: 'json-rpc.reply',
  },
  'device-slow-reply': {
    severity: 'warning',
    summary: 'A reply comes within the timeout.',
    advice:
      "No specification sets a limit. The monitor's --timeout is 5000 ms by default, as is the limit for a HAR file.",
    clause: 'json-rpc.timely',
  },
  'device-second-reply': {
    severity: 'error',
    summary: 'A device answers a request once.',
    advice: "Only a subscription's id is used again, for its events in the legacy dialect.",
    clause: 'json-rpc.one-reply',
  },
  'device-unsolicited': {
    severity: 'error',
    summary: 'What a device sends answers a request or belongs to a subscription.',
    advice: 'An event may still come for a second after unsubscribing is acknowledged.',
    clause: 'json-rpc.solicited',
  },
  'device-hang-up': {
    severity: 'warning',
    summary: 'A device does not close a connection while it owes a reply.',
    advice: 'It may have crashed. It may also have refused the session or ended the app, so this only warns.',
  },
  'device-absent': {
    severity: 'error',
    summary: 'A device has the methods of every required capability.',
    advice: 'A method of an optional capability may be absent.',
    clause: 'methods.implemented',
  },
  'device-refusal': {
    severity: 'error',
    summary: 'A device serves a valid call.',
    advice:
      "A refusal for lack of permission or availability, or one that the device's state may explain, is undecided.",
    clause: 'methods.valid-call',
  },
  'device-result': {
    severity: 'error',
    summary: "A result satisfies its method's schema.",
    advice: "The result of an invalid call is not judged, nor one that hands back an app's own invalid value.",
    clause: 'methods.result',
  },
  'device-serves-invalid': {
    severity: 'error',
    summary: 'A device refuses a call whose parameters are invalid.',
    advice: 'The call is also a finding against the app. A string that breaks only its format may be served.',
    clause: 'methods.invalid-params',
  },
  'device-acknowledgement': {
    severity: 'error',
    summary: "Subscribing and unsubscribing are acknowledged with the event's name and whether the app listens.",
    advice: 'The SDK takes anything else for an event. In the bidirectional dialect null is accepted too.',
    clause: 'events.acknowledgement',
  },
  'device-event': {
    severity: 'error',
    summary: "An event's payload, or a request to a provider, satisfies its schema.",
    advice: 'A notification may hold the payload bare or under one name.',
    clause: 'events.delivered',
  },
  'device-dialect': {
    severity: 'error',
    summary: "Events come in their connection's dialect.",
    advice: "With RPCv2=true in the URL an event is a notification. Otherwise it is a reply to its subscription's id.",
    clause: 'events.framing',
  },
  'traffic-undecided': {
    severity: 'info',
    summary: 'The traffic shows whether a call went as it should.',
    advice: 'Nobody is blamed, and the call does not count as a pass.',
  },
  'traffic-none': {
    severity: 'warning',
    summary: 'A recording or a HAR file holds JSON-RPC frames.',
    advice: "Open the browser's Network panel before the app connects, and export the HAR file from Chrome or Edge.",
  },
  'traffic-file': {
    severity: 'error',
    summary: 'A recording is whole, of a known format version, and judged by the specification that it was made with.',
    advice: `Nothing after a damaged line is judged. A last line that was cut off, or another specification, only warns. A recording or a HAR file may have ${MAX_TRAFFIC_MIB} MiB.`,
  },
} satisfies Record<string, TrafficRule>

export type TrafficRuleId = keyof typeof RULES
export const TRAFFIC_RULES: Record<TrafficRuleId, TrafficRule> = RULES
