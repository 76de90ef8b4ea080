// What an app asks for itself, and what a managing app asks for another.
import { blockedBy, describeAnswer, prerequisite, type Check, type Response } from '../../src/engine/api.js'
import { capability } from '../../src/spec/capabilities.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { methodOf } from '../common/defined.js'
import { exemptByManifest } from '../common/skips.js'
import { clause, id, playedCheck, WAITS, type Kind, type State, type Transition } from './api.js'
import { expectState, expectUnmoved, requireConnected } from './expectations.js'
import type { Player } from './player.js'
import { COURSES, playerAmid, playerIn, promptId, wayTo } from './scenes.js'

const [CLOSE, BACKGROUND, FINISHED] = ['Lifecycle.close', 'Lifecycle.background', 'Lifecycle.finished']
const MAY_BACKGROUND = capability('lifecycle:request-background')
const DEFAULT_APP = { target: 'defaultApp' }

export function requestChecks(spec: Specification): Check[] {
  return [
    close(spec, 'close-remote-button', 'plain', 'remoteButton'),
    close(spec, 'close-user-exit', 'plain', 'userExit'),
    close(spec, 'close-error', 'plain', 'error'),
    close(spec, 'close-provider', 'provider', 'remoteButton'),
    background(spec),
    lastApp(spec),
    unpermitted(spec),
    loading(spec),
    refusal(spec, 'close', { reason: 'remoteButton' }),
    refusal(spec, 'background', DEFAULT_APP),
    finishedTooSoon(spec),
    finishedTwice(spec),
    managed(spec, 'terminate'),
    managed(spec, 'suspend', 'suspend'),
    managed(spec, 'unsuspend', 'resume'),
  ]
}

/** The platform may refuse an app's request, which only warns. */
function expectRespected(player: Player, response: Response | undefined, broken: string, what: string): void {
  if (response?.kind !== 'error') return
  throw (
    blockedBy(response) ?? player.finding(broken, `a request ${what} is refused`, 'a result', describeAnswer(response))
  )
}

/** The platform may keep its reply to a call until the provider has answered the request that the call causes. */
async function answerMeanwhile(
  player: Player,
  call: Promise<Response | undefined>,
  transition: Transition,
): Promise<void> {
  const wait = WAITS[transition]
  const asked = player.hear([wait.request])
  await Promise.race([asked, call.then((response) => (response?.kind === 'result' ? asked : undefined))])
  if (player.find(wait.request)) await player.answer(wait)
}

function close(spec: Specification, name: string, kind: Kind, reason: string): Check {
  const [respected, honest] = [clause('close-respected'), clause('close-refusal')]
  const clauses = [respected, honest, clause('close-requestable')]
  const options = { kind, clauses, uses: [CLOSE], dependsOn: [id(`foreground-to-started-${kind}`)], foreground: true }
  return playedCheck(spec, id(name), options, async (context) => {
    const player = await playerIn(context, 'foreground', { kind })

    const call = player.call(CLOSE, { reason }, 'held')
    if (kind === 'provider') await answerMeanwhile(player, call, 'deactivate')

    expectRespected(player, await call, respected, 'to close')
    // Once closed, it may be unloaded or suspended at any time.
    const isActive = (state: State): boolean => state === 'foreground' || state === 'background'
    const state = await player.stateOnce((each) => !isActive(each))
    if (!isActive(state)) return 'The app asked to be closed, and was.'
    throw player.finding(
      honest,
      'a request to close is served, but not carried out',
      'the app is started, or an error',
      `it is ${state}`,
    )
  })
}

async function expectBackgrounded(player: Player, params: JsonObject): Promise<void> {
  expectRespected(player, await player.call(BACKGROUND, params), clause('background-respected'), 'for the background')
  await expectState(
    player,
    'background',
    clause('background-refusal'),
    'a request for the background is served, but not carried out',
  )
}

function background(spec: Specification): Check {
  const kind = 'plain' as const
  const clauses = ['background-respected', 'background-refusal', 'background-requestable'].map(clause)
  const options = {
    kind,
    clauses,
    uses: [BACKGROUND],
    dependsOn: [id('backgrounding-foreground-plain')],
    foreground: true,
  }
  return playedCheck(spec, id('background-request'), options, async (context) => {
    await expectBackgrounded(await playerIn(context, 'foreground', { kind, holds: [MAY_BACKGROUND] }), DEFAULT_APP)
    return 'The app asked for the background, and was moved there.'
  })
}

function lastApp(spec: Specification): Check {
  const [kind, broken] = ['plain' as const, clause('background-last-app')]
  const dependsOn = [id('background-request'), id('one-foreground-app')]
  return playedCheck(
    spec,
    id('background-last-app'),
    { kind, clauses: [broken], uses: [BACKGROUND], dependsOn, foreground: true },
    async (context) => {
      const last = await playerIn(context, 'foreground', { kind })
      const player = await playerIn(context, 'foreground', { kind, holds: [MAY_BACKGROUND], distinct: true })

      await expectBackgrounded(player, { target: 'lastApp' })

      requireConnected(last)
      await expectState(last, 'foreground', broken, 'the last app is not brought back')
      return 'The app that had the foreground before got it back.'
    },
  )
}

