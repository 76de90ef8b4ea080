// The built-in platform, here or behind a tunnel, through its control channel.
import { randomBytes } from 'node:crypto'
import { member, type Json } from '../spec/json.js'
import { messageOf, UserError } from '../support/user-error.js'
import type { Connection } from '../wire/connection.js'
import { ACTION_HAZARDS } from './controls.js'
import { deviceManifestFrom } from './device-manifest.js'
import type { Driver, Link, Performers } from './driver.js'
import { withPath, withQuery } from './urls.js'

const SHORT_TIMEOUT_MS = 400

export function referenceDriver(url: string): Driver {
  // Runs that share a platform must not share apps.
  const prefix = `app.${randomBytes(2).toString('hex')}`
  let channel: Promise<Connection> | undefined
  let apps = 0

  async function control(link: Link, method: string, params: Json): Promise<Json> {
    const known = channel
    if (!(await known?.catch(() => undefined))?.isOpen && channel === known)
      channel = link.connect(withPath(url, '/control'), 'control')
    return link.call(`control.${method}`, params, await channel)
  }
  const forwarded = Object.keys(ACTION_HAZARDS).map((name) => [
    name,
    (params: Json, link: Link) => control(link, name, params),
  ])
  const lifecycle: Performers['lifecycle'] = async (params, link) => {
    const session = member(await control(link, 'lifecycle', params), 'session')
    return typeof session === 'string' ? withQuery(url, { session }) : null
  }

  return {
    traits: ['apps', 'permissions', 'launcher', 'event-context'],
    actions: { ...(Object.fromEntries(forwarded) as Performers), lifecycle },

    async start(link) {
      const hello = await control(link, 'hello', {}).catch((error: unknown) => {
        throw new UserError(
          `The reference driver works only with "firebolt-conformance serve", and ${messageOf(error)}. Try --driver generic.`,
        )
      })
      return deviceManifestFrom(member(hello, 'deviceManifest'))
    },

    async identify({ holds, lacks, impatient, appId = `${prefix}.${++apps}` }, link) {
      const permissions = lacks && holds
      const timeouts = impatient
        ? {
            ...(impatient === 'ready' && { appReadyMs: SHORT_TIMEOUT_MS }),
            appFinishedMs: SHORT_TIMEOUT_MS,
            providerMs: SHORT_TIMEOUT_MS,
          }
        : undefined
      if (permissions ?? timeouts)
        await control(link, 'install', { appId, ...(permissions && { permissions }), ...timeouts })
      return { url: withQuery(url, { appId }), appId, permissions, timeouts }
    },
  }
}
