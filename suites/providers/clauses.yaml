- id: providers.keyboard
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Keyboard }
  summary: What the keyboard provider submits is what the calling app gets.
  coveredBy:
    [pass-through/result/Keyboard.email, pass-through/result/Keyboard.password, pass-through/result/Keyboard.standard]

- id: providers.focus
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: x-allow-focus-for }
  summary: A provider may ask for focus while it has a request, and can answer the request afterwards.
  note: The call carries the correlation id, as the SDKs send it. Whether the provider comes to the front is not checked.

- id: providers.pin-request
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: PinChallenge }
  summary: A PIN challenge is valid, and names the calling app and the PIN space of what is to be approved.
  note: Nothing obliges Profile.approvePurchase or approveContentRating to ask for a PIN. If they do not, the check is not-run.

- id: providers.pin-outcome
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Profile and PinChallengeResult }
  summary: An approval is true if its PIN challenge was granted, and false if it was denied.
  note: A cancelled challenge may give false or an error.

- id: providers.push
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the polymorphic-pull tag }
  summary: An app can push entity information or purchases unasked, with a null correlation id.
  note: The examples of both methods are pushes.
  coveredBy: [methods/examples/Discovery.entityInfo, methods/examples/Discovery.purchasedContent]

- id: providers.pull
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the polymorphic-pull tag }
  summary: The answer to a pull request is accepted.
  note: No Firebolt method causes a pull, so the driver sends the request, and the platform may not know its correlation id.
