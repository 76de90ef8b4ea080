// The drafts' checks as a lab runs them: a few declared apps, and a hook in front of the launcher.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { capability } from '#src/spec/capabilities.js'
import { control, idsWith, runAt, UNTOUCHED, withPlatform } from '../support/platform.js'

const APPS = {
  provider: ['lifecycle:management[provide]', 'presentation:loading-screen[provide]'],
  plain: ['lifecycle:request-background', 'discovery:navigate-to', 'presentation:loading-screen[provide]'],
  bare: [],
}
const only = [
  ...['launch-*', 'background-last-app', 'background-unpermitted', 'intent-*'].map((name) => `lifecycle-draft/${name}`),
  'presentation/app-screen-[fw]*',
]

async function withHook(url, work) {
  const server = createServer(async (request, response) =>
    response.end((await control(url, 'app-manager', await json(request))) ?? ''),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    return await work({ http: { url: `http://127.0.0.1:${server.address().port}/` } })
  } finally {
    server.close()
  }
}

describe('the lifecycle drafts through a hook', () => {
  it('take turns with three apps', () =>
    withPlatform({}, ({ url }) =>
      withHook(url, async (hook) => {
        const apps = {}
        for (const [appId, names] of Object.entries(APPS)) {
          apps[appId] = { url: `${url}?appId=${appId}`, permissions: names.map(capability) }
          await control(url, 'install', { appId, permissions: apps[appId].permissions })
        }
        const profile = { apps, hooks: { 'app-manager': hook }, limits: { graceMs: 5 } }

        const results = await runAt(url, { only, driver: 'generic', profile })

        assert.deepEqual(idsWith(results, 'fail', 'warn', 'error', 'not-run', 'not-applicable'), [])
        assert.deepEqual(await control(url, 'state'), UNTOUCHED)
      }),
    ))
})
