import { call, error, har, listen, notify, result, socket } from '../../support/traffic.js'

export const sound = () => ({
  'app.har': har(socket([call(1, 'device.name', {}), result(1, 'Den')]), socket([['send', '42["chat","hello"]']])),
})

const traffic =
  (...frames) =>
  (files) =>
    (files['app.har'] = har(socket(frames)))
const bidirectional =
  (...frames) =>
  (files) =>
    (files['app.har'] = har(socket(frames, 'ws://127.0.0.1/?RPCv2=true')))
const at = (index) => `app.har#/log/entries/0/_webSocketMessages/${index}/data`
const after = (seconds, frame) => [...frame, seconds]
const LATER = [after(9, call(90, 'device.make', {})), result(90, 'Acme')]
const NAME = [call(1, 'device.name', {}), result(1, 'Den')]
const RENAMED = listen(1, 'device.onNameChanged')
const ASKED = [
  ...listen(1, 'keyboard.onRequestStandard'),
  result(1, { correlationId: 'c1', parameters: { message: 'Name?' } }),
]
const answer = (id, correlationId, text = 'Ada') =>
  call(id, 'keyboard.standardResponse', { correlationId, result: text })
const INTEREST = { correlationId: 'c1', parameters: { type: 'interest', reason: 'playlist' } }

const VERSION = { major: 1, minor: 0, patch: 0, readable: '1' }

const HEADER = {
  formatVersion: 1,
  type: 'recording',
  startedAt: '',
  url: '',
  timeoutMs: 5000,
  documents: [
    { title: 'Firebolt Core SDK', version: '1.7.0' },
    { title: 'Firebolt Manage SDK', version: '1.5.0' },
    { title: 'Firebolt Discovery SDK', version: '1.5.0' },
  ],
}
const OPEN = { type: 'open', atMs: 0, connection: 1, url: '' }
const frame = ([type, message]) => ({
  type: 'frame',
  atMs: 1,
  connection: 1,
  from: type === 'send' ? 'app' : 'device',
  text: JSON.stringify(message),
})
const recording =
  (lines, rest = '') =>
  (files) =>
    (files['recording.jsonl'] = lines.map((line) => `${JSON.stringify(line)}\n`).join('') + rest)

const SUN = { name: 'capabilities', 'x-provides': 'xrn:firebolt:capability:sky:sun' }
const method = (name, tags, params, schema) => ({ name, tags, params, result: { name: 'result', schema } })
const SKY = {
  openrpc: '1.2.4',
  info: { title: 'Sky', version: '1.0.0' },
  methods: [
    method(
      'Sky.provideSun',
      [{ name: 'registration', 'x-interface': 'Sun' }, SUN],
      [{ name: 'enabled', required: true, schema: { type: 'boolean' } }],
      { type: 'null' },
    ),
    method('Sun.rise', [SUN], [], { type: 'string' }),
  ],
}
const duplex = (value) => (files) => {
  files['sky.json'] = SKY
  bidirectional(call(1, 'Sky.provideSun', { enabled: true }), result(1, null), notify('Sun.rise', {}, 1), [
    'send',
    result(1, value)[1],
  ])(files)
}
const ONLY_TRAFFIC = {
  configuration: { ignores: () => false, severityOf: (_, path) => (path.endsWith('.har') ? undefined : 'off') },
}

