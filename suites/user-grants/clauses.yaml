- id: user-grants.granting-category
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.1 Granting Capability,
      hash: h2b2290a4f6,
    }
  summary: Capabilities that ask the user belong to the usergrant category.
  reason: static

- id: user-grants.provided
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.1 Granting Capability,
      hash: hc6d7b2165a,
    }
  summary: A challenge is available only while a loaded app provides it.

- id: user-grants.granting-schema
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.1 Granting Capability,
      hash: h06c2634676,
    }
  summary: The specification has a schema for each challenge's configuration.
  reason: static

- id: user-grants.evaluated
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2 Grant Policy, hash: hb85fd58bcb }
  summary: No app reaches a guarded capability until its policy has been applied.
  note: Exemption from permissions is not exemption from grants.

- id: user-grants.scope
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2 Grant Policy, hash: h331686e980 }
  summary: A policy's scope decides whether a grant serves the app that asked or every app.

- id: user-grants.overridable-flag
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2 Grant Policy, hash: h3f44b6f369 }
  summary: Each policy says whether a later manifest may replace it.
  reason: static

- id: user-grants.has-option
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.1 Grant Requirements,
      hash: h52600dea32,
    }
  summary: Each policy offers one or more lists of steps, which may be empty.
  reason: static

- id: user-grants.all-steps
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.1 Grant Requirements,
      hash: h8f7d141806,
    }
  summary: Every step of the chosen option is put to the user.
  note: The steps may come in any order.

- id: user-grants.options
  level: MAY
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.1 Grant Requirements,
      hash: h0369c190ac,
    }
  summary: A policy can offer several options, best first.

- id: user-grants.best-option
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.1 Grant Requirements,
      hash: h30d937a0c2,
    }
  summary: The first option whose steps are all available is the one taken.

- id: user-grants.no-permission-needed
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.1 Grant Requirements }
  summary: The caller needs no permission of its own for the challenges that it sets off.

- id: user-grants.no-provider
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.1 Grant Requirements }
  summary: When no option can be carried out, the call gets an error.
  note: No code is specified, so any is accepted.

- id: user-grants.has-lifespan
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h9180295de3 }
  summary: Each policy says how long its grants hold.
  reason: static

- id: user-grants.once
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h8ff21983e0 }
  summary: A grant for once serves one call.

- id: user-grants.forever
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h231ffd557f }
  summary: An everlasting grant ends only by being revoked.

- id: user-grants.app-active
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h53734d4c10 }
  summary: An appActive grant holds in the foreground and background, and ends when the app leaves them.

- id: user-grants.power-active
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: hd00a6274ae }
  summary: A powerActive grant holds while the device is on, and ends with standby.

- id: user-grants.seconds
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h04d7b181e4 }
  summary: A timed grant holds for its lifetime and then ends.
  note: It may end up to a second late, for targets that keep time in whole seconds.

- id: user-grants.positive-ttl
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 4.2.2 Grant Lifespan, hash: h8abbb21b12 }
  summary: A timed policy gives a lifetime above zero.
  reason: static

- id: user-grants.privacy-setting
  level: MAY
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: hc6bc6100ee,
    }
  summary: A policy can be linked to a boolean property.

- id: user-grants.allow-value
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: h582429112f,
    }
  summary: A linked property declares which of its values means consent.
  reason: static

- id: user-grants.auto-apply
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: he262f20f45,
    }
  summary: The linked setting is looked at first, and decides without a prompt where autoApplyPolicy says so.

- id: user-grants.auto-apply-values
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: haa44b97539,
    }
  summary: A link names one of the four autoApplyPolicy values.
  reason: static
  note: What each value does is user-grants.auto-apply.

- id: user-grants.revoke-on-disallow
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: h39f58d04b9,
    }
  summary: Turning the linked setting off ends the policy's grants if, and only if, the policy asks for that.

- id: user-grants.update-on-grant
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: hdf80f05aa3,
    }
  summary: With updateProperty, a grant turns the linked setting on.

- id: user-grants.update-on-refusal
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: hec09369565,
    }
  summary: With updateProperty, a refusal or an expiry turns the linked setting off.

- id: user-grants.refusal-revokes
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: h28e49fdbf4,
    }
  summary: A setting that is turned off in that way revokes grants as any other change would.

