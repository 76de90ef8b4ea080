import {
  document,
  listen,
  manages,
  method,
  object,
  param,
  provides,
  request,
  typed,
  uses,
  xrn,
} from '../../support/firebolt-documents.js'

export const sound = () => ({
  'garden.json': document('Garden', [
    method(
      'sprinkler',
      [{ name: 'property' }, uses('garden:water')],
      [param('bed', typed('string'))],
      typed('boolean'),
    ),
    method('onFrost', [{ name: 'event' }, uses('garden:weather')], [], typed('integer')),
    method(
      'identify',
      [uses('garden:plants', { 'x-provided-by': 'Shed.onRequestIdentify' })],
      [param('bed', typed('string'))],
      object({ appId: typed('string'), plant: typed('string') }),
    ),
    method(
      'onHarvest',
      [{ name: 'event' }, uses('garden:plants', { 'x-provided-by': 'Shed.harvest' })],
      [param('bed', typed('string'))],
      typed('integer'),
    ),
    method(
      'hose',
      [{ name: 'deprecated', 'x-since': '1.0.0', 'x-alternative': 'Garden.setSprinkler()' }, manages('garden:water')],
      [],
      typed('null'),
    ),
  ]),
  'shed.json': document('Shed', [
    method(
      'onRequestIdentify',
      [{ name: 'event', 'x-response': typed('string'), 'x-response-name': 'plant' }, provides('garden:plants')],
      [],
      request(),
    ),
    method(
      'harvest',
      [provides('garden:plants')],
      [param('bed', typed('string')), param('weight', typed('integer'))],
      typed('null'),
    ),
  ]),
})

const garden = (files, index) => files['garden.json'].methods[index]
const shed = (files, index) => files['shed.json'].methods[index]
const add = (files, ...written) => files['garden.json'].methods.push(method(...written))
const setter = (type) => [
  'setSprinkler',
  [manages('garden:water')],
  [param('bed', typed('string')), param('value', typed(type))],
  typed('null'),
]
const aggregate = (files, schema) => {
  garden(files, 2).tags[0]['x-multiple-providers'] = true
  garden(files, 2).result.schema = schema
}

