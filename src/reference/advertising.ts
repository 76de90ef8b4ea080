// The advertising identifier, and the configuration that carries it.
import { randomUUID } from 'node:crypto'
import { capability } from '../spec/capabilities.js'
import { isObject, type JsonObject } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import { exampleResult } from './examples.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'
import { isOptedOut } from './policies.js'

const ZEROED = '00000000-0000-0000-0000-000000000000'

const encoded = (value: JsonObject): string => Buffer.from(JSON.stringify(value)).toString('base64')

export class Advertising implements Part {
  #identifier = randomUUID()

  constructor(private readonly platform: Platform) {}

  readonly handlers: Handlers = {
    'Advertising.advertisingId': (call) => ({ ...this.#example(call), ifa: this.#identifier, lmt: this.#limit(call) }),
    'Advertising.config': (call) => this.#config(call),
    'Advertising.resetIdentifier': () => {
      if (!this.platform.behaviour.has('keeps-advertising-id')) this.#identifier = randomUUID()
      return null
    },
  }

  #config(call: Call): JsonObject {
    const { capabilities, behaviour } = this.platform
    const mayKnow = capabilities.isPermitted(call.client.appId, capability('advertising:identifier'), 'use')
    const value = mayKnow || behaviour.has('leaks-advertising-id') ? this.#identifier : ZEROED
    const lmt = this.#limit(call)
    return {
      ...this.#example(call),
      adOptOut: lmt === '1',
      privacyData: encoded({ pdt: 'gdp:v1', us_privacy: lmt === '1' ? '1-Y-' : '1-N-', lmt }),
      ifaValue: value,
      ifa: encoded({ value, ifa_type: 'sspid', lmt }),
    }
  }

  #limit({ method }: Call): string {
    return isOptedOut(this.platform, method) ? '1' : '0'
  }

  #example({ method }: Call): JsonObject {
    const example = exampleResult(this.platform.spec, method)
    return isObject(example) ? example : {}
  }
}
