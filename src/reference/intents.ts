// Brings intents to apps: with their launch, or while they run.
import { isObject, member, without, type Json, type JsonObject } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import type { Fault } from './faults/index.js'
import { textParam, type Controls, type Part } from './part.js'
import type { Platform } from './platform.js'
import { isOptedOut } from './policies.js'
import { refused } from './rpc-error.js'
import { everywhere } from './spoiling.js'

const NAVIGATE_TO = 'Discovery.onNavigateTo'

/** What each fault does to every object inside an intent. */
const DAMAGE: [Fault, (part: JsonObject) => JsonObject][] = [
  ['intents-become-home', (part) => ('action' in part ? { ...without(part, 'data'), action: 'home' } : part)],
  ['nulls-in-entities', (part) => ('entityId' in part ? { assetId: null, appContentData: null, ...part } : part)],
  ['age-policy-as-list', (part) => (part.agePolicy ? { ...part, agePolicy: [part.agePolicy] } : part)],
  ['drops-campaign', (part) => without(part, 'campaign')],
  ['drops-intent-options', (part) => without(part, 'options')],
  ['adds-to-intents', (part) => ('source' in part ? { ...part, via: 'gateway' } : part)],
  ['drops-entity-types', (part) => (part.programType === 'movie' ? part : without(part, 'entityType'))],
  ['drops-asset-ids', (part) => without(part, 'assetId')],
  [
    'normalises-entity-ids',
    (part) => (typeof part.entityId === 'string' ? { ...part, entityId: part.entityId.trim().toLowerCase() } : part),
  ],
]

export class Intents implements Part {
  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'Parameters.initialization': ({ client, method }) => {
      const navigateTo = this.#relayed(this.platform.apps.get(client.appId).intent, method.name)
      const isLimited = isOptedOut(this.platform, method)
      return {
        lmt: Number(isLimited),
        us_privacy: isLimited ? '1-Y-' : '1-N-',
        ...(navigateTo !== undefined && { discovery: { navigateTo } }),
      }
    },
    'Discovery.launch': (call) => this.#launch(call),
  }

  readonly controls: Controls = {
    intent: (params) => {
      const appId = textParam(params, 'appId')
      if (!this.platform.lifecycle.isLaunched(appId)) throw refused('The app is not running')
      this.#navigate(appId, params.intent, NAVIGATE_TO)
    },
  }

  // There is no app to start, so only one that is running notices.
  #launch({ client, method, params }: Call): boolean {
    const { lifecycle, behaviour } = this.platform
    const { appId, intent } = params
    if (typeof appId !== 'string' || !lifecycle.isLaunched(appId)) return true
    if (['inactive', 'background'].includes(lifecycle.stateOf(appId))) lifecycle.move(appId, 'foreground')

    const context = member(intent, 'context')
    const isSigned = isObject(intent) && isObject(context) && behaviour.has('names-intent-source')
    this.#navigate(appId, isSigned ? { ...intent, context: { ...context, source: client.appId } } : intent, method.name)
    return true
  }

  #navigate(appId: string, intent: Json | undefined, route: string): void {
    const payload = this.#relayed(intent, route)
    if (payload !== undefined) this.platform.events.emit(NAVIGATE_TO, payload, {}, (client) => client.appId === appId)
  }

  #relayed(intent: Json | undefined, route: string): Json | undefined {
    const has = (fault: Fault): boolean => this.platform.behaviour.has(fault, route)
    if (intent === undefined || has('drops-intents')) return undefined
    return DAMAGE.reduce((value, [fault, damage]) => (has(fault) ? everywhere(value, damage) : value), intent)
  }
}
