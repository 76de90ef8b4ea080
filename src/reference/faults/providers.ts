export const PROVIDER_FAULTS = {
  // Choosing a provider
  'queues-for-provider': 'a call with no provider waits, and goes to the next one that registers',
  'wrong-no-provider-code': 'a call with no provider gets 32001',
  'finds-no-provider': 'calls get -50300 although a provider is registered',
  'answers-for-provider': 'calls get a canned result, and no provider is asked',
  'asks-unregistered': 'a provider that has unregistered is still asked',
  'unregisters-all-providers': "one provider's unregistering leaves the call with none",
  'asks-unpermitted': 'an app whose registration was refused is asked',
  'asks-every-provider': 'every provider is asked, and the first answer wins',
  'ignores-focus': 'the provider that was launched last is asked, whichever had focus',
  'ignores-launch-order': 'of providers that never had focus, the one that was launched first is asked',

  // Requests and answers
  'drops-provider-params': "the provider gets an example's parameters, not the caller's",
  'omits-caller-id': "the provider is not given the caller's appId",
  'alters-provider-answer': "the caller gets an example's result, not the provider's",
  'uncomposed-result': "the provider's answer is passed on bare, where the result should wrap it",
  'answer-in-every-property': "the provider's value is copied into every property but appId",
  'drops-advisories': "a pushed entity's ratings lose their advisories",
  'merges-ways-to-watch': 'a pushed entity keeps one way to watch for each asset',
  'wrong-provider-id': 'a composed value names the app that had focus last, or nobody, as its provider',
  'crosses-answers': 'an answer goes to the oldest open request, whatever its correlation id',
  'refuses-provider-errors': "a provider's error call is refused",
  'drops-provider-errors': "a provider's error reaches nobody",
  'rewrites-provider-errors': "a provider's error reaches the caller as -32001 (a warning)",
  'omits-error-capability': "a provider's error is passed on without data.capability",
  'keeps-error-capability': "a provider's own data.capability is not overwritten",
  'refuses-provider-focus': "a provider's request for focus is refused",
  'focus-ends-request': "a provider's request for focus is taken for its answer",

  // Providers that do not answer
  'wrong-timeout-code': 'a silent provider gives -32001',
  'times-out-early': 'a provider gets a tenth of its time',
  'never-times-out': 'a silent provider is waited for without end',
  'keeps-late-answers': 'an answer that came too late is given to the next caller',
  'strands-callers': 'a call whose provider has left is never answered (a warning)',

  // Notifications
  'subscription-needs-provider': 'subscribing to an event that apps provide gets -50300',
  'notifies-one-subscriber': 'a pushed value reaches only the first subscriber',
  'drops-push-context': 'a pushed value goes out whatever its context',
  'uncomposed-notification': 'a pushed value is passed on bare, where the event should wrap it',
  'relays-unpermitted-pushes': 'a push is dispatched even if its app is refused',
  'relays-invalid-pushes': 'a push is dispatched even if its parameters are refused',

  // PIN and pull providers
  'wrong-pin-space': 'the PIN provider is asked about the other PIN space',
  'wrong-pin-requestor': 'the PIN provider is told that the platform is asking',
  'approves-any-pin': 'whatever the PIN provider answers, the caller gets true',
  'refuses-pushed-content': 'content that is pushed with a null correlation id is refused',
  'refuses-pulled-content': 'the answer to a pull request is refused (a warning)',
} as const

export const PROVIDER_QUIRKS = {
  'own-provider': 'the platform has a provider of its own, which answers when no app has registered',
  'one-request-at-a-time': 'a provider gets its next request only when the last is settled',
  'patient-keyboard': 'a keyboard provider has as long as it likes',
  'needs-no-pin': 'purchases and content are approved without asking the PIN provider',
} as const
