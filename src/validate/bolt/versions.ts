// Ids and versions. A version has one to four numbers, where npm's ranges know three.
import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import { matching } from './forms.js'

export const ID = matching(
  'letters, digits and "._-", with a letter or digit at each end and no ".."',
  /^(?!.*\.\.)[a-z\d]([\w.-]*[a-z\d])?$/i,
)

export const VERSION = matching(
  'one to four numbers with dots between them, each of up to 9 digits and without a leading zero',
  /^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){0,3}$/,
)

const MAX_RANGE_LENGTH = 256
const FOURTH_NUMBER = /(?<=\d\.\d+\.\d+)\.\d+/g

/** A URL, a path or a digest, which says where the package is and not which version it has. */
export const isLocation = (range: string): boolean => /[/:]|^\./.test(range)

export const isRange = (range: string): boolean =>
  range.length <= MAX_RANGE_LENGTH && validRange(range.replace(FOURTH_NUMBER, '')) !== null

const padded = (version: string, length: number): string =>
  [...version.split('.'), '0', '0', '0'].slice(0, length).join('.')

export const isSameVersion = (a: string, b: string): boolean => padded(a, 4) === padded(b, 4)

/** What cannot be decided counts as a match. */
export function mayMatch(version: string, range: string): boolean {
  if (!isRange(range)) return true
  const [, exact] = /^=?(\d+(\.\d+){2,3})$/.exec(range.trim()) ?? []
  if (exact !== undefined) return isSameVersion(version, exact)
  const short = range.replace(FOURTH_NUMBER, '')
  // A fourth number may tip a comparison whose first three are equal.
  const hasFourth = short !== range || !isSameVersion(version, padded(version, 3))
  return satisfies(padded(version, 3), short) || (hasFourth && short.includes(padded(version, 3)))
}
