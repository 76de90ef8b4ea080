import type { Report, Rules } from '../rule.js'

export const MAX_TIMEOUT_MS = 60_000

export const MANIFEST_RULES = {
  'manifest-shape': {
    severity: 'error',
    summary: 'A manifest has the members and values of its kind.',
    advice:
      'Both the form that was published in 2023 and the one that Ripple reads are accepted. The shapes are in schemas/manifests.',
    clauses: [
      'capabilities.manifest-entry-each',
      'capabilities.manifest-states-support',
      'capabilities.manifest-states-overrides',
      'capabilities.specification-gives-level',
      'capabilities.specification-gives-roles',
      'user-grants.overridable-flag',
      'user-grants.has-lifespan',
      'user-grants.auto-apply-values',
      'pass-through-aggregation.policies',
      'pass-through-aggregation.policy-launch',
    ],
  },
  'manifest-unknown-key': {
    severity: 'error',
    summary: 'A manifest has no misspelt or unknown key.',
    advice:
      'Ripple passes over a key that it does not know, so a misspelt setting silently keeps its default. A key that resembles no known one is a warning. Inside "configuration", which each implementation defines, both are one level lower.',
  },
  'manifest-duplicate': {
    severity: 'warning',
    summary: 'A list names each capability once, and a library each app.',
    advice: 'The second entry is often a copy that was meant to be changed. Correct or remove it.',
  },
  'manifest-capability-syntax': {
    severity: 'error',
    summary: 'A capability in a manifest is well formed.',
    advice:
      'Write xrn:firebolt:capability:category:name in lower case, with digits and hyphens if needed. Only "supported", "dependencies" and "userGrants" take a role after it, such as [manage].',
  },
  'manifest-capability-unknown': {
    severity: 'error',
    summary: 'A manifest names only capabilities that the specification has.',
    advice:
      'The specification is the nearest specification manifest in the set. Without one it is release 1.7.0 and the OpenRPC documents in the set, and the finding is a warning, because the manifest may be for another release. So is a name in an app that may belong to an extension.',
    clauses: ['capabilities.manifest-only-known'],
  },
  'manifest-capability-missing': {
    severity: 'error',
    summary: 'A device supports every capability of the level "must".',
    advice:
      'Apps rely on these without asking. The levels are those of release 1.7.0, unless the set has a specification manifest.',
    clauses: ['capabilities.manifest-has-required', 'capabilities.manifest-includes-required'],
  },
  'manifest-capability-unsupported': {
    severity: 'warning',
    summary: 'The device supports the capabilities that its policies and its apps depend on.',
    advice:
      "A policy for an unsupported capability has no effect, an option with an unsupported challenge is never taken, and an app that requires one cannot be installed. An app is compared with the set's only device manifest, or the only one in its folder.",
  },
  'manifest-role-private': {
    severity: 'warning',
    summary: 'Apps and policies name a capability only in a role that is public.',
    advice: 'No app may be permitted or granted a private role. Usually the entry stands under the wrong role.',
  },
  'manifest-role-negotiable': {
    severity: 'error',
    summary: 'A private role is not negotiable.',
    advice: 'No distributor may give an app a private role. Make it public, or set "negotiable" to false.',
    clauses: ['capabilities.private-not-negotiable'],
  },
  'manifest-apis': {
    severity: 'error',
    summary: 'A specification manifest holds an OpenRPC document under each major version that it keeps.',
    advice:
      'The keys of "apis" say which major versions a device must serve. A manifest with no "apis" at all is a warning, because a build may add them.',
    clauses: ['capabilities.specification-holds-apis', 'capabilities.specification-names-versions'],
  },
  'manifest-rival': {
    severity: 'warning',
    summary: 'Specification manifests of one version agree on its capabilities.',
    advice: 'Each version has one authority on capabilities. Remove the stale copy, or give the new one its version.',
    clauses: ['capabilities.one-specification-manifest'],
  },
  'manifest-timeout': {
    severity: 'error',
    summary: `A device gives its lifecycle timeouts, each from 0 to ${MAX_TIMEOUT_MS} ms.`,
    advice:
      "The limit is the published schema's, for the ready and finished timeouts. Ripple has defaults for both, so their absence from its form is only a note. A manifest that gives a timeout of the lifecycle draft should give all four that the draft requires.",
    clauses: ['lifecycle-draft.configuration'],
  },
  'manifest-provider-policy': {
    severity: 'warning',
    summary: 'A capability has one provider policy.',
    advice: 'Nothing says which of two policies holds. Name the capability in one of them.',
  },
  'grant-options': {
    severity: 'error',
    summary: 'A grant policy has at least one option.',
    advice:
      'To grant without a prompt, give one option with no steps. It is a warning if a privacy setting always decides.',
    clauses: ['user-grants.has-option'],
  },
  'grant-step': {
    severity: 'error',
    summary: 'A step names a usergrant capability, with the configuration that its challenge takes.',
    advice: 'An acknowledgement takes no configuration. A PIN challenge takes a "pinSpace" of "purchase" or "content".',
    clauses: ['user-grants.granting-category', 'user-grants.granting-schema'],
  },
  'grant-lifespan': {
    severity: 'error',
    summary: "A grant policy's lifespan agrees with its lifetime and its persistence.",
    advice:
      'The lifespan "seconds" needs a "lifespanTtl" above zero, and the others ignore it. Only "forever" and "seconds" can be kept for a whole account.',
    clauses: ['user-grants.positive-ttl'],
  },
  'grant-privacy-setting': {
    severity: 'error',
    summary: 'A privacy setting is a boolean property with x-allow-value, and takes an app id if the scope is "app".',
    advice:
      'Name the getter, with its module. No published property takes an app id, so link those only to policies of the scope "device". That is a warning if the link neither reads nor writes the property.',
    clauses: ['user-grants.app-setting'],
  },
  'grant-override': {
    severity: 'error',
    summary: 'A manifest overrides only grant policies that allow it.',
    advice:
      'A device may replace a policy of the specification manifest if it is overridable. An app\'s "userGrants" need a policy that is overridable and of the scope "app". Validate the manifests together.',
    clauses: [
      'capabilities.overridable-policies',
      'capabilities.fixed-policies',
      'capabilities.manifest-keeps-fixed-policies',
      'user-grants.distributor-overrides',
      'user-grants.app-overrides',
    ],
  },
} satisfies Rules

export type ManifestReport = Report<keyof typeof MANIFEST_RULES>
