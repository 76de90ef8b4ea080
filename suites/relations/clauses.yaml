- id: relations.summary
  level: MUST
  source:
    {
      document: The loaded OpenRPC documents,
      revision: as loaded,
      section: the Accessibility settings and Privacy.settings,
    }
  summary: An object that gathers settings shows the present value of each.

- id: relations.summary-complete
  level: SHOULD
  source:
    {
      document: The loaded OpenRPC documents,
      revision: as loaded,
      section: the Accessibility settings and Privacy.settings,
    }
  summary: Such an object holds every setting that has a value.
  note: Most members are optional.

- id: relations.summary-announced
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the Accessibility settings events }
  summary: A change to a setting fires its summary's event, with the new value.
  note: Further events are accepted.

- id: relations.unset-style
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: ClosedCaptionsStyles }
  summary: A caption style that is unset is null in the caption settings, or left out.
  note: Nothing forbids showing a default in its place.

- id: relations.no-placeholder-style
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: ClosedCaptionsStyles }
  summary: An unset caption style is never an empty string or a negative number.

- id: relations.alias
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the deprecated tag }
  summary: A deprecated getter or event says what its successor says.
  note: The tag names the successor without promising that the two agree.

- id: relations.skip-restriction
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Advertising.skipRestriction }
  summary: The advertising policy shows the skip restriction that was set.

- id: relations.privacy-in-policy
  level: SHOULD
  source:
    { document: The loaded OpenRPC documents, revision: as loaded, section: Advertising.policy and Discovery.policy }
  summary: The policies follow the privacy settings for ad targeting in apps, personalization and watch history.
  note: No description says which setting feeds which member. Watch history may show in either member about it.

- id: relations.policy-announced
  level: MUST
  source:
    { document: The loaded OpenRPC documents, revision: as loaded, section: Advertising.policy and Discovery.policy }
  summary: When a setting changes a policy, the policy is announced with the new value.

- id: relations.opt-out
  level: SHOULD
  source:
    {
      document: The loaded OpenRPC documents,
      revision: as loaded,
      section: 'Advertising.advertisingId, Advertising.config and Parameters.initialization',
    }
  summary: The opt-out flags are set exactly when the user does not allow ad targeting in apps.
  note: No description names the setting. The configuration is opaque, so its adOptOut is judged only where it is present.

- id: relations.identifier-withheld
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Advertising.config }
  summary: An app that may not use advertising:identifier gets zeros for it in the configuration.
  note: The configuration is opaque, so its ifaValue is judged only where it is present.

- id: relations.identifier-reset
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Advertising.resetIdentifier }
  summary: After a reset, apps get another advertising identifier.

- id: relations.storage-keeps
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: SecureStorage.set }
  summary: A secure value is returned as it was last stored.

- id: relations.storage-removes
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: SecureStorage.remove }
  summary: A removed value reads as null, and the others stay.

- id: relations.storage-clears
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: SecureStorage.clear }
  summary: Clearing a scope removes all its values.

- id: relations.storage-expires
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: StorageOptions }
  summary: A value lasts for its time to live, in seconds, and then reads as null.
  note: It may linger for as long as a reply may take. A fraction of a second may be refused or rounded.

- id: relations.storage-scopes
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: StorageScope }
  summary: The device and account scopes hold separate values, and are cleared separately.
  note: No description says so.

- id: relations.storage-isolated
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: SecureStorage }
  summary: One app's values are out of another's reach.
  note: The methods for a specific app imply it, and no description says so.

- id: relations.storage-for-app
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the ForApp methods of SecureStorage }
  summary: A manager's setting, removing and clearing act on the storage of the app that it names.

- id: relations.additional-info
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Localization.additionalInfo }
  summary: Additional information is returned from when it is added until it is removed.

- id: relations.own-token
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Authentication }
  summary: Tokens of different kinds differ.
  note: Tokens are opaque. The root token may be the device token, and the distributor token the session token.

- id: relations.token-type
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Authentication.token }
  summary: A token that names its type names the one that was asked for.

- id: relations.unsupported-token-type
  level: SHOULD
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Authentication.token }
  summary: A type of token whose capability is unsupported gets -50100.
  note: No description ties types to capabilities. The device type is taken to need token:device, and the distributor type token:session.

- id: relations.sign-in-announced
  level: MUST
  source:
    { document: The loaded OpenRPC documents, revision: as loaded, section: Discovery.onSignIn and Discovery.onSignOut }
  summary: An app's signing in or out is announced with its id.