function unpermitted(spec: Specification): Check {
  const [kind, broken] = ['plain' as const, clause('background-permission')]
  const options = {
    kind,
    clauses: [broken],
    uses: [BACKGROUND],
    dependsOn: wayTo('foreground', kind),
    foreground: true,
  }
  return playedCheck(spec, id('background-unpermitted'), options, async (context) => {
    const player = await playerIn(context, 'foreground', { kind, lacks: [MAY_BACKGROUND] })
    if (context.deviceManifest?.exempts(player.app.id, BACKGROUND)) throw exemptByManifest()

    const cause = 'an app without the permission can ask for the background'
    if ((await player.call(BACKGROUND, DEFAULT_APP))?.kind === 'result')
      throw player.finding(broken, cause, 'an error', 'a result')
    await player.quiet()
    await expectUnmoved(player, 'foreground', broken, cause)
    return 'An app without the permission was refused, and stayed in the foreground.'
  })
}

function loading(spec: Specification): Check {
  const [kind, broken, name] = ['plain' as const, clause('loading-backgrounds'), 'Lifecycle.loading']
  const options = { kind, clauses: [broken], uses: [name], dependsOn: [id('backgrounding-started-plain')] }
  return playedCheck(spec, id('loading-request'), options, async (context) => {
    const player = await playerIn(context, 'started', { kind })

    const response = await player.call(name)

    if (response?.kind === 'error') return `The platform declined, with ${describeAnswer(response)}.`
    await expectState(player, 'background', broken, 'Lifecycle.loading is served, but does nothing')
    return 'The app said that it shows a loading screen, and was moved to the background.'
  })
}

/** An app that is unloading can be neither closed nor backgrounded, so the platform cannot respect its request. */
function refusal(spec: Specification, what: 'close' | 'background', params: JsonObject): Check {
  const [kind, broken, name] = ['plain' as const, clause(`${what}-refusal`), `Lifecycle.${what}`]
  const options = { kind, clauses: [broken], uses: [name], dependsOn: [promptId('unload', kind)] }
  return playedCheck(spec, id(`${what}-refused`), options, async (context) => {
    const player = await playerAmid(context, 'unload', { kind, holds: what === 'background' ? [MAY_BACKGROUND] : [] })

    const response = await player.call(name, params)

    requireConnected(player)
    if (response?.kind === 'error') return 'A request that could not be respected got an error.'
    throw player.finding(broken, 'a request that cannot be respected is served', 'an error', 'a result')
  })
}

function finishedTooSoon(spec: Specification): Check {
  const [kind, broken] = ['plain' as const, clause('finished-out-of-turn')]
  const options = { kind, clauses: [broken], uses: [FINISHED], dependsOn: wayTo('started', kind) }
  return playedCheck(spec, id('finished-too-soon'), options, async (context) => {
    const player = await playerIn(context, 'started', { kind })

    const response = await player.call(FINISHED)

    if (response?.kind === 'error') return 'An app that was not unloading got an error.'
    const actual = response ? 'a result' : 'the connection was closed'
    throw player.finding(broken, 'Lifecycle.finished is not refused outside unloading', 'an error', actual)
  })
}

function finishedTwice(spec: Specification): Check {
  const [kind, broken] = ['plain' as const, clause('finished-out-of-turn')]
  const options = { kind, clauses: [broken], uses: [FINISHED], dependsOn: [promptId('unload', kind)] }
  return playedCheck(spec, id('finished-twice'), options, async (context) => {
    const player = await playerAmid(context, 'unload', { kind })

    // Sent together, since the first ends the app.
    const responses = await Promise.all([player.call(FINISHED), player.call(FINISHED)])

    if (responses.some((response) => response?.kind !== 'result')) return 'Of two calls, at most one was served.'
    throw player.finding(broken, 'Lifecycle.finished is served twice', 'an error for the second call', 'two results')
  })
}

/** `transition` is the one that the method starts, unless it just ends the app. */
function managed(spec: Specification, name: string, transition?: Transition): Check {
  const [kind, broken, method] = ['provider' as const, clause(`manage-${name}`), methodOf(spec, `Lifecycle.${name}`)]
  const { from, to } = transition ? COURSES[transition] : ({ from: 'started', to: 'terminated' } as const)
  const options = {
    kind,
    clauses: [broken],
    uses: [method.name],
    dependsOn: [promptId(transition ?? 'initialize', kind)],
  }
  return playedCheck(spec, id(`manage-${name}`), options, async (context) => {
    const player = await playerIn(context, from, { kind })

    const call = context.main.call(method, { appId: player.app.id ?? '' }, { priority: 'held' })
    if (transition) await answerMeanwhile(player, call, transition)

    prerequisite(await call, method.name)
    await expectState(player, to, broken, `${method.name} is served, but does nothing`)
    return `At another app's request, the app was ${to}.`
  })
}
