// Habits of real targets that break no clause, or that only a careless tester provokes. None may raise a failure.

export const QUIRKS = {
  'drops-past-32': 'takes a moment over each request, and drops those beyond 32 in flight',
  'reorders-replies': 'replies are delayed unevenly, so they overtake each other',
  'trailing-events': 'events come 50 ms after the reply that caused them',
  'events-first': "events come before the setter's reply",
  'slow-subscriptions': 'a subscription takes effect 40 ms after its acknowledgement',
  'lagging-getters': 'a setting takes effect 40 ms after its setter has replied',
  'request-before-acknowledgement': "a queued provider request comes before the subscription's acknowledgement",
  'providers-outlive-sockets': 'a provider that leaves without unsubscribing stays registered',
  'slow-registration': "the refusal of a connection's very first frame is lost",
  'no-subprotocol': 'no subprotocol is named in the handshake',
  'lower-case-events': 'acknowledgements and notifications name the module in lower case',
  'older-acknowledgement': 'bidirectional subscriptions are acknowledged with {event, listening}',
  'named-payloads': "notifications wrap a payload under the property's name, and leave objects bare",
  'wrapped-context': 'events with context are wrapped as {data, context}',
  'required-context': 'a subscription without its context is refused',
  'single-precision': 'fractions are stored in single precision',
  'coupled-locale': 'setting the language also rewrites the locale',
  'required-capabilities-only': 'every optional capability is unsupported',
  'unsupported-values': 'Authentication.token supports one type, and refuses the others with -50100',
  'odd-unavailable-code': 'tokens are unavailable, with the code 32001',
  'grant-gated': 'Device.make is refused with -40300, and Device.sku waits on a prompt',
  'unknown-names-refused': 'apps, capabilities and requests that it does not know get -32602 or -32001',
  'needs-launch': 'Lifecycle.state and Parameters.initialization fail for an app that was not launched',
  'closes-bad-sessions': 'an unknown session is accepted and then closed, instead of refused with 403',
  'fragile-subscriptions': 'first subscriptions to different events within 100 ms stop the platform',
  'fragile-close': 'closing a socket with a request outstanding stops the platform',
  'truncation-swallows': 'after a frame that is not JSON, its connection answers nothing more',
} as const

export type Quirk = keyof typeof QUIRKS