export const MISTAKES = [
  [
    'app-answer',
    "in the duplex protocol, by the set's own OpenRPC",
    duplex(5),
    at(3),
    /Sun.rise is invalid: result is number/,
    ONLY_TRAFFIC,
  ],
  ['app-answer', 'that nobody asked for', traffic(['send', result(4, null)[1]], error(4, -32600)), at(0), /never got/],
  [
    'app-params',
    'in an answer that is then put right',
    traffic(...ASKED, answer(2, 'c1', 5), error(2, -32602), answer(3, 'c1'), result(3, null)),
    at(3),
    /params.result is number/,
  ],
  [
    'app-frame',
    'text that is not JSON',
    traffic(...NAME, ['send', '{"id":2,'], error(null, -32700)),
    at(2),
    /not valid JSON/,
  ],
  ['app-frame', 'a binary frame', traffic(...NAME, ['send', Buffer.from('{}')]), at(2), /is binary/],
  [
    'app-frame',
    'no version',
    traffic(['send', { id: 1, method: 'device.name' }], error(null, -32600), ...LATER),
    at(0),
    /lacks "jsonrpc"/,
  ],
  [
    'app-id',
    'an id in use',
    traffic(NAME[0], call(1, 'device.hdr'), result(1, {}), NAME[1]),
    at(1),
    /in use for Device.name/,
  ],
  ['app-no-id', 'no id', traffic(call(undefined, 'device.name'), result(0, 'Den')), at(0), /without an id/],
  [
    'app-unknown-method',
    "a method's case",
    traffic(call(1, 'device.Name'), error(1, -32601)),
    at(0),
    /Did you mean "Device.name"/,
  ],
  [
    'app-extension',
    "a vendor's event",
    traffic(...listen(1, 'acme.onPing'), result(1, 1), result(1, 2)),
    at(0),
    /acme.onPing/,
  ],
  [
    'app-params',
    'a wrong type',
    traffic(call(1, 'device.setName', { value: 5 }), error(1, -32602)),
    at(0),
    /params.value is number, not string/,
  ],
  ['app-params', 'and no reply', traffic(call(1, 'device.setName', {}), ...LATER), at(0), /lacks "value"/],
  [
    'app-params',
    'in a bulk call',
    traffic(call(1, 'discovery.watched', [{ entityId: 'a' }, {}]), error(1, -32602)),
    at(0),
    /params\[1\] lacks "entityId"/,
  ],
  [
    'app-deprecated',
    'with its alternative',
    traffic(call(1, 'localization.language'), result(1, 'en')),
    at(0),
    /The alternative: Localization.locale\./,
  ],
  [
    'app-answer',
    'a wrong correlation id',
    traffic(...ASKED, answer(2, 'c2'), error(2, -32001), answer(3, 'c1'), result(3, null)),
    at(3),
    /no request had/,
  ],
  [
    'app-answer',
    'twice',
    traffic(...ASKED, answer(2, 'c1'), result(2, null), answer(3, 'c1'), result(3, null)),
    at(5),
    /answered already/,
  ],
  [
    'app-no-answer',
    'silence',
    traffic(...listen(1, 'discovery.onRequestUserInterest'), result(1, INTEREST), ...LATER),
    at(2),
    /never answered/,
  ],
  [
    'device-frame',
    'an unquoted string',
    traffic(NAME[0], ['receive', '{"id":1,"result":Den}'], ...LATER),
    at(1),
    /not valid JSON/,
  ],
  [
    'device-envelope',
    'no version',
    traffic(NAME[0], ['receive', { id: 1, result: 'Den' }]),
    at(1),
    /"jsonrpc" is not "2.0"/,
  ],
  ['device-envelope', 'a retyped id', traffic(NAME[0], result('1', 'Den'), ...LATER), at(1), /changed type/],
  [
    'device-extra-member',
    'an echo',
    traffic(NAME[0], ['receive', { ...NAME[1][1], method: 'device.name' }]),
    at(1),
    /"method"/,
  ],
  ['device-no-reply', 'silence', traffic(NAME[0], ...LATER), at(0), /never answered Device.name/],
  ['device-slow-reply', 'six seconds', traffic(NAME[0], after(6, NAME[1])), at(1), /more than 5000 ms/],
  ['device-second-reply', 'twice', traffic(...NAME, NAME[1]), at(2), /Device.name twice/],
  ['device-unsolicited', 'an unused id', traffic(...NAME, result(7, 'Den')), at(2), /no open request/],
  [
    'device-unsolicited',
    'no subscription',
    bidirectional(notify('Device.onNameChanged', { value: 'Den' })),
    at(0),
    /not subscribed/,
  ],
  [
    'device-unsolicited',
    'after unsubscribing',
    traffic(...RENAMED, ...listen(2, 'device.onNameChanged', false), after(3, result(1, 'Den'))),
    at(4),
    /has ended/,
  ],
  [
    'device-hang-up',
    'with a request open',
    recording([
      HEADER,
      OPEN,
      frame(NAME[0]),
      { type: 'close', atMs: 2, connection: 1, from: 'device', reason: 'code 1006' },
    ]),
    'recording.jsonl#4',
    /before it answered Device.name/,
  ],
  [
    'device-absent',
    'a required method',
    traffic(call(1, 'capabilities.supported', { capability: 'xrn:firebolt:capability:device:name' }), error(1, -32601)),
    at(1),
    /required capability/,
  ],
  ['device-refusal', 'an internal error', traffic(NAME[0], error(1, -32603)), at(1), /error -32603/],
  [
    'device-refusal',
    'a batch',
    traffic(['send', [NAME[0][1], call(2, 'device.make')[1]]], error(null, -32600), ...LATER),
    at(1),
    /refuses a batch/,
  ],
  ['device-result', 'a wrong type', traffic(NAME[0], result(1, 5)), at(1), /result is number, not string/],
  [
    'device-serves-invalid',
    'a wrong type',
    traffic(call(1, 'device.setName', { value: 5 }), result(1, null)),
    at(1),
    /serves a call/,
    { configuration: { ignores: () => false, severityOf: (rule) => (rule === 'app-params' ? 'off' : undefined) } },
  ],
  ['device-acknowledgement', 'true', traffic(RENAMED[0], result(1, true)), at(1), /other than an acknowledgement/],
  [
    'device-acknowledgement',
    'another name',
    traffic(RENAMED[0], result(1, { event: 'x', listening: true })),
    at(1),
    /another event/,
  ],
  ['device-event', 'a legacy payload', traffic(...RENAMED, result(1, 5)), at(2), /payload is number/],
  [
    'device-event',
    'a notified payload',
    bidirectional(...RENAMED, notify('device.onNameChanged', { value: 5 })),
    at(2),
    /payload is number/,
  ],
  [
    'device-dialect',
    'a notification',
    traffic(...RENAMED, notify('Device.onNameChanged', { value: 'Den' })),
    at(2),
    /legacy dialect/,
  ],
  ['traffic-undecided', 'a request at the very end', traffic(NAME[0]), at(0), /ended within 5000 ms/],
  [
    'traffic-undecided',
    'a prompt',
    traffic(call(1, 'keyboard.standard', { message: 'Name?' }), ...LATER),
    at(0),
    /wait for a person/,
  ],
  ['traffic-undecided', 'no permission', traffic(NAME[0], error(1, -40300)), at(1), /lacks a permission/],
  ['traffic-none', 'other sockets only', traffic(['send', '{"type":"ping"}']), 'app.har#1', /no JSON-RPC/],
  [
    'traffic-file',
    'a newer recording',
    recording([{ ...HEADER, formatVersion: 2 }]),
    'recording.jsonl#1',
    /newer release/,
  ],
  [
    'traffic-file',
    'a cut line',
    recording([HEADER, OPEN, ...NAME.map(frame)], '{"type":"fra'),
    'recording.jsonl#5',
    /cut off/,
  ],
  [
    'traffic-file',
    'a damaged line',
    recording([HEADER, OPEN, ...NAME.map(frame), { type: 'frame' }, frame(NAME[1])]),
    'recording.jsonl#5',
    /damaged/,
  ],
]