export const MISTAKES = [
  [
    'tag-unknown',
    'a misspelt tag, from which a named method is derived',
    (f) => (garden(f, 0).tags[0].name = 'proprety'),
    'garden.json#/methods/0/tags/0/name',
    /mean "property"/,
  ],
  [
    'tag-unknown',
    'a misspelt capabilities tag',
    (f) => (garden(f, 1).tags[1].name = 'capability'),
    'garden.json#/methods/1/tags/1/name',
    /mean "capabilities"/,
  ],
  [
    'tag-duplicate',
    'a tag twice',
    (f) => garden(f, 1).tags.push(uses('garden:sky')),
    'garden.json#/methods/1/tags/2/name',
    /twice/,
  ],
  [
    'tag-conflict',
    'two kinds of property',
    (f) => garden(f, 0).tags.push({ name: 'property:readonly' }),
    'garden.json#/methods/0/tags/2/name',
    /both/,
  ],
  [
    'extension-unknown',
    'a misspelt extension',
    (f) => (garden(f, 1).tags[1] = { name: 'capabilities', 'x-use': [xrn('garden:sky')] }),
    'garden.json#/methods/1/tags/1/x-use',
    /mean "x-uses"/,
  ],
  [
    'extension-misplaced',
    'one on the wrong tag',
    (f) => (garden(f, 1).tags[0]['x-allow-focus'] = true),
    'garden.json#/methods/1/tags/0/x-allow-focus',
    /"capabilities" tag/,
  ],
  [
    'extension-value',
    'a string for a list',
    (f) => (garden(f, 1).tags[1]['x-uses'] = xrn('garden:sky')),
    'garden.json#/methods/1/tags/1/x-uses',
    /list of strings/,
  ],
  [
    'extension-missing',
    'many providers and no link',
    (f) => (garden(f, 4).tags[1]['x-multiple-providers'] = true),
    'garden.json#/methods/4/tags/1/x-multiple-providers',
    /no x-provided-by/,
  ],
  ['capability-missing', 'no tag', (f) => garden(f, 1).tags.pop(), 'garden.json#/methods/1', /no "capabilities" tag/],
  [
    'capability-missing',
    'an empty list',
    (f) => (garden(f, 1).tags[1]['x-uses'] = []),
    'garden.json#/methods/1/tags/1',
    /names no capability/,
  ],
  [
    'capability-syntax',
    'a capital, at one end of a pass-through',
    (f) => (garden(f, 2).tags[0]['x-uses'] = [xrn('garden:Plants')]),
    'garden.json#/methods/2/tags/0/x-uses/0',
    /mean ".*garden:plants"/,
  ],
  [
    'capability-duplicate',
    'one twice',
    (f) => garden(f, 1).tags[1]['x-uses'].push(xrn('garden:weather')),
    'garden.json#/methods/1/tags/1/x-uses/1',
    /twice/,
  ],
  [
    'capability-unknown',
    'a near miss of a released one',
    (f) => (garden(f, 1).tags[1] = uses('device:modle')),
    'garden.json#/methods/1/tags/1/x-uses/0',
    /device:model/,
  ],
  ['method-name', 'snake case', (f) => (garden(f, 4).name = 'old_hose'), 'garden.json#/methods/4/name', /"oldHose"/],
  ['event-name', 'no prefix', (f) => (garden(f, 1).name = 'frost'), 'garden.json#/methods/1/name', /"onFrost"/],
  [
    'event-tag-missing',
    'an untagged event',
    (f) => garden(f, 3).tags.shift(),
    'garden.json#/methods/3/name',
    /no "event" tag/,
  ],
  [
    'event-listen',
    'listen in a source module',
    (f) => garden(f, 1).params.push(listen()),
    'garden.json#/methods/1/params/0',
    /twice/,
  ],
  [
    'context-parameter-type',
    'an object as context',
    (f) => (garden(f, 0).params[0].schema = object({ row: typed('integer') })),
    'garden.json#/methods/0/params/0/schema',
    /type object/,
  ],
  [
    'property-type',
    'a written setter of another type',
    (f) => add(f, ...setter('string')),
    'garden.json#/methods/5/params/1/schema',
    /another schema/,
  ],
  [
    'property-accessor-derived',
    'a written setter',
    (f) => add(f, ...setter('boolean')),
    'garden.json#/methods/5/name',
    /twice/,
  ],
  [
    'property-allow-value',
    'consent as a string',
    (f) => {
      garden(f, 0).tags[0]['x-allow-value'] = true
      garden(f, 0).result.schema = typed('string')
    },
    'garden.json#/methods/0/tags/0/x-allow-value',
    /boolean property/,
  ],
  [
    'deprecation-alternative',
    'one that does not exist',
    (f) => (garden(f, 4).tags[0]['x-alternative'] = 'Garden.sprinkle()'),
    'garden.json#/methods/4/tags/0/x-alternative',
    /mean "Garden.sprinkler"/,
  ],
  [
    'deprecation-alternative',
    'the method itself',
    (f) => (garden(f, 4).tags[0]['x-alternative'] = 'hose'),
    'garden.json#/methods/4/tags/0/x-alternative',
    /itself/,
  ],
  [
    'deprecation-since',
    'a word',
    (f) => (garden(f, 4).tags[0]['x-since'] = 'spring'),
    'garden.json#/methods/4/tags/0/x-since',
    /version/,
  ],
  [
    'pass-through-provider',
    'a renamed provider',
    (f) => (shed(f, 0).name = 'onRequestIdentity'),
    'garden.json#/methods/2/tags/0/x-provided-by',
    /mean "Shed.onRequestIdentity"/,
  ],
  [
    'pass-through-provider',
    'a module that does not exist',
    (f) => (garden(f, 3).tags[1]['x-provided-by'] = 'Barn.harvest'),
    'garden.json#/methods/3/tags/1/x-provided-by',
    /mean "Shed.harvest"/,
  ],
  [
    'pass-through-provider',
    'a method that provides nothing',
    (f) => (garden(f, 2).tags[0]['x-provided-by'] = 'hose'),
    'garden.json#/methods/2/tags/0/x-provided-by',
    /provides no capability/,
  ],
  [
    'pass-through-chain',
    'both ends at once',
    (f) => (garden(f, 2).tags[0]['x-provides'] = xrn('garden:plants')),
    'garden.json#/methods/2/tags/0/x-provided-by',
    /cannot be provided/,
  ],
  [
    'pass-through-capability',
    'two roles',
    (f) => (garden(f, 2).tags[0]['x-manages'] = [xrn('garden:plants')]),
    'garden.json#/methods/2/tags/0/x-manages/0',
    /names 2/,
  ],
  [
    'pass-through-capability',
    'another capability',
    (f) => (shed(f, 1).tags[0] = provides('garden:tools')),
    'garden.json#/methods/3/tags/1/x-uses/0',
    /garden:tools/,
  ],
  [
    'pass-through-result',
    'another type',
    (f) => (shed(f, 0).tags[0]['x-response'] = typed('integer')),
    'garden.json#/methods/2/result/schema',
    /property "plant"/,
  ],
  [
    'pass-through-result',
    'other items',
    (f) => aggregate(f, { type: 'array', items: typed('integer') }),
    'garden.json#/methods/2/result/schema/items',
    /An item/,
  ],
  [
    'pass-through-array',
    'one result from many',
    (f) => aggregate(f, typed('string')),
    'garden.json#/methods/2/result/schema',
    /must be an array/,
  ],
  [
    'pass-through-push-result',
    'a push with a result',
    (f) => (shed(f, 1).result.schema = typed('boolean')),
    'shed.json#/methods/1/result/schema',
    /must be null/,
  ],
  [
    'pass-through-event',
    'another payload',
    (f) => (garden(f, 3).result.schema = typed('string')),
    'garden.json#/methods/3/result/schema',
    /last parameter/,
  ],
  [
    'pass-through-context',
    'another context',
    (f) => (garden(f, 3).params[0].schema = typed('integer')),
    'garden.json#/methods/3/params/0/schema',
    /"bed"/,
  ],
  [
    'provider-request',
    'no correlation',
    (f) => delete shed(f, 0).result.schema.properties.correlationId,
    'shed.json#/methods/0/result/schema',
    /correlationId/,
  ],
  [
    'provider-pull',
    'no schema for the request',
    (f) => shed(f, 1).tags.push({ name: 'polymorphic-pull' }),
    'shed.json#/methods/1/tags/1/name',
    /HarvestFederatedRequest/,
  ],
]

export const LEGAL = [
  ['a sentence as the alternative', (f) => (garden(f, 4).tags[0]['x-alternative'] = 'Use a watering can.')],
  ['an aggregated result', (f) => aggregate(f, { type: 'array', items: typed('string') })],
  ['a new capability that is short, like a released one', (f) => (garden(f, 1).tags[1] = uses('device:hdr'))],
  [
    'a link to what a temporal set derives',
    (f) => {
      add(f, 'birds', [{ name: 'temporal-set' }, uses('garden:birds')], [], {
        type: 'array',
        items: { title: 'Bird', type: 'string' },
      })
      garden(f, 4).tags[0]['x-alternative'] = 'onBirdAvailable'
    },
  ],
]
