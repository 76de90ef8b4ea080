import { withMethods } from '../common/defined.js'
import type { Draft } from '../draft-suite.js'
import { closeChecks } from './closing.js'
import { stateChecks } from './states.js'
import { transitionChecks } from './transitions.js'

export const lifecycle2: Draft = {
  name: 'lifecycle2',
  summary: "Firebolt 8's lifecycle: states, transitions and their events, and the types of close.",
  revision: 'dd96959',
  // Firebolt 8 says nothing of permissions or of capabilities that come and go.
  generates: ({ id }) => !id.startsWith('lifecycle2/capabilities-'),
  checks: (spec) =>
    withMethods(spec, ['Lifecycle2.state', 'Lifecycle2.close', 'Lifecycle2.onStateChanged'], (state, close, event) => {
      const api = { state, close, event }
      return [...stateChecks(api), ...transitionChecks(api), ...closeChecks(api)]
    }),
}
