// Whatever a target sends, in whatever order, reading it does not throw and every request ends once.
import assert from 'node:assert/strict'
import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { Connection } from '#src/wire/connection.js'
import { DEFAULT_LIMITS } from '#src/wire/line.js'
import { Listener } from '#src/wire/listener.js'
import { envelopeProblems, parseFrame, readMessage } from '#src/wire/messages.js'
import { Transcript } from '#src/wire/transcript.js'
import { Wire } from '#src/wire/wire.js'
import { bytes, jsonWith, mutatedBytes, mutatedJson, text, wordsIn } from './arbitraries.js'
import { holds } from './holds.js'

const EVENT = 'Device.onNameChanged'
const NEVER_MS = 2 ** 30
const soundFrames = (id) => [
  { jsonrpc: '2.0', id, result: 'Den' },
  { jsonrpc: '2.0', id, result: { event: EVENT, listening: true } },
  { jsonrpc: '2.0', id, error: { code: -32602, message: 'no', data: {} } },
  { jsonrpc: '2.0', method: EVENT, params: { value: 'Den' } },
  [{ jsonrpc: '2.0', id, result: null }],
]
const SOUND = [1, 2, 3].flatMap(soundFrames)
const json = jsonWith(wordsIn(SOUND))

const frameData = fc.oneof(
  text,
  fc.record({ bytes, isBinary: fc.boolean() }),
  fc
    .oneof(json, fc.constantFrom(...SOUND), ...SOUND.map((frame) => mutatedJson(frame)))
    .map((value) => JSON.stringify(value)),
  fc.record({
    bytes: fc.oneof(...SOUND.map((frame) => mutatedBytes(JSON.stringify(frame)))),
    isBinary: fc.constant(false),
  }),
  fc.nat(3000).map((depth) => `{"id":1,"result":${'['.repeat(depth)}0${']'.repeat(depth)}}`),
)

/** A connection whose far end is the test. */
async function openConnection() {
  const far = { sent: [] }
  const channel = {
    isOpen: true,
    listen: (onFrame, onClose) => Object.assign(far, { onFrame, onClose }),
    send: (frame) => far.sent.push(JSON.parse(frame)),
  }
  far.hangUp = () => {
    channel.isOpen = false
    far.onClose('closed')
  }
  const wire = new Wire(DEFAULT_LIMITS, async () => channel)
  const transcript = new Transcript()
  return { far, wire, transcript, connection: await Connection.open(wire, '', 'app', transcript) }
}

describe('the frame reader', () => {
  it('makes a message or a problem of any frame, and finds no fault only with a sound one', () =>
    holds(2000, frameData, (data) => {
      const parsed = parseFrame(data)
      if ('problem' in parsed) return assert.match(parsed.problem, /^is /)
      assert.deepEqual(parsed.value, JSON.parse(data.bytes ?? data))
      const { value } = parsed
      const message = readMessage(value)
      assert.ok(envelopeProblems(value).every((problem) => typeof problem === 'string'))
      if (message.kind === 'other')
        return assert.ok(value === null || typeof value !== 'object' || Array.isArray(value))
      const { result, error } = value
      const isSound =
        message.kind === 'notification'
          ? value.id === undefined && (value.params === undefined || value.params instanceof Object)
          : error === undefined
            ? result !== undefined
            : result === undefined && Number.isInteger(error?.code) && typeof error.message === 'string'
      assert.equal(message.problems.length === 0, isSound && value.jsonrpc === '2.0')
    }))
})

describe('a connection', () => {
  const request = fc.record({ subscribes: fc.boolean(), eventsShareId: fc.boolean() })
  const steps = fc.array(fc.oneof(fc.record({ request }), { arbitrary: fc.record({ data: frameData }), weight: 3 }), {
    maxLength: 30,
    size: 'max',
  })

  it('records every frame, and has ended every request by the time that it closes', () =>
    holds(300, fc.tuple(steps, fc.boolean()), async ([script, keepsLooseFrames]) => {
      const { far, transcript, connection } = await openConnection()
      connection.keepsLooseFrames = keepsLooseFrames
      const endings = []
      for (const { request: asked, data } of script) {
        if (!asked) far.onFrame(data)
        else {
          const listener = asked.subscribes ? new Listener(EVENT, EVENT, transcript) : undefined
          const options = { transcript, timeoutMs: NEVER_MS, listener, eventsShareId: asked.eventsShareId }
          const index = endings.push('open') - 1
          void connection.request(EVENT, {}, options).then(({ kind }) => (endings[index] = kind))
          await turn()
        }
      }
      far.hangUp()
      await turn()
      assert.deepEqual(
        endings.filter((kind) => !['result', 'error', 'garbled', 'closed'].includes(kind)),
        [],
      )
      assert.equal(
        transcript.frames.filter(({ direction }) => direction === 'received').length,
        script.filter(({ request: asked }) => !asked).length,
      )
    }))

  it('gives each request the first answer under its id, and notes every other as an anomaly', () =>
    holds(300, fc.array(fc.integer({ min: 1, max: 8 }), { maxLength: 20 }), async (ids) => {
      const { far, wire, transcript, connection } = await openConnection()
      const replies = Array.from({ length: 6 }, () =>
        connection.request('Device.id', {}, { transcript, timeoutMs: NEVER_MS }),
      )
      await turn()
      for (const [result, id] of ids.entries()) far.onFrame(JSON.stringify({ jsonrpc: '2.0', id, result }))
      far.hangUp()
      const asked = far.sent.map(({ id }) => id)
      assert.deepEqual(
        (await Promise.all(replies)).map(({ kind, result }) => result ?? kind),
        asked.map((id) => (ids.includes(id) ? ids.indexOf(id) : 'closed')),
      )
      const answers = ids.filter((id) => asked.includes(id))
      assert.deepEqual(
        ['duplicate', 'unsolicited'].map((kind) => wire.anomalies.unclaimed(kind).length),
        [answers.length - new Set(answers).size, ids.length - answers.length],
      )
    }))
})
