import { document, listen, method, param, provides, typed, uses } from '../../support/firebolt-documents.js'

const event = (name, notifier) =>
  method(name, [{ name: 'event', 'x-notifier': notifier }, uses('garden:weather')], [listen()], typed('null'))
const notifier = (name, link) =>
  method(name, [{ name: 'notifier', ...link }, uses('garden:weather')], [param('amount', typed('integer'))])

export const sound = () => ({
  'platform.json': document('Garden platform', [
    event('Garden.onFrost', 'Garden.frost'),
    event('Garden.onRain', 'Garden.onRain'),
    method(
      'Garden.provideMower',
      [{ name: 'registration', 'x-interface': 'Mower' }, provides('garden:mower')],
      [param('enabled', typed('boolean'))],
      typed('null'),
    ),
  ]),
  'app.json': document('Garden app', [
    notifier('Garden.frost'),
    notifier('Garden.onRain', { 'x-event': 'Garden.onRain' }),
    method('Mower.start', [provides('garden:mower')], [], typed('null')),
  ]),
})

const platform = (files, index) => files['platform.json'].methods[index]
const app = (files, index) => files['app.json'].methods[index]

export const MISTAKES = [
  [
    'notifier-link',
    'a notifier that does not exist',
    (f) => (platform(f, 0).tags[0]['x-notifier'] = 'Garden.frozen'),
    'platform.json#/methods/0/tags/0/x-notifier',
    /mean "Garden.frost"/,
  ],
  [
    'notifier-link',
    'the notifier of another event',
    (f) => (platform(f, 0).tags[0]['x-notifier'] = 'Garden.onRain'),
    'platform.json#/methods/0/tags/0/x-notifier',
    /notifier of Garden.onRain/,
  ],
  [
    'notifier-link',
    'a wrong link back',
    (f) => (app(f, 1).tags[0]['x-event'] = 'Garden.onRian'),
    'app.json#/methods/1/tags/0/x-event',
    /it is Garden.onRain/,
  ],
  [
    'notifier-missing',
    'an event without a link',
    (f) => delete platform(f, 0).tags[0]['x-notifier'],
    'platform.json#/methods/0/tags/0',
    /x-notifier/,
  ],
  [
    'notifier-result',
    'a result',
    (f) => (app(f, 0).result = { name: 'result', schema: typed('null') }),
    'app.json#/methods/0/result',
    /never answered/,
  ],
  [
    'notifier-document',
    'the platform alone',
    (f) => {
      delete f['app.json']
      f['platform.json'].methods.pop()
    },
    'platform.json#/methods/0/tags/0/x-notifier',
    /not in the set/,
  ],
  [
    'notifier-document-id',
    'a link without an id',
    (f) => (f['platform.json'].info['x-client-api'] = 'https://rdkcentral.github.io/firebolt/openrpc/app'),
    'platform.json#1',
    /openrpc.platform/,
  ],
  [
    'provider-interface',
    'an interface without methods',
    (f) => (platform(f, 2).tags[0]['x-interface'] = 'Mover'),
    'platform.json#/methods/2/tags/0/x-interface',
    /mean "Mower"/,
  ],
]

export const LEGAL = [
  ['a notifier whose registration is derived', (f) => f['platform.json'].methods.shift()],
  ['the document of the app alone', (f) => delete f['platform.json']],
]
