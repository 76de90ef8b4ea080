export const PROTOCOL_FAULTS = {
  'empty-list-without-provider': 'an aggregated call with no provider gets an empty list',
  'aggregates-best-only': 'an aggregated call goes to the best candidate alone',
  'first-answer-wins': 'an aggregated call ends with the first answer',
  'one-failure-fails-all': "one provider's error or silence fails an aggregated call (a warning)",
  'one-failure-empties-list': "one provider's error or silence loses the others' answers",
  'ignores-provider-policy': 'apps are asked to provide whatever their state',
  'duplex-ignores-method-case': 'under the RPC draft, a module is found in lower case',
  'duplex-ignores-parameter-case': 'under the RPC draft, a parameter is found with a capital',
  'answers-without-result': 'under the RPC draft, a method without a result takes an id',
  'refuses-versioned-handshake': 'a connection that offers an API version as a subprotocol is refused',
  'refuses-second-registration': 'subscribing to an event again is refused',
  'providers-never-called': 'an app that registered for a provider interface is not called (a warning)',
  'notifies-providers': 'a provider interface is called without an id',
  'answers-responses': "an app's response is refused as an invalid request",
} as const

export const PROTOCOL_QUIRKS = {
  'duplex-by-handshake': 'the API version in the handshake chooses the dialect, and only version 2 is taken',
  'one-request-per-app': 'an aggregated call goes to each app once, however many connections it has',
  'asks-providers-in-turn': 'an aggregated call goes to one provider after another',
} as const
