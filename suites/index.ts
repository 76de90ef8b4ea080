import type { Suite } from '../src/engine/api.js'
import { accessibility } from './accessibility/index.js'
import { capabilities } from './capabilities/index.js'
import { entities } from './entities/index.js'
import { events } from './events/index.js'
import { hdmiInput } from './hdmi-input/index.js'
import { intents } from './intents/index.js'
import { jsonRpc } from './json-rpc/index.js'
import { lifecycle } from './lifecycle/index.js'
import { localization } from './localization/index.js'
import { methods } from './methods/index.js'
import { passThrough } from './pass-through/index.js'
import { properties } from './properties/index.js'
import { providers } from './providers/index.js'
import { relations } from './relations/index.js'
import { userGrants } from './user-grants/index.js'
import { userInterest } from './user-interest/index.js'

export const SUITES: readonly Suite[] = [
  jsonRpc,
  methods,
  properties,
  events,
  capabilities,
  userGrants,
  lifecycle,
  passThrough,
  userInterest,
  providers,
  accessibility,
  hdmiInput,
  localization,
  intents,
  entities,
  relations,
]
