- id: entities.object
  level: MUST
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: h47dab9bb3b }
  summary: An entity is an object.

- id: entities.id
  level: MUST
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: ha1a885b46b }
  summary: An entity has a string for its id.

- id: entities.id-scope
  level: SHOULD
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: h6e3bbdd73c }
  summary: Entity ids are the app's own.
  reason: app-obligation

- id: entities.asset-id
  level: MAY
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: hb5ac377fca }
  summary: An entity may name one of its assets.

- id: entities.asset-id-scope
  level: SHOULD
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: hfa58489d80 }
  summary: Asset ids are the app's own.
  reason: app-obligation

- id: entities.app-content-data
  level: MAY
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: h446256450c }
  summary: An entity may carry up to 256 characters for its app.

- id: entities.opaque
  level: MUST
  source: { document: entities/index.md, revision: 1.7.0, section: 3 Entities, hash: h7dbccbc2a6 }
  summary: The platform reads no meaning into an entity's ids and app data.
  note: What can be seen is that odd values arrive exactly as they were sent.

- id: entities.music-is-entity
  level: MUST
  source: { document: entities/music.md, revision: 1.7.0, section: 3 Music Entities, hash: h6961cbc905 }
  summary: A music entity has an id, like any other.

- id: entities.music-entity-type
  level: MUST
  source: { document: entities/music.md, revision: 1.7.0, section: 3 Music Entities, hash: hf3397e8dd3 }
  summary: A music entity has the entityType music.

- id: entities.music-type
  level: MUST
  source: { document: entities/music.md, revision: 1.7.0, section: 3 Music Entities, hash: h12cc42da91 }
  summary: A music entity is a song or an album.

- id: entities.album-id
  level: MUST
  source:
    { document: entities/music.md, revision: 1.7.0, section: 3.1 Optional Music Entity Properties, hash: hc3b9afd46c }
  summary: Only a song can name its album.
  note: The schema lets any music entity have an albumId, so a platform that hands one on is not blamed.

- id: entities.channel-is-entity
  level: MUST
  source: { document: entities/channels.md, revision: 1.7.0, section: 3 Channel Entities, hash: h7af8dd850d }
  summary: A channel entity has an id, like any other.

- id: entities.channel-entity-type
  level: MUST
  source: { document: entities/channels.md, revision: 1.7.0, section: 3 Channel Entities, hash: h3018c9a900 }
  summary: A channel entity has the entityType channel.

- id: entities.channel-type
  level: MUST
  source: { document: entities/channels.md, revision: 1.7.0, section: 3 Channel Entities, hash: hfa4a40f9ca }
  summary: A channel entity is streamed or broadcast.
  note: The prose calls the second type broadcast, and the schema overTheAir. Either is accepted.

- id: entities.program-is-entity
  level: MUST
  source: { document: entities/programs.md, revision: 1.7.0, section: 3 Program Entities, hash: hba8054ca1a }
  summary: A program entity has an id, like any other.

- id: entities.program-entity-type
  level: MUST
  source: { document: entities/programs.md, revision: 1.7.0, section: 3 Program Entities, hash: ha6733353c9 }
  summary: A program entity has the entityType program.

- id: entities.program-type
  level: MUST
  source: { document: entities/programs.md, revision: 1.7.0, section: 3 Program Entities, hash: hf9d2438436 }
  summary: A program entity has one of twelve program types.

- id: entities.season-id
  level: MUST
  source:
    { document: entities/programs.md, revision: 1.7.0, section: 3.1 Optional TV Entity Properties, hash: h5726e09391 }
  summary: Only an episode can name its season.
  note: The schema requires it of an episode, so it is always sent.

- id: entities.series-id
  level: MUST
  source:
    { document: entities/programs.md, revision: 1.7.0, section: 3.1 Optional TV Entity Properties, hash: h905ef39f30 }
  summary: Only an episode or a season can name its series.
  note: The schema requires it of both, so it is always sent.

- id: entities.ratings
  level: MUST
  source: { document: Entertainment schema, revision: 0.10.0, section: ContentRating }
  summary: A rating and its advisories belong to its scheme.
  note: Apps write these descriptions, and a platform need not hold them to more than the schema. Its part is entities.description-kept.
  reason: app-obligation

- id: entities.price
  level: SHOULD
  source: { document: Entertainment schema, revision: 0.10.0, section: WayToWatch }
  summary: A way to buy or rent has a price.
  note: Apps write these descriptions, and a platform need not hold them to more than the schema. Its part is entities.description-kept.
  reason: app-obligation

- id: entities.one-way-for-each-offer
  level: MUST
  source: { document: Entertainment schema, revision: 0.10.0, section: WayToWatch }
  summary: Each way to pay for a program is a way to watch of its own.
  note: Apps write these descriptions, and a platform need not hold them to more than the schema. Its part is entities.description-kept.
  reason: app-obligation

- id: entities.track-languages
  level: MUST
  source: { document: Entertainment schema, revision: 0.10.0, section: WayToWatch }
  summary: The languages of a way to watch are ISO 639-1 or 639-2 codes.
  note: Apps write these descriptions, and a platform need not hold them to more than the schema. Its part is entities.description-kept.
  reason: app-obligation

- id: entities.streamable
  level: MUST
  source: { document: Entertainment schema, revision: 0.10.0, section: EntityInfo }
  summary: The entity information of a streamable asset has a way to watch it.
  note: Apps write these descriptions, and a platform need not hold them to more than the schema. Its part is entities.description-kept.
  reason: app-obligation

- id: entities.description-kept
  level: MUST
  source: { document: Entertainment schema, revision: 0.10.0, section: ContentRating and WayToWatch }
  summary: Legal ratings and ways to watch in an app's entity reach the app that listens for it, unchanged.
  note: It follows from the pass-through rule that an event carries the value that its provider gave.
