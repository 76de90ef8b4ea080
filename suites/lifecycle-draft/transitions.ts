// Each transition, with an app that answers at once.
import { notApplicable, type Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { clause, eventOf, id, KINDS, playedCheck, WAITS, type Kind, type State, type Transition } from './api.js'
import { announcing, expectAnnounced, expectState, expectUnmoved, NO_STRAYS } from './expectations.js'
import type { Player } from './player.js'
import { begin, isAwaited, playerIn, promptId, stateAmid, wayTo } from './scenes.js'

const ONE_STATE = clause('one-state')
const PARTIAL = clause('suspension-all-or-nothing')

const MOVES: [State, State, Transition][] = [
  ['started', 'background', 'activate'],
  ['started', 'foreground', 'activate'],
  ['background', 'foreground', 'activate'],
  ['background', 'started', 'deactivate'],
  ['foreground', 'started', 'deactivate'],
]

export function transitionChecks(spec: Specification): Check[] {
  return [
    ...KINDS.flatMap((kind) => [
      move(spec, promptId('initialize', kind), kind, ['initializing', 'started', 'initialize']),
      ...MOVES.map((each) => move(spec, id(`${each[0]}-to-${each[1]}-${kind}`), kind, each)),
      backgrounding(spec, kind, 'started'),
      backgrounding(spec, kind, 'foreground'),
      unloading(spec, kind),
    ]),
    suspending(spec),
    move(spec, promptId('resume', 'provider'), 'provider', ['suspended', 'started', 'resume']),
  ]
}

/** The clause that makes the platform wait for the app. */
export function awaiting(transition: Transition, kind: Kind): string {
  return clause(`${kind === 'provider' ? transition : transition === 'unload' ? 'finished' : 'ready'}-awaited`)
}

/** The app has the request, or the notice that it is unloading, and nothing else has happened. */
export async function expectAwaited(
  player: Player,
  transition: Transition,
  state = stateAmid(transition),
): Promise<void> {
  const notices = [WAITS[transition].request, ...(transition === 'unload' ? [eventOf('unloading')] : [])]
  const known = player.heard.filter(({ name }) => notices.includes(name))
  const cause = 'an app is moved on before it has answered'
  await expectUnmoved(player, state, awaiting(transition, player.kind), cause, known)
}

const ALSO_SHOWN: Partial<Record<Transition, string[]>> = {
  initialize: ['runs-apps', 'manages-transitions', 'load-process'].map(clause),
  resume: [clause('resume-restores')],
}

function move(
  spec: Specification,
  name: string,
  kind: Kind,
  [from, to, transition]: [State, State, Transition],
): Check {
  const waits = isAwaited(transition, kind)
  const process = clause(`${transition}-${waits ? 'process' : 'plain'}`)
  const basis = promptId(transition, kind)
  const options = {
    kind,
    clauses: [
      ...[process, announcing(to), ONE_STATE, NO_STRAYS, ...(ALSO_SHOWN[transition] ?? [])],
      ...(waits ? [awaiting(transition, kind)] : []),
      ...(kind === 'provider' ? [clause(`${transition}-called`)] : []),
    ],
    uses: waits ? [WAITS[transition].result] : [],
    dependsOn: [...wayTo(from, kind), ...(name === basis ? [] : [basis])],
    foreground: from === 'foreground' || to === 'foreground',
  }
  return playedCheck(spec, name, options, async (context) => {
    const player = await playerIn(context, from, { kind })

    await begin(player, transition, to === 'foreground' ? to : 'background')
    if (waits) {
      await player.quiet()
      await expectAwaited(player, transition, from)
      await player.answer(WAITS[transition])
    }

    await expectArrival(player, from, to, process)
    return `The app went from ${from} to ${to}, and heard so once.`
  })
}

async function expectArrival(player: Player, from: State, to: State, process: string): Promise<void> {
  const state = await player.stateOnce((each) => each === to || each === 'terminated')
  if (state !== to) {
    const [broken, cause] = player.find(eventOf(to))
      ? [to === 'suspended' ? PARTIAL : ONE_STATE, 'an app is told of a state that it is not in']
      : [process, `an app does not get to ${to}`]
    throw player.finding(broken, cause, `the app is ${to}`, `it is ${state}`)
  }
  await expectAnnounced(player, [from, to])
}

function backgrounding(spec: Specification, kind: Kind, from: State): Check {
  const moved = clause('background-moved')
  const options = {
    kind,
    clauses: [moved, clause('background-process'), announcing('background'), ONE_STATE, NO_STRAYS],
    dependsOn: wayTo('background', kind),
    foreground: from === 'foreground',
  }
  return playedCheck(spec, id(`backgrounding-${from}-${kind}`), options, async (context) => {
    const player = await playerIn(context, from, { kind })

    await player.step('background')
    // From `started` this is an activation too, so a provider may be asked.
    await player.hear([eventOf('background'), WAITS.activate.request])
    if (player.find(WAITS.activate.request)) await player.answer(WAITS.activate)

    await expectArrival(player, from, 'background', moved)
    return `The app went from ${from} to background, and heard so once.`
  })
}

function suspending(spec: Specification): Check {
  const [kind, wait] = ['provider' as const, WAITS.suspend]
  const [called, process] = [clause('suspend-called'), clause('suspend-process')]
  const options = {
    kind,
    clauses: [
      ...[process, called, awaiting('suspend', kind), announcing('suspended'), PARTIAL, NO_STRAYS],
      ...['suspension-no-variant', 'suspension-complete'].map(clause),
    ],
    uses: [wait.result],
    dependsOn: wayTo('started', kind),
  }
  return playedCheck(spec, promptId('suspend', kind), options, async (context) => {
    const player = await playerIn(context, 'started', { kind })

    await player.step('suspend')
    if (!(await player.hear([wait.request, eventOf('suspended')])) && (await player.state()) === 'started')
      throw notApplicable('the platform does not suspend apps')
    if (!player.find(wait.request)) throw player.finding(called, 'a provider is not asked', wait.request)
    player.begin(wait)
    await player.quiet()
    await expectAwaited(player, 'suspend')
    await player.answer(wait)

    await expectArrival(player, 'started', 'suspended', process)
    return 'The app was asked, went from started to suspended, and heard so once.'
  })
}

function unloading(spec: Specification, kind: Kind): Check {
  const ended = clause(kind === 'provider' ? 'unload-process' : 'finished-ends')
  const options = {
    kind,
    clauses: [
      ended,
      awaiting('unload', kind),
      clause('unloads-gracefully'),
      ...(kind === 'provider' ? [clause('unload-called')] : []),
    ],
    uses: [WAITS.unload.result],
    dependsOn: wayTo('started', kind),
  }
  return playedCheck(spec, promptId('unload', kind), options, async (context) => {
    const player = await playerIn(context, 'started', { kind })

    await begin(player, 'unload')
    await player.quiet()
    await expectAwaited(player, 'unload')
    await player.answer(WAITS.unload)

    // A provider's answer only allows the platform to go ahead, so it may use the rest of the timeout.
    const { appUnloadMs = 0, appFinishedMs = 0 } = kind === 'provider' ? player.app.timeouts : {}
    const withinMs = context.timeoutMs + Math.max(appUnloadMs, appFinishedMs)
    await expectState(player, 'terminated', ended, 'an app that has finished is not ended', withinMs)
    return 'The app was told to unload, and was ended once it had finished.'
  })
}
