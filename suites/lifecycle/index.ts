import type { Suite } from '../../src/engine/api.js'
import { lifecycleApi } from './api.js'
import { requestChecks } from './requests.js'
import { timeoutChecks } from './timeouts.js'
import { transitionChecks } from './transitions.js'

export const lifecycle: Suite = {
  name: 'lifecycle',
  summary: 'The 1.x lifecycle: states, transitions and their events, ready, close, finished, and the timeouts.',
  checks(spec, controls) {
    const api = lifecycleApi(spec)
    return api ? [...transitionChecks(api, controls.has('launcher')), ...requestChecks(api), ...timeoutChecks(api)] : []
  },
}
