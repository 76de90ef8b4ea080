import type { Draft } from '../draft-suite.js'
import { REVISION, SUITE } from '../lifecycle-draft/api.js'
import { appScreenChecks } from './app-screen.js'
import { platformScreenChecks } from './platform-screen.js'

export const presentation: Draft = {
  name: 'presentation',
  summary: "Loading screens, the platform's and the app's own, from a launch until the app is active.",
  revision: REVISION,
  buildsOn: SUITE,
  checks: (spec) => [...platformScreenChecks(spec), ...appScreenChecks(spec)],
}
