// The ratings and advisories of each scheme, which the Entertainment schema gives only in prose.

export interface RatingScheme {
  ratings: string[]
  /** None, if the prose does not list them. */
  advisories?: string[]
}

const FRENCH_CANADIAN = 'G 8+ 13+ 16+ 18+'
const SCHEMES: [scheme: string, ratings: string, advisories?: string][] = [
  ['US-Movie', 'NR G PG PG13 R NC17', 'AT BN SL SS N V'],
  ['US-TV', 'TVY TVY7 TVG TVPG TV14 TVMA', 'FV D L S V'],
  ['CA-Movie', 'G PG 14A 18A R E'],
  ['CA-TV', 'E C C8 G PG 14+ 18+'],
  ['CA-Movie-Fr', FRENCH_CANADIAN],
  ['CA-TV-Fr', FRENCH_CANADIAN],
]

export const RATING_SCHEMES: ReadonlyMap<string, RatingScheme> = new Map(
  SCHEMES.map(([scheme, ratings, advisories]) => [
    scheme,
    { ratings: ratings.split(' '), advisories: advisories?.split(' ') },
  ]),
)
