// Entities of each kind. A platform handles them inside intents, so that is how they travel.
import type { Json, JsonObject } from '../../src/spec/json.js'
import { UNDECLARED_KEPT, type Kind, type Malformed } from '../common/intent-checks.js'
import { HOME } from '../common/intent-routes.js'

const OTHER_PROGRAMS = [
  'other',
  'preview',
  'extra',
  'concert',
  'sportingEvent',
  'advertisement',
  'musicVideo',
  'minisode',
]
const OPTIONAL = { assetId: 'asset/1', appContentData: 'x'.repeat(256) }

const carrying = (data: Json): JsonObject => ({ ...HOME, action: 'entity', data })
const program = (programType: string, rest?: JsonObject): JsonObject => ({
  entityType: 'program',
  programType,
  entityId: 'program/1',
  ...rest,
})
const music = (musicType: string, rest?: JsonObject): JsonObject => ({
  entityType: 'music',
  musicType,
  entityId: 'music/1',
  ...rest,
})
const channel = (channelType: string): JsonObject => ({ entityType: 'channel', channelType, entityId: 'channel/1' })

function kind(name: string, entities: Json[], blame: Record<string, string>, shows: string[] = []): Kind {
  return {
    name: `entities/${name}`,
    intents: entities.map(carrying),
    after: 'intents/entity',
    blame: { entityId: 'entities.id', ...blame },
    shows,
  }
}

const typed = (type: string): Record<string, string> => ({
  entityId: `entities.${type}-is-entity`,
  entityType: `entities.${type}-entity-type`,
  [`${type}Type`]: `entities.${type}-type`,
})

export const KINDS: Kind[] = [
  kind('untyped', [{ entityId: 'entity/1' }, { entityId: 'entity/1', ...OPTIONAL }], {}, [
    'entities.asset-id',
    'entities.app-content-data',
  ]),
  kind(
    'program',
    [
      program('movie', OPTIONAL),
      program('series'),
      program('season', { seriesId: 'series/1' }),
      program('episode', { seriesId: 'series/1', seasonId: 'season/1' }),
    ],
    typed('program'),
    ['entities.season-id', 'entities.series-id'],
  ),
  kind(
    'other-programs',
    OTHER_PROGRAMS.map((type) => program(type)),
    typed('program'),
  ),
  kind(
    'music',
    [music('album'), music('song'), music('song', { albumId: 'album/1' })],
    { ...typed('music'), albumId: UNDECLARED_KEPT },
    ['entities.album-id'],
  ),
  // The prose says "broadcast" and the schema "overTheAir". Whichever the loaded release takes is sent.
  kind('channel', ['streaming', 'broadcast', 'overTheAir'].map(channel), typed('channel')),
  kind('playlist', [{ entityType: 'playlist', entityId: 'playlist/1' }], {}),
  kind(
    'opaque-ids',
    [' Mixed Case/é%20?a=1&b="2" ', '007'].map((id) =>
      program('movie', { entityId: id, assetId: id, appContentData: id }),
    ),
    { entityId: 'entities.opaque', assetId: 'entities.opaque', appContentData: 'entities.opaque' },
  ),
]

const FLAWS: Malformed[] = [
  ['entities.object', 'an entity that is a string', 'entity/1'],
  ['entities.id', 'an entity that has no id', { assetId: 'asset/1' }],
  ['entities.id', 'an entity whose id is a number', { entityId: 5 }],
  ['entities.program-type', 'an unknown programType', program('podcast')],
  ['entities.season-id', 'a movie that has a seasonId', program('movie', { seasonId: 'season/1' })],
  ['entities.series-id', 'a movie that has a seriesId', program('movie', { seriesId: 'series/1' })],
  ['entities.music-type', 'an unknown musicType', music('jingle')],
  ['entities.channel-type', 'an unknown channelType', channel('cable')],
  [
    'entities.app-content-data',
    'appContentData of 257 characters',
    { entityId: 'entity/1', appContentData: 'x'.repeat(257) },
  ],
]

export const MALFORMED = FLAWS.map(([clause, flaw, entity]): Malformed => [clause, flaw, carrying(entity)])
