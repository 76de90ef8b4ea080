// Mock Firebolt: each app is a user of its own, and events come from the HTTP API.
import type { Json } from '../spec/json.js'
import { messageOf, UserError } from '../support/user-error.js'
import { ControlFailed, type Driver, type Link } from './driver.js'
import { reasonOf, sendJson } from './http.js'
import type { Profile } from './profile.js'
import { withPath } from './urls.js'

const DEFAULT_HTTP_PORT = 3333

export function mockFireboltDriver(url: string, profile: Profile): Driver {
  const base = profile.mockFirebolt?.httpUrl ?? `http://${new URL(url).hostname}:${DEFAULT_HTTP_PORT}`
  // Users cannot be deleted, so they are reused.
  const idle: string[] = []
  let users = 0

  async function send(link: Link, method: string, path: string, user?: string, body?: Json): Promise<number> {
    try {
      const response = await sendJson(new URL(`/api/v1/${path}`, base), {
        method,
        headers: user ? { 'x-mockfirebolt-userid': user } : {},
        body,
        timeoutMs: link.timeoutMs,
      })
      await response.arrayBuffer()
      return response.status
    } catch (error) {
      throw new ControlFailed(`Mock Firebolt's HTTP API at ${base} did not answer (${reasonOf(error)})`)
    }
  }

  return {
    traits: ['apps'],

    async start(link) {
      const problem = await send(link, 'GET', 'healthcheck').then(
        (status) => (status === 200 ? undefined : `${base} answered its health check with HTTP ${status}`),
        messageOf,
      )
      if (problem) throw new UserError(`${problem}. Give its address as mockFirebolt.httpUrl in a profile.`)
    },

    async identify(_request, link) {
      const appId = idle.pop() ?? `conformance-${++users}`
      // 400 means that the user exists already. Asking each time also covers a mock that has restarted.
      const status = await send(link, 'PUT', `user/${appId}`)
      if (status !== 200 && status !== 400) throw new ControlFailed(`Mock Firebolt refused a new user (HTTP ${status})`)
      return { url: withPath(url, `/${appId}`), appId, release: () => void idle.push(appId) }
    },

    actions: {
      async events({ event, payload, appIds }, link) {
        for (const appId of appIds) {
          // 400 means that this user does not listen.
          const status = await send(link, 'POST', 'event', appId, { method: event, result: payload })
          if (status !== 200 && status !== 400) throw new ControlFailed(`Mock Firebolt sent no event (HTTP ${status})`)
        }
      },
    },
  }
}
