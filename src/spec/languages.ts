// Language codes and tags.

// The grammar of RFC 5646. Intl takes only Unicode's narrower form, without extended languages or private tags.
const LANGUAGE = '([a-z]{2,3}(-[a-z]{3}){0,3})'
const SUBTAGS = '(-[a-z]{4})?(-([a-z]{2}|\\d{3}))?(-([a-z\\d]{5,8}|\\d[a-z\\d]{3}))*(-[a-wyz\\d](-[a-z\\d]{2,8})+)*'
const PRIVATE = 'x(-[a-z\\d]{1,8})+'
const IRREGULAR = 'en-GB-oed|i-[a-z]{3,8}|sgn-(BE-FR|BE-NL|CH-DE)'
const TAG = new RegExp(`^(${LANGUAGE}${SUBTAGS}(-${PRIVATE})?|${PRIVATE}|${IRREGULAR})$`, 'i')

/** Codes of ISO 639-2 for local use, and for content that has no one language. */
const SPECIAL = /^(q[a-t][a-z]|mis|mul|und|zxx)$/i

export const isLanguageTag = (text: string): boolean => TAG.test(text)

let languageNames: Intl.DisplayNames | undefined

/** Intl knows every two-letter code, and all but the rarest of three. */
export function isKnownLanguage(code: string): boolean {
  if (!/^[a-z]{2,3}$/i.test(code)) return false
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  return SPECIAL.test(code) || languageNames.of(code) !== undefined
}
