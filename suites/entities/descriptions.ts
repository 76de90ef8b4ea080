// Ratings and ways to watch are an app's to write. The platform's part is to take the legal ones and pass them on whole.
import { check, Finding, idOf, type Check } from '../../src/engine/api.js'
import { member, sameJson, valueAt, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { RATING_SCHEMES } from '../../src/spec/ratings.js'
import { requireAccepted } from '../common/providing.js'
import { openBothEnds } from '../common/pushing.js'
import { feedsOf, onFeed, type Feed } from '../common/routes.js'

const KEPT = 'entities.description-kept'

const RATINGS = [...RATING_SCHEMES].flatMap(([scheme, { ratings, advisories }]) =>
  ratings.map((rating) => ({ scheme, rating, ...(advisories && { advisories }) })),
)

// The prices are exact in single precision too.
const WAYS_TO_WATCH = Object.entries({ buy: 14.5, rent: 4.25 }).map(([offeringType, price]) => ({
  identifiers: { assetId: 'asset/1' },
  audioProfile: ['stereo'],
  offeringType,
  price,
  audioLanguages: ['en', 'spa'],
  closedCaptions: ['eng'],
  subtitles: ['fr'],
  audioDescriptions: ['en'],
}))

interface Description {
  name: string
  what: string
  members: JsonObject
  read: (entity: Json | undefined) => Json | undefined
}

const DESCRIPTIONS: Description[] = [
  {
    name: 'ratings',
    what: 'ratings',
    members: { info: { contentRatings: RATINGS } },
    read: (entity) => valueAt(entity, ['info', 'contentRatings']),
  },
  {
    name: 'ways-to-watch',
    what: 'ways to watch',
    members: { info: {}, waysToWatch: WAYS_TO_WATCH },
    read: (entity) => member(entity, 'waysToWatch'),
  },
]

export function descriptionChecks(spec: Specification): Check[] {
  const feed = feedsOf(spec).find(({ event }) => event.name === 'Content.onUserInterest')
  return feed ? DESCRIPTIONS.flatMap((description) => descriptionCheck(spec, feed, description)) : []
}

function descriptionCheck(spec: Specification, feed: Feed, { name, what, members, read }: Description): Check[] {
  const { event, push } = feed
  const [example] = push.calls
  const entity = { identifiers: member(example?.entity, 'identifiers') ?? null, ...members }
  const params = { ...example, entity }
  if (!spec.schemas.accepts(push.paramsSchema, params)) return []

  const options = { ...onFeed(feed, idOf('pass-through/payload', event)), clauses: [KEPT, 'methods.valid-call'] }
  return [
    check(`entities/${name}`, options, async (context) => {
      const { heard, pusher } = await openBothEnds(context, feed, params)
      requireAccepted(push, await pusher.call(push, params))
      const arrived = await heard.wait()
      const got = read(member(arrived?.payload, 'entity'))
      if (sameJson(got, read(entity))) return `The entity's ${what} arrived as they were sent.`
      throw new Finding(KEPT, {
        cause: arrived ? `an entity's ${what} change on their way` : `an entity with legal ${what} is not passed on`,
        expected: `the ${what} that were sent`,
        actual: arrived ? { value: got ?? null } : 'no event',
        frames: [...pusher.lastFramesOf(push), ...(arrived ? [arrived.frame] : [])],
      })
    }),
  ]
}
