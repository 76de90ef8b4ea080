import type { Suite } from '../../src/engine/api.js'
import { routesOf } from '../common/routes.js'
import { focusCheck } from './focus.js'
import { approvalsOf, pinChecks } from './pin.js'
import { pullChecks } from './pull.js'

export const providers: Suite = {
  name: 'providers',
  summary: 'Keyboard, PIN and pull providers are asked, may take focus, and are heeded.',
  checks: (spec) => [
    ...approvalsOf(spec).flatMap(pinChecks),
    ...routesOf(spec).flatMap((route) => (route.focus ? focusCheck(route, route.focus, 'pass-through/result') : [])),
    ...approvalsOf(spec)
      .slice(0, 1)
      .flatMap((route) => (route.focus ? focusCheck(route, route.focus, 'providers/pin-outcome') : [])),
    ...pullChecks(spec),
  ],
}
