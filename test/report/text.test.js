import assert from 'node:assert/strict'
import { clip, formatDuration, printable } from '#src/report/text.js'

describe('report text', () => {
  const escapes = {
    'a terminal escape': ['\u001b[2J', '\\u001b[2J'],
    'line breaks': ['a\r\nb\u2028', 'a\\r\\nb\\u2028'],
    'DEL and C1 controls': ['\u007f\u009b', '\\u007f\\u009b'],
    'bidi controls': ['\u202e\u2066\u061c', '\\u202e\\u2066\\u061c'],
    noncharacters: ['\ufffe\u{1ffff}', '\\ufffe\\ud83f\\udfff'],
    'lone surrogates': ['\udc00 \ud800', '\\udc00 \\ud800'],
  }
  for (const [name, [text, expected]] of Object.entries(escapes)) {
    it(`shows ${name}`, () => assert.equal(printable(text), expected))
  }

  it('leaves ordinary text in any script alone', () => {
    const text = 'Küche 居間 غرفة 📺 <b>"\\n"</b>'
    assert.equal(printable(text), text)
  })

  it('clips without splitting a surrogate pair', () => {
    assert.equal(clip('ab📺cd', 4), 'ab…')
    assert.equal(clip('ab📺cd', 5), 'ab📺…')
    assert.equal(clip('abcd', 4), 'abcd')
  })

  it('gives durations in a fitting unit', () => {
    assert.deepEqual([3.4, 1250, 119_800].map(formatDuration), ['3 ms', '1.3 s', '2 min 0 s'])
  })
})
