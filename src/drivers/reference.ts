// The built-in platform, here or behind a tunnel, through its control channel.
import type { Json } from '../spec/json.js'
import { messageOf, UserError } from '../support/user-error.js'
import type { Connection } from '../wire/connection.js'
import { PATH_TO_STATE, type Control, type Driver, type Link } from './driver.js'
import { withPath, withQuery } from './urls.js'

export function referenceDriver(url: string): Driver {
  let channel: Connection | undefined
  let apps = 0
  const control = async (link: Link, method: string, params: Json): Promise<Json> => {
    if (!channel?.isOpen) channel = await link.connect(withPath(url, '/control'), 'control')
    return link.call(`control.${method}`, params, channel)
  }

  return {
    controls: new Set<Control>(['apps', 'lifecycle', 'events', 'event-context']),

    async start(link) {
      await control(link, 'hello', {}).catch((error: unknown) => {
        throw new UserError(
          `The reference driver works only with "firebolt-conformance serve", and ${messageOf(error)}. Try --driver generic.`,
        )
      })
    },

    admit({ state }, link) {
      const appId = `conformance.${process.pid}.${++apps}`
      const prepare = async (): Promise<void> => {
        if (state === undefined) return
        await control(link, 'launch', { appId })
        for (const next of PATH_TO_STATE[state]) await control(link, 'setState', { appId, state: next })
      }
      return Promise.resolve({ url: withQuery(url, { appId }), appId, prepare })
    },

    async emit({ event, context, payload }, link) {
      await control(link, 'emit', { event, context, payload })
    },
  }
}
