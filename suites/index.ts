import type { Suite } from '../src/engine/api.js'
import { capabilities } from './capabilities/index.js'
import { events } from './events/index.js'
import { jsonRpc } from './json-rpc/index.js'
import { lifecycle } from './lifecycle/index.js'
import { methods } from './methods/index.js'
import { properties } from './properties/index.js'

export const SUITES: readonly Suite[] = [jsonRpc, methods, properties, events, capabilities, lifecycle]
