import { fileURLToPath } from 'node:url'

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url))

/** The same text as people's editors save it. */
export function encodings(text) {
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le')
  return {
    'a byte-order mark': Buffer.from(`\ufeff${text}`),
    'UTF-16': utf16,
    'UTF-16 with no mark': utf16.subarray(2),
    'big-endian UTF-16': Buffer.from(utf16).swap16(),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
  }
}
