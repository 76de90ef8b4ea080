// The kinds of change in an API. Data only, so that `explain` can load it.

const RULES = {
  'method-added': 'A method or event is new. It breaks only providers, if it joins an interface that they implement.',
  'method-removed': 'A method or event is gone. Breaking.',
  'method-kind-changed': 'A method became an event, or changed in who calls it, or the reverse. Breaking.',
  'method-deprecated': 'A method is now deprecated. Not breaking.',
  'method-undeprecated': 'A method is no longer deprecated. Not breaking.',
  'method-left-sdk': 'A method is now excluded from the SDK. Breaking.',
  'method-joined-sdk': 'A method is no longer excluded from the SDK. Not breaking.',
  'property-access-reduced':
    'A Firebolt property lost its setter or its subscriber, as by becoming read-only. Breaking.',
  'property-access-extended': 'A Firebolt property gained a setter or a subscriber. Not breaking.',
  'provider-changed':
    'The x-provided-by of a method was added, removed or changed. Breaking if a provider loses its calls.',
  'aggregation-changed': 'A method began or ceased to gather the answers of several providers. Breaking.',
  'consent-value-changed': 'The x-allow-value of a setting was added, removed or reversed. Breaking unless added.',
  'notifier-changed': 'An event arrives under another name, or with its payload in another parameter. Breaking.',
  'dialect-changed': 'Events moved between the legacy and the bidirectional dialect. Breaking.',
  'parameter-added': 'A parameter is new. Breaking if apps must send it.',
  'parameter-removed': 'A parameter is gone. Breaking.',
  'parameter-made-required': 'An optional parameter is now required. Breaking if apps send it.',
  'parameter-made-optional': 'A required parameter is now optional. Breaking if apps receive it.',
  'parameter-order-changed': 'Parameters that may be given by position have other positions. Breaking.',
  'parameter-structure-changed':
    'The paramStructure changed. Breaking if apps lose a way to send, or must take a new one.',
  'result-added': 'A notification now has a result. Breaking if apps must give it.',
  'result-removed': 'A method became a notification. Breaking if apps wait for its result.',
  'type-narrowed': 'A value may have fewer types. Breaking if apps send it.',
  'type-widened': 'A value may have more types. Breaking if apps receive it.',
  'type-changed': 'A value has another type. Breaking.',
  'enum-value-added': 'An enum or const allows more values. Breaking if apps receive it.',
  'enum-value-removed': 'An enum or const allows fewer values. Breaking if apps send it.',
  'enum-imposed': 'A free value is now limited by an enum or const. Breaking if apps send it.',
  'enum-lifted': 'A value is no longer limited by an enum or const. Breaking if apps receive it.',
  'constraint-tightened': 'A limit, pattern, format or condition refuses more. Breaking if apps send the value.',
  'constraint-loosened': 'A limit, pattern, format or condition refuses less. Breaking if apps receive the value.',
  'constraint-changed':
    'A pattern, format, multiple or condition was replaced. Judged by the values that it lets in and out.',
  'property-added':
    'An object has a new property. Breaking if apps must send it, or receive it in an object that was closed.',
  'property-removed': 'An object no longer declares a property. Breaking.',
  'property-made-required': 'An optional property is now required. Breaking if apps send it.',
  'property-made-optional': 'A required property is now optional. Breaking if apps receive it.',
  'value-forbidden':
    'A place now takes no value, as when additionalProperties becomes false. Breaking if apps send it.',
  'value-allowed':
    'A place that took no value now takes one, as when an object is opened. Breaking if apps receive it.',
  'alternative-added': 'An anyOf or oneOf has a new form. Breaking if apps receive it.',
  'alternative-removed': 'An anyOf or oneOf lost a form. Breaking if apps send it.',
  'alternatives-changed': 'A value takes other forms than before. Judged by the values that they let in and out.',
  'default-changed':
    'The default of a value was added, removed or changed. Breaking if apps relied on it by sending nothing.',
  'schema-undecided':
    'A schema changed, but neither its structure nor a sample value shows whether apps break. Read it yourself.',
  'capability-added': 'A method names one more capability. Breaking, unless it is one more choice of an anyOf.',
  'capability-removed': 'A method names one capability less. Breaking if apps could choose it, or provided it.',
  'capability-replaced': 'A method needs other capabilities. Breaking.',
  'capability-role-changed': 'A method needs a capability in another role. Breaking.',
  'capability-operator-changed':
    'The capabilities of a method combine in another way. Breaking unless it is now anyOf.',
  'manifest-capability-added': 'The specification manifest has a new capability. Not breaking for apps.',
  'manifest-capability-removed': 'The specification manifest lost a capability. Breaking.',
  'manifest-level-raised': 'More devices must support a capability. Breaking, for devices, if it is now "must".',
  'manifest-level-lowered': 'Fewer devices must support a capability. Breaking if it was "must".',
  'manifest-role-opened': 'A role of a capability became public, or is no longer negotiable. Not breaking.',
  'manifest-role-restricted': 'A role of a capability is no longer public, or became negotiable. Breaking.',
  'version-too-low': 'The version rose less than semantic versioning asks for these changes.',
  'version-decreased': 'The new version is lower than the old. The sides may be the wrong way round.',
}

export type ApiRule = keyof typeof RULES

export const API_CHANGES: Record<string, string> = RULES
