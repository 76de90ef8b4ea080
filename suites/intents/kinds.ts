// Intents of each kind: one with nothing optional in it, then the optional parts.
import type { Json, JsonObject } from '../../src/spec/json.js'
import { UNDECLARED_KEPT, type Kind, type Malformed } from '../common/intent-checks.js'
import { HOME } from '../common/intent-routes.js'

const MOVIE = { entityType: 'program', programType: 'movie', entityId: 'movie/1' }
const CHANNEL = { entityType: 'channel', channelType: 'streaming', entityId: 'channel/1' }
const PLAYLIST = { entityType: 'playlist', entityId: 'playlist/1' }

const ENVELOPE = {
  action: 'intents.action',
  context: 'intents.context',
  source: 'intents.source',
  data: 'intents.data',
}

const intent = (action: string, data: Json): JsonObject => ({ ...HOME, action, data })
const withContext = (members: JsonObject): JsonObject => ({ ...HOME, context: { ...HOME.context, ...members } })

function kind(name: string, intents: Json[], { blame, ...rest }: Partial<Kind> = {}): Kind {
  return { name: `intents/${name}`, intents, after: 'intents/home', blame: { ...ENVELOPE, ...blame }, ...rest }
}

/** The play intents have clauses of their own for the envelope. */
function playing(action: string, data: Json[], blame: Record<string, string>, shows: string[]): Kind {
  const own = Object.fromEntries(['action', 'data', 'context'].map((name) => [name, `intents.${action}-${name}`]))
  return kind(
    action,
    data.map((each) => intent(action, each)),
    { supported: `intents.${action}`, blame: { ...own, ...blame }, shows },
  )
}

export const KINDS: Kind[] = [
  kind('home', [HOME, withContext({ source: 'editorial' }), withContext({ source: 'api' })], {
    after: undefined,
    isBasic: true,
  }),
  kind('launch', [{ ...HOME, action: 'launch' }]),
  kind('entity', [intent('entity', MOVIE)], { isBasic: true }),
  kind('playback', [
    intent('playback', MOVIE),
    intent('playback', { ...MOVIE, assetId: 'asset/1', appContentData: 'at=90' }),
  ]),
  kind('search', [
    intent('search', { query: 'Amélie' }),
    intent('search', { query: 'two words', suggestions: [MOVIE] }),
  ]),
  kind('section', [intent('section', { sectionName: 'settings' })]),
  kind('tune', [
    intent('tune', { entity: CHANNEL }),
    intent('tune', { entity: CHANNEL, options: { restartCurrentProgram: true } }),
    intent('tune', { entity: CHANNEL, options: { assetId: 'asset/1' } }),
  ]),
  playing(
    'play-entity',
    [
      { entity: MOVIE },
      { entity: PLAYLIST, options: { playFirstId: 'song/1' } },
      { entity: PLAYLIST, options: { playFirstTrack: 3 } },
    ],
    { entity: 'intents.play-entity-entity' },
    ['intents.play-entity-options', 'intents.play-first-id', 'intents.play-first-track'],
  ),
  playing(
    'play-query',
    [{ query: 'jazz' }, { query: 'jazz', options: { programTypes: ['movie', 'concert'], musicTypes: ['song'] } }],
    { query: 'intents.play-query-query' },
    ['intents.play-query-options', 'intents.program-types', 'intents.music-types'],
  ),
  kind('campaign', [withContext({ source: 'editorial', campaign: 'spring' })], {
    blame: { campaign: UNDECLARED_KEPT },
    shows: ['intents.campaign'],
  }),
]

export const AGE_POLICY = kind('age-policy', [withContext({ agePolicy: 'app:child' })], {
  blame: { agePolicy: 'intents.age-policy' },
})

export const MALFORMED: Malformed[] = [
  ['intents.action', 'no action', { context: HOME.context }],
  ['intents.context', 'no context', { action: 'home' }],
  ['intents.source', 'no source', { action: 'home', context: {} }],
  ['intents.data', 'data beside "data"', { ...intent('search', { query: 'jazz' }), query: 'jazz' }],
  ['intents.play-entity-data', 'nothing to play', { ...HOME, action: 'play-entity' }],
  ['intents.play-entity-entity', 'no entity to play', intent('play-entity', {})],
  [
    'intents.play-entity-is-entity',
    'an entity to play that has no id',
    intent('play-entity', { entity: { entityType: 'playlist' } }),
  ],
  [
    'intents.one-play-first-option',
    'both playFirstId and playFirstTrack',
    intent('play-entity', { entity: PLAYLIST, options: { playFirstId: 'song/1', playFirstTrack: 3 } }),
  ],
  ['intents.play-query-data', 'nothing to look for', { ...HOME, action: 'play-query' }],
  ['intents.play-query-query', 'a query that is a number', intent('play-query', { query: 5 })],
]
