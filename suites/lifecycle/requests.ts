// What the platform does when an app says ready, close or finished.
import {
  evidenceFrom,
  Finding,
  prerequisite,
  type App,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import type { AppState } from '../../src/spec/method-facts.js'
import type { Method } from '../../src/spec/model.js'
import { eventually } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { askState, isIn, launch, lifecycleCheck, type LifecycleApi } from './api.js'

const STARTS = 'lifecycle/starts-initializing'

export function requestChecks(api: LifecycleApi): Check[] {
  /** The last answer if the app is still in `state` after the wait, and nothing once it has left. */
  async function stayIn(
    context: CheckContext,
    app: App,
    state: AppState,
    waitMs: number,
  ): Promise<Response | undefined> {
    const last = await eventually(
      context,
      waitMs,
      () => askState(api, app),
      (response) => !isIn(response, state),
    )
    return isIn(last, state) ? last : undefined
  }

  const leaves = (name: 'ready' | 'close' | 'finished', from: AppState, cause: string, needs: 'launcher'[]): Check => {
    const method = api[name]
    const clause = `lifecycle.${name}`
    return lifecycleCheck(
      api,
      name,
      { clauses: [clause], calls: [method], needs, dependsOn: [STARTS, ...implemented(method)] },
      async (context) => {
        const [app] = await launch(context, { state: from })
        // Left alone, an unloading app ends at its timeout too, which would prove nothing.
        const waitMs = Math.min(
          context.timeoutMs,
          (from === 'unloading' ? (app.timeouts.appFinishedMs ?? Infinity) : Infinity) / 2,
        )
        const response = await app
          .call(method, method.calls[0])
          .catch((error: unknown) => (app.isConnected ? Promise.reject(error as Error) : undefined))
        if (response) prerequisite(response, method.name)

        const stuck = await stayIn(context, app, from, waitMs)
        if (stuck)
          throw new Finding(clause, {
            cause,
            expected: `the app leaves ${from}`,
            actual: evidenceFrom(stuck).actual,
            frames: [...(response?.frames ?? []), ...stuck.frames],
          })
        return `After ${method.name} the app left ${from}.`
      },
    )
  }

  const stays = (
    name: string,
    clause: string,
    state: AppState,
    cause: string,
    call: Method | undefined,
    needs: 'launcher'[],
  ): Check =>
    lifecycleCheck(
      api,
      name,
      { clauses: [clause], needs, dependsOn: [STARTS, ...implemented(call)] },
      async (context) => {
        const [app] = await launch(context, { state })
        await (call ? app.call(call) : app.quiet())
        if (await stayIn(context, app, state, 2 * context.graceMs)) return `The app stayed ${state}.`
        throw new Finding(clause, {
          cause,
          expected: `the app stays ${state}`,
          actual: 'it did not',
          frames: app.lastFramesOf(api.state),
        })
      },
    )

  return [
    leaves('ready', 'initializing', 'an app that is ready stays initializing', ['launcher']),
    leaves('close', 'foreground', 'an app that asks to close stays in the foreground', ['launcher']),
    leaves('finished', 'unloading', 'an app that has finished is not ended', []),
    stays(
      'waits-for-ready',
      'lifecycle.waits-for-ready',
      'initializing',
      'an app is moved on before it is ready',
      undefined,
      ['launcher'],
    ),
    stays(
      'finished-too-soon',
      'lifecycle.finished-only-unloading',
      'inactive',
      'Lifecycle.finished ends an app that is not unloading',
      api.finished,
      [],
    ),
  ]
}
