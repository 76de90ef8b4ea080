import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { control, resultOf, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'
import { withProxy } from '../support/proxy.js'
import { scratchFolders } from '../support/scratch.js'

const COMMAND = fileURLToPath(new URL('hook-command.js', import.meta.url))
const UNAVAILABLE = 'capabilities/unavailable/Device.id'

describe("a profile's hooks", () => {
  const scratch = scratchFolders()
  const runWith = async (url, id, profile, options) =>
    resultOf(await runAt(url, { driver: 'generic', only: [id], profile, ...options }), id)

  it('run a command in the folder of the profile, with a list of arguments and no shell', () =>
    withPlatform({}, async ({ url }) => {
      const folder = scratch()
      const command = [
        process.execPath,
        COMMAND,
        url,
        'availability',
        '{capability}',
        '--to={available}',
        '$(echo x); *',
      ]
      assert.equal((await runWith(url, UNAVAILABLE, { folder, hooks: { availability: { command } } })).verdict, 'pass')
      assert.deepEqual(
        readFileSync(join(folder, 'calls.jsonl'), 'utf8')
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
        [
          ['xrn:firebolt:capability:device:id', '--to=false', '$(echo x); *'],
          ['xrn:firebolt:capability:device:id', '--to=true', '$(echo x); *'],
        ],
      )
      assert.deepEqual(await control(url, 'state'), UNTOUCHED)
    }))

  it('launch an app, which connects to the URL that the command prints', () =>
    withPlatform({}, async ({ url }) => {
      const profile = {
        folder: scratch(),
        apps: { 'lab.app': {} },
        hooks: { lifecycle: { command: [process.execPath, COMMAND, url, 'lifecycle'] } },
      }
      assert.equal((await runWith(url, 'lifecycle/inactive-to-foreground', profile)).verdict, 'pass')
    }))

  it('send an HTTP request with the parameters', () =>
    withPlatform({}, (platform) => {
      const seen = []
      const server = createServer(async (request, response) => {
        seen.push(`${request.method} ${request.url} ${request.headers['x-key']}`)
        await control(platform.url, 'availability', await json(request))
        response.end()
      })
      return withProxy(platform.url, { server }, async (url) => {
        const http = { url: `${url.replace('ws', 'http')}/{capability}`, method: 'PUT', headers: { 'x-key': 'k' } }
        assert.equal((await runWith(url, UNAVAILABLE, { hooks: { availability: { http } } })).verdict, 'pass')
        assert.deepEqual(seen, Array(2).fill('PUT /xrn%3Afirebolt%3Acapability%3Adevice%3Aid k'))
      })
    }))

  const TROUBLE = [
    [{ command: ['./no-such-command'] }, /cannot be run \(ENOENT\)/],
    [{ command: [process.execPath, '-e', 'console.error("no cable"); process.exit(3)'] }, /exited with 3\. no cable/],
    [{ command: [process.execPath, '-e', 'setInterval(() => {}, 1000)'], timeoutMs: 200 }, /took more than 200 ms/],
    ...(process.stdin.isTTY ? [] : [[{ operator: 'Unplug it' }, /there is no terminal/]]),
  ]
  for (const [hook, message] of TROUBLE) {
    it(`leave the check not run, with the cause: ${message}`, () =>
      withPlatform({}, async ({ url }) => {
        const result = await runWith(url, UNAVAILABLE, { hooks: { availability: hook } })
        assert.equal(result.verdict, 'not-run')
        assert.match(result.message, message)
      }))
  }

  it('do not run unless their hazard is allowed', () =>
    withPlatform({}, async ({ url }) => {
      const result = await runWith(
        url,
        UNAVAILABLE,
        { hooks: { availability: { command: ['./no-such-command'] } } },
        { allow: [] },
      )
      assert.equal(result.message, 'Needs --allow disruptive.')
    }))
})
