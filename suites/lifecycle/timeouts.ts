// The platform ends an app that does not say ready or finished in time: not early, and not late.
import { Finding, notRun, type App, type Check, type CheckContext } from '../../src/engine/api.js'
import type { AppState } from '../../src/spec/method-facts.js'
import { askState, isIn, launch, lifecycleCheck, type LifecycleApi } from './api.js'

const POLLS = 20
const EARLY_SHARE = 0.05
const LATE_SHARE = 0.25
const LATE_FLOOR_MS = 1000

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

/**
 * The clock started between `before` and now, and ran out between two polls. Early and late are each judged by the
 * reading that favours the target, so neither a slow link nor a stall on our side can count against it.
 */
async function measure(
  { pause }: CheckContext,
  api: LifecycleApi,
  app: App,
  { clause, key, state }: Timeout,
  before: number,
): Promise<string> {
  const after = performance.now()
  const limitMs = app.timeouts[key]
  if (limitMs === undefined)
    throw notRun(`needs the device's timeout: name its "deviceManifest", or "timeouts.${key}", in a profile`)
  const finding = (cause: string, actual: string): Finding =>
    new Finding(clause, {
      cause,
      expected: `the app leaves ${state} after ${limitMs} ms`,
      actual,
      frames: app.lastFramesOf(api.state),
    })

  let atLeastMs = 0
  for (;;) {
    const askedAt = performance.now()
    if (!isIn(await askState(api, app), state)) break
    atLeastMs = Math.round(askedAt - after)
    if (atLeastMs > limitMs + Math.max(LATE_FLOOR_MS, limitMs * LATE_SHARE))
      throw finding(`the timeout in ${state} is late, or never comes`, `still ${state} after ${atLeastMs} ms`)
    await pause(Math.min(limitMs / POLLS, 500))
  }
  const atMostMs = Math.round(performance.now() - before)
  if (atMostMs < limitMs * (1 - EARLY_SHARE))
    throw finding(`the timeout in ${state} is early`, `it left within ${atMostMs} ms`)
  return `The app left ${state} after ${atLeastMs} to ${atMostMs} ms; the timeout is ${limitMs} ms.`
}
