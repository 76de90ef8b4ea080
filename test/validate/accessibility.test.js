import assert from 'node:assert/strict'
import { findingsIn } from '../support/validation.js'

const placesIn = async (text) =>
  (await findingsIn({ 'page.html': text })).map(({ line, column, length, severity }) => [
    line,
    column,
    length,
    severity,
  ])

describe('findings in HTML', () => {
  it('point at the token', async () => {
    assert.deepEqual(await placesIn('<p>\r\n<p uiactions="mediastop\r\n  stop">'), [[3, 3, 4, 'error']])
  })

  it('point at the value inside a script', async () => {
    const text = '<p>\n<script type="application/ld+json">{"accessibilityHazard": "loud"}</script>'
    assert.deepEqual(await placesIn(text), [[2, 60, 6, 'warning']])
  })

  it('only warn of what a script or an outer page may add', async () => {
    const button = '\n<button uitrigger="undo">Undo</button>'
    assert.deepEqual(await placesIn(`<!doctype html>${button}`), [[2, 20, 4, 'error']])
    assert.deepEqual(await placesIn(`<!doctype html><script src="app.js"></script>${button}`), [[2, 20, 4, 'warning']])
    assert.deepEqual(await placesIn(button), [[2, 20, 4, 'warning']])
  })
})