export const LEGAL = [
  ['an answer in the duplex protocol', duplex('risen'), ONLY_TRAFFIC],
  [
    'omitted and extra parameters',
    traffic(
      call(1, 'device.version'),
      result(1, { api: VERSION, firmware: VERSION, os: VERSION }),
      call(2, 'device.name', { x: 1 }),
      result(2, 'Den'),
    ),
  ],
  [
    'a list for Discovery.watched',
    traffic(call(1, 'discovery.watched', [{ entityId: 'a' }, { entityId: 'b' }]), result(1, true)),
  ],
  [
    'unsubscribing without the context',
    traffic(
      ...listen(1, 'capabilities.onAvailable', true, { capability: 'xrn:firebolt:capability:device:name' }),
      ...listen(2, 'capabilities.onAvailable', false),
    ),
  ],
  ['an id that is used again once it is answered', traffic(...NAME, ...NAME)],
  [
    'replies in any order, and batches',
    traffic(['send', [NAME[0][1], call('b', 'device.make')[1]]], ['receive', [result('b', 'Acme')[1], NAME[1][1]]]),
  ],
  ['an event before its acknowledgement', traffic(RENAMED[0], result(1, 'Den'), RENAMED[1], ...LATER)],
  [
    'an event that crosses its unsubscribing',
    traffic(...RENAMED, ...listen(2, 'device.onNameChanged', false), result(1, 'Den')),
  ],
  [
    'null as a bidirectional acknowledgement',
    bidirectional(RENAMED[0], result(1, null), notify('Device.onNameChanged', { name: 'Den' })),
  ],
  [
    "a provider's focus and answer",
    traffic(
      ...ASKED,
      call(2, 'keyboard.standardFocus', { correlationId: 'c1' }),
      result(2, null),
      answer(3, 'c1'),
      result(3, null),
    ),
  ],
]
