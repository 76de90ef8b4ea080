import type { Suite } from '../src/engine/api.js'
import { events } from './events/index.js'
import { jsonRpc } from './json-rpc/index.js'
import { methods } from './methods/index.js'
import { passThrough } from './pass-through/index.js'
import { properties } from './properties/index.js'
import { providers } from './providers/index.js'
import { userInterest } from './user-interest/index.js'

export const SUITES: readonly Suite[] = [jsonRpc, methods, properties, events, passThrough, userInterest, providers]
