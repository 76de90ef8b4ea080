// Which app should answer a provider event: of those that registered, the last to have focus, or else to be launched.
import type { Method } from '../spec/model.js'
import type { Subscription } from './client.js'
import type { Fault } from './faults/index.js'
import type { Platform } from './platform.js'

export class Candidates {
  /** For the faults: every attempt to register, whether it was refused, is in force or has ended. */
  readonly #attempts: (Subscription & { wasRefused: boolean })[] = []

  constructor(private readonly platform: Platform) {
    platform.happenings.on('attempt', ({ client, method: event, params, id }, wasRefused) => {
      const faults = ['asks-unpermitted', 'asks-unregistered', 'unregisters-all-providers'] as const
      if (params.listen === true && faults.some((fault) => platform.behaviour.has(fault, event.name)))
        this.#attempts.push({ client, event, context: {}, id, wasRefused })
    })
  }

  /** The best first. The gate has kept out apps that may not provide. */
  ranked(event: Method): Subscription[] {
    const { apps, behaviour, clients, events } = this.platform
    const has = (fault: Fault): boolean => behaviour.has(fault, event.name)
    const registered = events.subscriptionsTo(event)
    const others = this.#attempts.filter(
      (each) =>
        each.event === event && clients.has(each.client) && !registered.some(({ client }) => client === each.client),
    )
    if (has('finds-no-provider') || (has('unregisters-all-providers') && others.some((each) => !each.wasRefused)))
      return []
    const intruders = others.filter(({ wasRefused }) => has(wasRefused ? 'asks-unpermitted' : 'asks-unregistered'))

    const focus = ({ client }: Subscription): number =>
      has('ignores-focus') ? 0 : (apps.get(client.appId).focusedAt ?? 0)
    const launch = ({ client }: Subscription): number =>
      apps.get(client.appId).launchedAt * (has('ignores-launch-order') ? -1 : 1)
    // Of one app's connections, the later is asked.
    return [...registered, ...intruders].reverse().sort((a, b) => focus(b) - focus(a) || launch(b) - launch(a))
  }
}