- id: user-grants.app-setting
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.2.3 Grant Privacy Setting,
      hash: h90924922d2,
    }
  summary: A policy for one app is linked only to a property that takes the app's id.
  reason: static
  note: No published property with x-allow-value has a context parameter, so no valid policy exists to exercise.

- id: user-grants.distributor-overrides
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.3 Distributor Overrides,
      hash: hd911917cae,
    }
  summary: A device manifest replaces only policies that allow it.
  reason: static

- id: user-grants.app-overrides
  level: MUST
  source:
    {
      document: general/capabilities/user-grants.md,
      revision: 1.7.0,
      section: 4.4 Application Overrides,
      hash: ha1525da8cf,
    }
  summary: An app manifest grants in advance only under per-app policies that allow it.
  reason: static

- id: user-grants.every-capability
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 5 Grant Execution, hash: h0e82bef17b }
  summary: A call is subject to the policy of each capability that it needs.

- id: user-grants.reused
  level: MUST
  source:
    { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 5 Grant Execution, hash: he79a767385 }
  summary: A grant that the app already holds, in that role, is not asked for again.

- id: user-grants.denial-lasts
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 6.1 Grant Policy }
  summary: A denial is remembered for as long as a grant would be.

- id: user-grants.undecided
  level: SHOULD
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 3.3 Unset Grant }
  summary: A prompt that the user dismisses leaves the grant unset.
  note: The schema allows null as an answer without saying what is stored, so this only warns.

- id: user-grants.lists
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1 Manage SDK APIs }
  summary: Grants and denials are listed under their capability, and under either their app or the device.

- id: user-grants.changes
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1 Manage SDK APIs }
  summary: UserGrants.grant, deny and clear take effect on later calls.

- id: user-grants.clear-every-app
  level: SHOULD
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1.7 Clear Method }
  summary: Clearing with * as the app id clears the grant of every app.
  note: The requirements say that the method may take wildcards, and OpenRPC does not mention them, so this only warns.

- id: user-grants.clear-wildcards
  level: SHOULD
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1.7 Clear Method }
  summary: Clearing with * as the role or the capability clears them all.
  note: The method's OpenRPC schema forbids these values, so this only warns.

- id: user-grants.expires
  level: MUST
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1.1 GrantInfo Object }
  summary: A listed expiry is the time of the grant plus its lifetime.
  note: The target's clock may be five minutes from the tool's.

- id: user-grants.expires-stated
  level: SHOULD
  source: { document: general/capabilities/user-grants.md, revision: 1.7.0, section: 7.1.1 GrantInfo Object }
  summary: A timed grant is listed with its expiry.
  note: The OpenRPC schema makes the member optional, so this only warns.

- id: user-grants.blocks-and-resumes
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 7.2 Firebolt APIs }
  summary: A call that lacks a grant waits while the user is asked, and is then served without being repeated.

- id: user-grants.denied
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 7.2 Firebolt APIs }
  summary: A call whose grant the user does not give gets an error, which for a denial is -40300.

- id: user-grants.no-prompt-when-refused
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 4.5 Invoking Capabilities }
  summary: The user is not asked about a call that is unsupported, unavailable or unpermitted.

- id: user-grants.availability-rechecked
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 4.5 Invoking Capabilities }
  summary: A capability that becomes unavailable during the prompt fails the call.

- id: user-grants.reported
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 4.4 User Granted Capabilities }
  summary: Capabilities.granted and info say true for a grant, false for a denial and null before a decision.

- id: user-grants.unsupported-not-granted
  level: MUST
  source: { document: general/capabilities/capabilities.md, revision: 1.7.0, section: 4.4 User Granted Capabilities }
  summary: An unsupported capability never counts as granted.
  note: Only Capabilities.granted is asked, because the example of Capabilities.info says the opposite.

- id: user-grants.challenge
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Challenge and PinChallenge }
  summary: A challenge names the app that asks and the capability that it asks for.
  note: A PIN challenge may leave the capability out.

- id: user-grants.announced
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Capabilities.onGranted and onRevoked }
  summary: An app that listens is told when its grant is given and when it is taken away.
  note: Either denying or clearing may count as taking it away.

- id: user-grants.app-request
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: Capabilities.request }
  summary: An app can ask for a grant ahead of its call, and is told the decision.

- id: user-grants.manager-request
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: UserGrants.request }
  summary: A manager can have the user asked on behalf of an app; an earlier decision is reused unless the request is forced.
