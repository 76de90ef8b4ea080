- id: syndication-ontology.module
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3 Ontology, hash: hd594fc8f49 }
  summary: A device with the syndication extension has the Ontology module.
  note: >-
    An extension is optional, so an absent method fails only if the device says that it supports syndication:ontology.
    The draft asks for no change events: those that exist are checked, and those that do not are not applicable.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.osClass
    - syndication-ontology/methods-implemented/Ontology.leased
    - syndication-ontology/methods-implemented/Ontology.experienceAppId
    - syndication-ontology/methods-implemented/Ontology.accountType
    - syndication-ontology/methods-implemented/Ontology.accountSubType
    - syndication-ontology/methods-implemented/Ontology.programmerId
    - syndication-ontology/methods-implemented/Ontology.retailerId

- id: syndication-ontology.os-class
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.1 OS Class, hash: hbfbf3935b2 }
  summary: Ontology.osClass is a string that names the software configuration to load.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.osClass
    - syndication-ontology/methods-examples/Ontology.osClass

- id: syndication-ontology.os-class-readable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.1 OS Class, hash: h447fd4b373 }
  summary: An app with the use role of syndication:ontology can read osClass.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.osClass

- id: syndication-ontology.os-class-writable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.1 OS Class, hash: h79efd5e148 }
  summary: An app with the manage role of syndication:ontology can set osClass.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.setOsClass
    - syndication-ontology/capabilities-permitted/Ontology.setOsClass
    - syndication-ontology/properties-read-back/Ontology.osClass

- id: syndication-ontology.os-class-activation
  level: SHOULD
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.1 OS Class, hash: h594fb59769 }
  summary: The setup app sets osClass when the device is activated.
  reason: app-obligation

- id: syndication-ontology.leased
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.2 Leased, hash: h3dd6a3d222 }
  summary: Ontology.leased is a boolean that says whether the customer leases the device.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.leased
    - syndication-ontology/methods-examples/Ontology.leased

- id: syndication-ontology.leased-readable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.2 Leased, hash: h447fd4b373 }
  summary: An app with the use role of syndication:ontology can read leased.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.leased

- id: syndication-ontology.leased-writable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.2 Leased, hash: h79efd5e148 }
  summary: An app with the manage role of syndication:ontology can set leased.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.setLeased
    - syndication-ontology/capabilities-permitted/Ontology.setLeased
    - syndication-ontology/properties-read-back/Ontology.leased

- id: syndication-ontology.leased-activation
  level: SHOULD
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.2 Leased, hash: h594fb59769 }
  summary: The setup app sets leased when the device is activated.
  reason: app-obligation

- id: syndication-ontology.experience
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.3 Experience, hash: he67c213ba5 }
  summary: Ontology.experienceAppId is a string, the launcher app's id.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.experienceAppId
    - syndication-ontology/methods-examples/Ontology.experienceAppId

- id: syndication-ontology.experience-readable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.3 Experience, hash: h447fd4b373 }
  summary: An app with the use role of syndication:ontology can read experienceAppId.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.experienceAppId

- id: syndication-ontology.experience-writable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.3 Experience, hash: h79efd5e148 }
  summary: An app with the manage role of syndication:ontology can set experienceAppId.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.setExperienceAppId
    - syndication-ontology/capabilities-permitted/Ontology.setExperienceAppId
    - syndication-ontology/properties-read-back/Ontology.experienceAppId

- id: syndication-ontology.experience-activation
  level: SHOULD
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.3 Experience, hash: h594fb59769 }
  summary: The setup app sets experienceAppId when the device is activated.
  reason: app-obligation

- id: syndication-ontology.account-type
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.4 Account Type, hash: h97a4bdfa3d }
  summary: Ontology.accountType is a string, the active account's type.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.accountType
    - syndication-ontology/methods-examples/Ontology.accountType

- id: syndication-ontology.account-type-read-only
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.4 Account Type, hash: h34c734dec4 }
  summary: An app with the use role of syndication:ontology can read accountType, and there is no setter.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.accountType

- id: syndication-ontology.account-type-provider
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.4 Account Type, hash: ha16d676270 }
  summary: A distributor can have an app, middleware or a cloud service provide accountType.
  reason: unobservable
  note: The draft defines no provider method and no configuration, and its link to them leads nowhere.

- id: syndication-ontology.account-sub-type
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.5 Account Sub Type, hash: h03c18c98b6 }
  summary: Ontology.accountSubType is a string, the active account's subtype.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.accountSubType
    - syndication-ontology/methods-examples/Ontology.accountSubType

- id: syndication-ontology.account-sub-type-read-only
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.5 Account Sub Type, hash: h34c734dec4 }
  summary: An app with the use role of syndication:ontology can read accountSubType, and there is no setter.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.accountSubType

- id: syndication-ontology.account-sub-type-provider
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.5 Account Sub Type, hash: ha16d676270 }
  summary: A distributor can have an app, middleware or a cloud service provide accountSubType.
  reason: unobservable
  note: The draft defines no provider method and no configuration, and its link to them leads nowhere.

- id: syndication-ontology.programmer
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.6 Programmer, hash: h77ff083ffc }
  summary: Ontology.programmerId is a string that names the partner who supplies the programming.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.programmerId
    - syndication-ontology/methods-examples/Ontology.programmerId

- id: syndication-ontology.programmer-readable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.6 Programmer, hash: h447fd4b373 }
  summary: An app with the use role of syndication:ontology can read programmerId.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.programmerId

- id: syndication-ontology.programmer-writable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.6 Programmer, hash: h79efd5e148 }
  summary: An app with the manage role of syndication:ontology can set programmerId.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.setProgrammerId
    - syndication-ontology/capabilities-permitted/Ontology.setProgrammerId
    - syndication-ontology/properties-read-back/Ontology.programmerId

- id: syndication-ontology.programmer-activation
  level: SHOULD
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.6 Programmer, hash: h594fb59769 }
  summary: The setup app sets programmerId when the device is activated.
  reason: app-obligation

- id: syndication-ontology.retailer
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.7 Retailer, hash: hd72fba3686 }
  summary: Ontology.retailerId is a string that names the partner who first sold the device.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.retailerId
    - syndication-ontology/methods-examples/Ontology.retailerId

- id: syndication-ontology.retailer-readable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.7 Retailer, hash: h447fd4b373 }
  summary: An app with the use role of syndication:ontology can read retailerId.
  coveredBy:
    - syndication-ontology/capabilities-permitted/Ontology.retailerId

- id: syndication-ontology.retailer-writable
  level: MUST
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.7 Retailer, hash: h79efd5e148 }
  summary: An app with the manage role of syndication:ontology can set retailerId.
  coveredBy:
    - syndication-ontology/methods-implemented/Ontology.setRetailerId
    - syndication-ontology/capabilities-permitted/Ontology.setRetailerId
    - syndication-ontology/properties-read-back/Ontology.retailerId

- id: syndication-ontology.retailer-activation
  level: SHOULD
  source: { document: syndication-ontology.md, revision: '4d322eaa', section: 3.7 Retailer, hash: h594fb59769 }
  summary: The setup app sets retailerId when the device is activated.
  reason: app-obligation
