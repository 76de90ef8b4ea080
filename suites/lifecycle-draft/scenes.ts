// Brings a played app to the state, or into the transition, that a check starts from.
import { Finding, setupFailed, type CheckContext } from '../../src/engine/api.js'
import { clause, eventOf, id, WAITS, type Kind, type State, type Transition } from './api.js'
import { expectRequest, expectState } from './expectations.js'
import { Player, type Active, type Casting } from './player.js'

/** Where each transition starts and ends when nothing else is said. The background has room for many apps. */
export const COURSES: Record<Transition, { from: State; to: State }> = {
  initialize: { from: 'initializing', to: 'started' },
  activate: { from: 'started', to: 'background' },
  deactivate: { from: 'background', to: 'started' },
  suspend: { from: 'started', to: 'suspended' },
  resume: { from: 'suspended', to: 'started' },
  unload: { from: 'started', to: 'terminated' },
}

/** The check of the transition with a prompt app, which reports it if it does not work at all. */
export function promptId(transition: Transition, kind: Kind): string {
  const { from, to } = COURSES[transition]
  return id(
    transition === 'activate' || transition === 'deactivate' ? `${from}-to-${to}-${kind}` : `${transition}-${kind}`,
  )
}

const LEADS_TO: Partial<Record<State, Transition>> = {
  started: 'initialize',
  foreground: 'activate',
  background: 'activate',
  suspended: 'suspend',
}

/** The checks that must have passed for an app to be brought to the state. */
export function wayTo(state: State, kind: Kind): string[] {
  const transition = LEADS_TO[state]
  return transition ? [promptId(transition, kind)] : []
}

/** Starts the transition, and returns once the platform has turned to the app, if it has to. */
export async function begin(player: Player, transition: Transition, target: Active = 'background'): Promise<void> {
  if (transition !== 'initialize') await player.step(transition, target)
  if (player.kind === 'provider') {
    await expectRequest(player, WAITS[transition], clause(`${transition}-called`))
  } else if (transition === 'unload') {
    if (!(await player.hear([eventOf('unloading')])))
      throw player.finding(clause('finished-awaited'), 'an app is not told that it is unloading', eventOf('unloading'))
    player.begin(WAITS.unload)
  }
}

/** Whether the platform waits for such an app in the transition. */
export const isAwaited = (transition: Transition, kind: Kind): boolean =>
  kind === 'provider' || transition === 'initialize' || transition === 'unload'

async function complete(player: Player, transition: Transition, to: State): Promise<void> {
  await begin(player, transition, to === 'foreground' ? to : 'background')
  if (isAwaited(transition, player.kind)) await player.answer(WAITS[transition])
  await expectState(player, to, clause(`${transition}-process`), `an app does not get to ${to}`)
  // Its event must not be taken for part of what follows.
  await player.hear([eventOf(to)], player.context.lagMs)
  player.forget()
}

/** What goes wrong in setting a check up is for another check to report. */
export async function settingUp<T>(work: Promise<T>): Promise<T> {
  try {
    return await work
  } catch (error) {
    if (error instanceof Finding) throw setupFailed(error.message)
    throw error
  }
}

export async function playerIn(context: CheckContext, state: State, casting: Casting): Promise<Player> {
  const player = await Player.load(context, casting)
  const last = LEADS_TO[state]
  if (last) await settingUp(complete(player, 'initialize', 'started'))
  if (last && last !== 'initialize') await settingUp(complete(player, last, state))
  return player
}

/** An app that the platform is waiting for. */
export async function playerAmid(
  context: CheckContext,
  transition: Transition,
  casting: Casting,
  target?: Active,
): Promise<Player> {
  const player = await playerIn(context, COURSES[transition].from, casting)
  await settingUp(begin(player, transition, target))
  return player
}

/** The state that an app is in while the platform waits for it. */
export const stateAmid = (transition: Transition): State =>
  transition === 'unload' ? 'unloading' : COURSES[transition].from
