import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { withPlatform } from '../support/platform.js'

describe('the official SDK', () => {
  it('works against the built-in platform unmodified', () =>
    withPlatform({}, async ({ url }) => {
      const app = fileURLToPath(new URL('sdk-app.js', import.meta.url))
      const { stdout } = await promisify(execFile)(process.execPath, [app, url], { timeout: 60_000 })
      assert.deepEqual(JSON.parse(stdout), {
        before: 'Living Room',
        lifecycle: { state: 'foreground', previous: 'inactive' },
        renamed: ['Den', 'Den'],
        fontSize: 2,
        stored: 'kept',
        typed: 'Name? Ada',
        refusal: -32602,
      })
    }))
})
