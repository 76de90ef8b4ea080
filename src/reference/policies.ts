// What the user's privacy settings mean for apps: the advertising and discovery policies.
import { isObject, type Json, type JsonObject } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { Handlers } from './client.js'
import { exampleResult } from './examples.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'

const AD_TARGETING = 'Privacy.allowAppContentAdTargeting'

/** The setting behind each member of each policy. */
const POLICIES: Record<string, Record<string, string>> = {
  'Advertising.policy': { skipRestriction: 'Advertising.skipRestriction', limitAdTracking: AD_TARGETING },
  'Discovery.policy': {
    enableRecommendations: 'Privacy.allowPersonalization',
    shareWatchHistory: 'Privacy.allowWatchHistory',
    rememberWatchedPrograms: 'Privacy.allowWatchHistory',
  },
}

/** Whether the user has opted out of targeted advertising, as `method` reports it. */
export function isOptedOut({ properties, behaviour }: Platform, method: Method): boolean {
  return (properties.named(AD_TARGETING) === false) !== behaviour.has('inverted-opt-out', method.name)
}

export class Policies implements Part {
  readonly handlers: Handlers = Object.fromEntries(
    Object.keys(POLICIES).map((name) => [name, ({ method }) => this.#policy(method)]),
  )

  constructor(private readonly platform: Platform) {
    platform.happenings.on('setting', (setting) => this.#announce(setting))
  }

  #policy(getter: Method): Json {
    const { spec, behaviour, properties } = this.platform
    const example = exampleResult(spec, getter)
    if (!isObject(example) || behaviour.has('stale-policies', getter.name)) return example
    const policy: JsonObject = { ...example }
    for (const [name, setting] of Object.entries(POLICIES[getter.name] ?? {})) {
      const value = setting === AD_TARGETING ? isOptedOut(this.platform, getter) : properties.named(setting)
      if (value !== undefined)
        policy[name] = name === 'shareWatchHistory' && behaviour.has('never-shares-history') ? false : value
    }
    return policy
  }

  #announce(setting: string): void {
    const { spec, behaviour, events } = this.platform
    for (const [name, sources] of Object.entries(POLICIES)) {
      const policy = spec.properties.get(name)
      if (policy?.subscriber && Object.values(sources).includes(setting) && !behaviour.has('silent-policies', name))
        events.emit(policy.subscriber.name, this.#policy(policy.getter))
    }
  }
}
