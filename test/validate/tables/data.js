export const OPTIONS = { as: 'EntityInfoResult' }

export const sound = () => ({
  'data.json': {
    expires: '2030-01-01T00:00:00Z',
    entity: {
      identifiers: { entityId: 'movie/1' },
      entityType: 'program',
      programType: 'movie',
      title: 'Tides',
      contentRatings: [{ scheme: 'US-TV', rating: 'TV14', advisories: ['L'] }],
      waysToWatch: [
        {
          identifiers: { assetId: 'asset/1' },
          audioProfile: ['stereo'],
          offeringType: 'rent',
          price: 4,
          subtitles: ['en', 'spa'],
        },
      ],
    },
  },
})

const entity = (change) => (files) => change(files['data.json'].entity)
const rating = (members) => entity(({ contentRatings }) => Object.assign(contentRatings[0], members))
const way = (members) => entity(({ waysToWatch }) => Object.assign(waysToWatch[0], members))
const [RATING, WAY] = ['contentRatings', 'waysToWatch'].map((key) => `data.json#/entity/${key}/0`)

const holding = (value, others) => (files) => Object.assign(files, { 'data.json': value }, others)
const intent = (action, data, context) => ({ action, data, context: { source: 'voice', ...context } })
const music = (musicType, members) => ({ entityType: 'music', musicType, entityId: 'music/1', ...members })
const INTENT = { as: 'NavigationIntent' }
const MESSAGE = { as: 'Notes.Message' }
const message = (type, members) =>
  holding(
    { type: `xrn:firebolt:intent:${type}`, intent: intent('home'), ...members },
    {
      'notes.json': {
        $id: 'urn:example:notes',
        title: 'Notes',
        definitions: { Message: { type: 'object', properties: { type: { type: 'string' } } } },
      },
    },
  )

export const MISTAKES = [
  ['data-value', 'a wrong value', way({ offeringType: 'rnt' }), `${WAY}/offeringType`, /"rent"\?/],
  ['data-value', 'an unknown scheme', rating({ scheme: 'UK' }), `${RATING}/scheme`, /"US-TV"/],
  [
    'data-value',
    'one of a list',
    holding([intent('home'), intent('search', { query: 1 })]),
    'data.json#/1/data/query',
    /a string/,
    INTENT,
  ],
  [
    'data-value',
    'a series id on a movie',
    holding({ entityType: 'program', programType: 'movie', entityId: '1', seriesId: '2' }),
    'data.json#/seriesId',
    /seriesId/,
    { as: 'Entity.Entity' },
  ],
  [
    'data-value',
    'what only the prose allows',
    holding({ entityType: 'channel', channelType: 'broadcast', entityId: '1' }),
    'data.json#/channelType',
    /requirements allow/,
    { as: 'Entity' },
  ],
  [
    'data-value',
    'a slip in the type of an entity',
    entity((value) => (value.entityType = 'progam')),
    'data.json#/entity/entityType',
    /"program"\?/,
  ],
  [
    'data-value',
    'a slip in the second of two tags',
    holding({ programType: 'episoe', entityType: 'program', entityId: '1', seriesId: '2', seasonId: '3' }),
    'data.json#/programType',
    /"episode"\?/,
    { as: 'PlayableEntity' },
  ],
  ['data-value', 'a forbidden member', holding(intent('home', {})), 'data.json#/data', /not allowed/, INTENT],
  ['data-undeclared', 'a misspelt price', way({ price: undefined, prise: 4 }), `${WAY}/prise`, /"price"\?/],
  ['data-rating', 'a hyphen', rating({ rating: 'TV-14' }), `${RATING}/rating`, /"TV14"\?/],
  ['data-rating', "another scheme's advisory", rating({ advisories: ['BN'] }), `${RATING}/advisories/0`, /of US-TV/],
  ['data-price', 'none', way({ price: undefined }), WAY, /rent has no "price"/],
  ['data-price', 'two offers in one', way({ offeringType: 'subscribe' }), `${WAY}/price`, /of its own/],
  ['data-language', 'a region', way({ subtitles: ['en-GB'] }), `${WAY}/subtitles/0`, /"en"\?/],
  ['data-way-to-watch', 'none', entity((value) => delete value.waysToWatch), 'data.json#/entity', /no way to watch/],
  [
    'data-period',
    'an end before the start',
    holding({ entitlementId: '1', startTime: '2030-01-02T00:00:00Z', endTime: '2030-01-01T00:00:00Z' }),
    'data.json#/endTime',
    /before/,
    { as: 'Entitlement' },
  ],
  [
    'data-entity',
    "an album's album",
    holding(intent('play-entity', { entity: music('album', { albumId: '2' }) })),
    'data.json#/data/entity/albumId',
    /only a song/,
    INTENT,
  ],
  [
    'data-entity',
    'too much for the app',
    holding(music('song', { appContentData: 'x'.repeat(257) })),
    'data.json#/appContentData',
    /256/,
    { as: 'Entity' },
  ],
  [
    'data-intent',
    'a misspelt source',
    holding(intent('home', undefined, { source: 'voise' })),
    'data.json#/context/source',
    /"voice"\?/,
    INTENT,
  ],
  [
    'data-intent',
    'a message for the wrong target',
    message('platform:home', { appId: 'maps' }),
    'data.json#/type',
    /"app" in place/,
    MESSAGE,
  ],
  ['data-intent', 'a message of another action', message('platform:power'), 'data.json#/type', /"home"/, MESSAGE],
]

export const LEGAL = [
  ['a list of values', (files) => (files['data.json'] = [files['data.json'], files['data.json']])],
  [
    'a series with no way to watch',
    entity((value) => Object.assign(value, { programType: 'series', waysToWatch: undefined })),
  ],
  ['advisories that the prose does not list', rating({ scheme: 'CA-TV', rating: '14+', advisories: ['violence'] })],
  [
    'what only the prose declares',
    holding(intent('entity', music('song', { albumId: '2', assetId: '3' }), { campaign: 'spring' })),
    INTENT,
  ],
  [
    "anything in a message's metadata",
    message('app:home', { appId: 'maps', metadata: { scheme: 'US-TV', rating: '?' } }),
    MESSAGE,
  ],
  ['a schema of a list', holding([51.5, 0]), { as: 'Localization.LatLon' }],
]
