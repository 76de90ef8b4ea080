import {
  acknowledged,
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

const bed = () => param('bed', typed('string'))

export const sound = () => ({
  'api.json': document('Garden API', [
    method('Garden.sprinkler', [{ name: 'property' }, uses('garden:water')], [bed()], typed('boolean')),
    method(
      'Garden.setSprinkler',
      [{ name: 'setter', 'x-setter-for': 'sprinkler' }, manages('garden:water')],
      [bed(), param('value', typed('boolean'))],
      typed('null'),
    ),
    method(
      'Garden.onSprinklerChanged',
      [
        { name: 'subscriber', 'x-subscriber-for': 'Garden.sprinkler' },
        { name: 'event', 'x-alternative': 'sprinkler' },
        uses('garden:water'),
      ],
      [bed(), listen()],
      acknowledged(typed('boolean')),
    ),
    method(
      'Garden.identify',
      [uses('garden:plants', { 'x-provided-by': 'Garden.onRequestIdentify' })],
      [],
      typed('string'),
    ),
    method(
      'Garden.onRequestIdentify',
      [{ name: 'event', 'x-response': typed('string') }, provides('garden:plants')],
      [listen()],
      acknowledged(request()),
    ),
    method(
      'Garden.identifyResponse',
      [provides('garden:plants', { 'x-response-for': 'onRequestIdentify' })],
      [param('correlationId', typed('string')), param('result', typed('string'))],
      typed('null'),
    ),
  ]),
})

const at = (files, index) => files['api.json'].methods[index]
const asSdk = (files) => (files['api.json'].info.title = 'Garden Core SDK')

/** Moves the document into a specification manifest. */
function specify(files, change) {
  const role = () => ({ public: true, negotiable: true })
  const entry = () => ({ level: 'could', use: role(), manage: role(), provide: role() })
  const capabilities = { [xrn('garden:water')]: entry(), [xrn('garden:plants')]: entry() }
  change(capabilities)
  files['api.json'] = {
    schemaVersion: { major: 1, minor: 0, patch: 0, readable: '1.0.0' },
    capabilities,
    apis: { 1: files['api.json'] },
  }
}

export const MISTAKES = [
  [
    'capability-unknown',
    'one that the manifest lacks',
    (f) => specify(f, (all) => delete all[xrn('garden:water')]),
    'api.json#/apis/1/methods/0/tags/1/x-uses/0',
    /does not list/,
  ],
  [
    'capability-private-role',
    'a private role',
    (f) => specify(f, (all) => (all[xrn('garden:water')].manage = { public: false, negotiable: false })),
    'api.json#/apis/1/methods/1/tags/1/x-manages/0',
    /manage role/,
  ],
  [
    'method-manage-only',
    'a serial number in Core',
    (f) => {
      asSdk(f)
      f['api.json'].methods.push(method('Device.serialNumber', [uses('device:info')], [], typed('string')))
    },
    'api.json#/methods/6/name',
    /Manage SDK/,
  ],
  ['event-listen', 'none', (f) => at(f, 2).params.pop(), 'api.json#/methods/2/params', /no "listen"/],
  ['event-listen', 'listen first', (f) => at(f, 2).params.reverse(), 'api.json#/methods/2/params/0', /last parameter/],
  [
    'event-acknowledgement',
    'only the payload',
    (f) => (at(f, 2).result.schema = typed('boolean')),
    'api.json#/methods/2/result/schema',
    /ListenResponse/,
  ],
  [
    'context-wrapping',
    'a context without the parameter',
    (f) =>
      (at(f, 2).result.schema = acknowledged(
        object({ data: typed('boolean'), context: object({ row: typed('string') }) }),
      )),
    'api.json#/methods/2/result/schema/anyOf/1',
    /"bed"/,
  ],
  [
    'property-access',
    'a setter of a read-only property',
    (f) => (at(f, 0).tags[0].name = 'property:readonly'),
    'api.json#/methods/1/tags/0/x-setter-for',
    /no setter/,
  ],
  [
    'property-context',
    'a setter without the context',
    (f) => at(f, 1).params.shift(),
    'api.json#/methods/1/params',
    /calls for \(bed\)/,
  ],
  [
    'property-context',
    'the value first',
    (f) => at(f, 1).params.reverse(),
    'api.json#/methods/1/params/1',
    /must be "value"/,
  ],
  [
    'property-type',
    'a subscriber of another type',
    (f) => (at(f, 2).result.schema = acknowledged(typed('string'))),
    'api.json#/methods/2/result/schema/anyOf/1',
    /payload/,
  ],
  [
    'property-type',
    'a getter of another type',
    (f) => (at(f, 0).result.schema = typed('string')),
    'api.json#/methods/0/result/schema',
    /with both/,
  ],
  [
    'property-capability',
    'a setter that only uses',
    (f) => (at(f, 1).tags[1] = uses('garden:water')),
    'api.json#/methods/1/tags/1',
    /x-manages/,
  ],
  [
    'property-accessor-name',
    'a misnamed setter',
    (f) => (at(f, 1).name = 'Garden.setWater'),
    'api.json#/methods/1/name',
    /"setSprinkler"/,
  ],
  [
    'property-accessor-missing',
    'no setter',
    (f) => f['api.json'].methods.splice(1, 1),
    'api.json#/methods/0/tags/0/name',
    /no Garden.setSprinkler/,
  ],
  [
    'link-unknown',
    'a renamed getter',
    (f) => (at(f, 0).name = 'Garden.sprinklers'),
    'api.json#/methods/1/tags/0/x-setter-for',
    /mean "sprinklers"/,
  ],
  [
    'link-unknown',
    'a name that only another release has',
    (f) => {
      f['old.json'] = sound()['api.json']
      f['api.json'].methods.shift()
    },
    'api.json#/methods/0/tags/0/x-setter-for',
    /no such method/,
  ],
  [
    'link-kind',
    'a setter for a plain method',
    (f) => (at(f, 1).tags[0]['x-setter-for'] = 'identify'),
    'api.json#/methods/1/tags/0/x-setter-for',
    /not a property/,
  ],
  [
    'pass-through-provider',
    'none in a whole document',
    (f) => f['api.json'].methods.splice(4),
    'api.json#/methods/3/tags/0/x-provided-by',
    /no such method/,
  ],
  [
    'provider-answer',
    'another result',
    (f) => (at(f, 5).params[1].schema = typed('integer')),
    'api.json#/methods/5/params/1/schema',
    /x-response/,
  ],
  ['provider-answer', 'no answer', (f) => f['api.json'].methods.pop(), 'api.json#/methods/4/name', /identifyResponse/],
]

export const LEGAL = [
  [
    'an SDK whose provider is in another',
    (f) => {
      asSdk(f)
      f['api.json'].methods.splice(4)
    },
  ],
  ['a provider in another document', (f) => (f['more.json'] = document('More', f['api.json'].methods.splice(4)))],
  ['a manifest that lists every capability', (f) => specify(f, () => {})],
  [
    'a wrapped payload',
    (f) =>
      (at(f, 2).result.schema = acknowledged(
        object({ data: typed('boolean'), context: object({ bed: typed('string') }) }),
      )),
  ],
]
