- id: properties.read-back
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the property and setter tags }
  summary: Once a setter has succeeded, its getter returns the value that was set, null included where it is allowed.
  note: The getter may lag for a moment, and a fraction may come back in single precision. A setting without a setter is changed on the device instead.

- id: properties.announced
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: the property and subscriber tags }
  summary: A change to a property reaches each of its subscribers once, with the new value.
  note: The event may come before or after the setter's reply.

- id: properties.immutable
  level: MUST
  source: { document: The loaded OpenRPC documents, revision: as loaded, section: 'the property:immutable tag' }
  summary: An immutable property has the same value each time that an app reads it.
