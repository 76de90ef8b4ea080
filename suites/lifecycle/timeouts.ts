// The platform ends an app that does not say ready or finished in time: not early, and not late.
import type { App, Check, CheckContext } from '../../src/engine/api.js'
import type { AppState } from '../../src/spec/method-facts.js'
import { measureTimeout, needsTimeout } from '../common/timing.js'
import { askState, isIn, launch, lifecycleCheck, type LifecycleApi } from './api.js'

interface Timeout {
  clause: string
  key: 'appReadyMs' | 'appFinishedMs'
  state: AppState
}

export function timeoutChecks(api: LifecycleApi): Check[] {
  const ready: Timeout = { clause: 'lifecycle.ready-timeout', key: 'appReadyMs', state: 'initializing' }
  const finished: Timeout = { clause: 'lifecycle.finished-timeout', key: 'appFinishedMs', state: 'unloading' }
  return [
    lifecycleCheck(
      api,
      'ready-timeout',
      { clauses: [ready.clause], needs: ['launcher'], dependsOn: ['lifecycle/waits-for-ready'] },
      async (context) => {
        const [app, { at }] = await launch(context, { state: 'initializing', impatient: 'ready' })
        return measure(context, api, app, ready, at)
      },
    ),
    lifecycleCheck(
      api,
      'finished-timeout',
      { clauses: [finished.clause], dependsOn: ['lifecycle/starts-initializing'] },
      async (context) => {
        const [app, launched] = await launch(context, { state: 'inactive', impatient: true })
        const before = performance.now()
        await launched.moveTo('unloading')
        return measure(context, api, app, finished, before)
      },
    ),
  ]
}

function measure(
  context: CheckContext,
  api: LifecycleApi,
  app: App,
  { clause, key, state }: Timeout,
  before: number,
): Promise<string> {
  const limitMs = app.timeouts[key]
  if (limitMs === undefined) throw needsTimeout(key)
  return measureTimeout(context, {
    early: clause,
    late: clause,
    state,
    limitsMs: [limitMs],
    before,
    isRunning: async () => isIn(await askState(api, app), state),
    frames: () => app.lastFramesOf(api.state),
  })
}
