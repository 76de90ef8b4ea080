import { ControlFailed, evidenceFrom, Finding, type App, type Check } from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { AppState } from '../../src/spec/method-facts.js'
import { evidenceOfEvents, refuseGarbled } from '../common/listening.js'
import { LAUNCHER } from '../common/state.js'
import { eventNameOf, isIn, launch, lifecycleCheck, Watch, type LifecycleApi } from './api.js'

const STATE = 'lifecycle.state'
const EVENT = 'lifecycle.event'
const NO_STRAYS = 'lifecycle.no-stray-events'
const LEGAL_ONLY = 'lifecycle.legal-transitions'

const LEGAL: [AppState, AppState][] = [
  ['initializing', 'inactive'],
  ['inactive', 'foreground'],
  ['inactive', 'background'],
  ['foreground', 'background'],
  ['background', 'foreground'],
  ['foreground', 'inactive'],
  ['background', 'inactive'],
  ['inactive', 'suspended'],
  ['suspended', 'inactive'],
  ['inactive', 'unloading'],
]
const ILLEGAL: [AppState, AppState][] = [
  ['foreground', 'suspended'],
  ['foreground', 'unloading'],
  ['suspended', 'foreground'],
]

export function transitionChecks(api: LifecycleApi, hasLauncher: boolean): Check[] {
  const initial = lifecycleCheck(api, 'starts-initializing', { clauses: [STATE] }, async (context) => {
    const [app] = await launch(context, { state: 'initializing' })
    await expectState(api, app, 'initializing')
    return 'A new app is initializing.'
  })

  const ownOnly = lifecycleCheck(
    api,
    'events-own-app-only',
    {
      clauses: [NO_STRAYS],
      needs: ['permissions'],
      touches: [LAUNCHER],
      dependsOn: ['lifecycle/inactive-to-background'],
    },
    async (context) => {
      const [bystander] = await launch(context, { state: 'inactive' })
      const [, moved] = await launch(context, { state: 'inactive', distinct: true })
      const watch = await Watch.start(context, api, bystander)

      await moved.moveTo('background')
      await bystander.quiet()
      if (watch.events.length > 0)
        throw new Finding(NO_STRAYS, {
          cause: "an app hears another app's lifecycle events",
          expected: 'no event',
          ...evidenceOfEvents(watch.events),
        })
      return "An app heard nothing of another's transition."
    },
  )
  return [
    initial,
    ...LEGAL.map(([from, to]) => transition(api, from, to, hasLauncher && from === 'initializing')),
    ownOnly,
    illegalTransitions(api),
  ]
}

/** With `byReady`, the target's own launcher makes the move when the app says that it is ready. */
function transition(api: LifecycleApi, from: AppState, to: AppState, byReady: boolean): Check {
  const dependsOn = [byReady ? 'lifecycle/ready' : 'lifecycle/starts-initializing']
  return lifecycleCheck(api, `${from}-to-${to}`, { clauses: [EVENT, STATE, NO_STRAYS], dependsOn }, async (context) => {
    const [app, launched] = await launch(context, { state: from })
    const watch = await Watch.start(context, api, app)

    await (byReady ? app.call(api.ready) : launched.moveTo(to))

    await watch.wait()
    // An unloading app does not last, and a launcher may go on from `inactive` by itself once an app is ready.
    const mayGoOn = to === 'unloading' || byReady
    if (watch.events.length > 0 && !mayGoOn) await expectState(api, app, to)
    await context.pause(context.graceMs)

    const [first, ...more] = watch.events.filter(
      ({ payload }) => !mayGoOn || member(payload, 'previous') !== to || member(payload, 'state') === to,
    )
    const expected = `one ${eventNameOf(to)} with ${JSON.stringify({ state: to, previous: from })}`
    const finding = (clause: string, cause: string): Finding =>
      new Finding(clause, { cause, expected, ...evidenceOfEvents(watch.events) })
    if (!first) throw finding(EVENT, 'a transition is not announced')
    refuseGarbled(first)
    if (more.length > 0) throw finding(NO_STRAYS, 'one transition fires several events')
    if (first.name !== eventNameOf(to)) throw finding(EVENT, "a transition fires another state's event")
    if (member(first.payload, 'state') !== to) throw finding(EVENT, 'an event has the wrong "state"')
    if (member(first.payload, 'previous') !== from) throw finding(EVENT, 'an event has the wrong "previous"')
    return `The app heard once that it went from ${from} to ${to}.`
  })
}

async function expectState({ state: method }: LifecycleApi, app: App, state: AppState): Promise<void> {
  const response = await app.call(method)
  if (isIn(response, state)) return
  throw new Finding(STATE, {
    cause: 'Lifecycle.state gives another state than the app is in',
    expected: JSON.stringify({ result: state }),
    ...evidenceFrom(response),
  })
}

function illegalTransitions(api: LifecycleApi): Check {
  const dependsOn = ['lifecycle/inactive-to-foreground', 'lifecycle/inactive-to-suspended']
  return lifecycleCheck(
    api,
    'illegal-transitions',
    { clauses: [LEGAL_ONLY], needs: ['launcher'], dependsOn },
    async (context) => {
      for (const [from, to] of ILLEGAL) {
        const [app] = await launch(context, { state: from })
        const watch = await Watch.start(context, api, app)

        // The launcher may refuse, or go the long way round.
        await context.control('lifecycle', { appId: app.id ?? '', state: to }).catch((error: unknown) => {
          if (!(error instanceof ControlFailed)) throw error
        })
        await context.pause(context.graceMs)
        if (
          watch.events.some(({ payload }) => member(payload, 'previous') === from && member(payload, 'state') === to)
        ) {
          throw new Finding(LEGAL_ONLY, {
            cause: 'an app is moved without passing through inactive',
            expected: `no step from ${from} straight to ${to}`,
            ...evidenceOfEvents(watch.events),
          })
        }
        await app.close()
      }
      return `None of ${ILLEGAL.length} illegal transitions took place.`
    },
  )
}
