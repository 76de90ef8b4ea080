// Stand-ins for the services that are not Firebolt's, each under the name of its suite.
import type { JsonObject } from '../../spec/json.js'
import type { Behaviour } from '../behaviour.js'

export interface StandIn {
  /** The suite's part of a profile for it, with its `url`. */
  settings: JsonObject & { url: string }
  stop: () => Promise<unknown>
}

/** It listens on loopback only. Port 0 is any free one. */
export type StartStandIn = (behaviour: Behaviour, port: number) => Promise<StandIn>

export const STAND_INS: Record<string, () => Promise<StartStandIn>> = {
  lisa: async () => (await import('./lisa.js')).startLisa,
  'bolt-install': async () => (await import('./bolt-install.js')).startBoltInstall,
  xconf: async () => (await import('./xconf/index.js')).startXconf,
}
