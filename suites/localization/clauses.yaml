- id: localization.apps-use-language
  level: SHOULD
  source: { document: localization/language.md, revision: 1.7.0, section: 2 Language, hash: hb7c032bdc9 }
  summary: Apps present themselves in the device's language where they can.
  reason: app-obligation

- id: localization.apps-use-locale
  level: MAY
  source: { document: localization/language.md, revision: 1.7.0, section: 3 Locale, hash: h1e79e7ce18 }
  summary: Apps may adapt to the locale.
  reason: app-obligation

- id: localization.apps-use-audio-languages
  level: MAY
  source:
    { document: localization/language.md, revision: 1.7.0, section: 4 Preferred Audio Languages, hash: hc5f1161e64 }
  summary: Apps may choose the first audio track by the preferred languages.
  reason: app-obligation

- id: localization.language
  level: MUST
  source: { document: localization/language.md, revision: 1.7.0, section: 2 Language }
  summary: The language is a code of ISO 639-1 or 639-2.
  note: The document states it without a keyword. The schema allows two letters only; this clause also takes three.

- id: localization.locale
  level: MUST
  source: { document: localization/language.md, revision: 1.7.0, section: 3 Locale }
  summary: The locale is a BCP 47 tag, with its script, region and variant.
  note: The document states it without a keyword. The grammar is checked, and not the registry of subtags. A device may refuse a locale that it does not offer.

- id: localization.audio-languages
  level: MUST
  source: { document: localization/language.md, revision: 1.7.0, section: 4 Preferred Audio Languages }
  summary: The preferred audio languages are ISO 639 codes, in the order that the user gave.
  note: The document states it without a keyword. The schema allows three letters only; this clause also takes two.
  coveredBy:
    - properties/read-back/Localization.preferredAudioLanguages

- id: localization.known-code
  level: SHOULD
  source: { document: localization/language.md, revision: 1.7.0, section: 2 Language }
  summary: A three-letter language code is a known one.
  note: The codes are looked up in Node's Intl, which lacks a few rare ones, so an unknown code is only a warning.

- id: localization.readable
  level: MUST
  source: { document: localization/language.md, revision: 1.7.0, section: 5 Core SDK APIs }
  summary: An app can read and follow the language, the locale and the preferred audio languages.
  note: The document states it without a keyword.
  coveredBy:
    - methods/implemented/Localization.language
    - methods/implemented/Localization.locale
    - methods/implemented/Localization.preferredAudioLanguages
    - methods/implemented/Localization.onLanguageChanged
    - methods/implemented/Localization.onLocaleChanged
    - methods/implemented/Localization.onPreferredAudioLanguagesChanged

- id: localization.settable
  level: MUST
  source: { document: localization/language.md, revision: 1.7.0, section: 6 Manage SDK APIs }
  summary: A manager can set all three.
  note: The document states it without a keyword.
  coveredBy:
    - methods/implemented/Localization.setLanguage
    - methods/implemented/Localization.setLocale
    - methods/implemented/Localization.setPreferredAudioLanguages
    - properties/read-back/Localization.language
    - properties/read-back/Localization.locale
    - properties/read-back/Localization.preferredAudioLanguages
