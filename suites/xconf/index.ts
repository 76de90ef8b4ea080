import type { Suite } from '../../src/engine/api.js'
import { DEVICE_CHECKS } from './device.js'
import { SERVER_CHECKS } from './server.js'

export const xconf: Suite = {
  name: 'xconf',
  summary: 'An XConf server offers firmware correctly, and a device asks for it and acts on the answer.',
  checks: () => [...SERVER_CHECKS, ...DEVICE_CHECKS],
}
