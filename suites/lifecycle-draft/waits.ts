// Each wait for an app that is silent, slow or failing.
import type { Check, Frame } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { eventually } from '../common/readings.js'
import { measureTimeout } from '../common/timing.js'
import { clause, eventOf, id, KINDS, playedCheck, TRANSITIONS, WAITS, type Kind, type Transition } from './api.js'
import { announcements, expectState } from './expectations.js'
import { slowly } from './patience.js'
import { limitsOf, type Player } from './player.js'
import { COURSES, isAwaited, playerAmid, playerIn, promptId, stateAmid } from './scenes.js'
import { awaiting, expectAwaited } from './transitions.js'

export function waitChecks(spec: Specification): Check[] {
  return TRANSITIONS.flatMap((transition) => [
    ...KINDS.filter((kind) => isAwaited(transition, kind)).flatMap((kind) => [
      silent(spec, transition, kind),
      slow(spec, transition, kind),
    ]),
    failing(spec, transition),
  ])
}

/** The clause that says what becomes of an app that does not succeed. */
function failure(transition: Transition, kind: Kind): string {
  return clause(
    kind === 'provider' ? `${transition}-failed` : transition === 'unload' ? 'finished-timeout' : 'ready-missed',
  )
}

const isUnloading = (player: Player): boolean =>
  [WAITS.unload.request, eventOf('unloading')].some((name) => player.find(name))

async function expectTerminated(player: Player, transition: Transition, cause: string): Promise<void> {
  const broken = failure(transition, player.kind)
  const { to } = COURSES[transition]
  const state = await player.stateOnce((each) => each === 'terminated' || each === to)
  if (state !== 'terminated') throw player.finding(broken, cause, 'the app is terminated', `it is ${state}`)
  if (player.find(eventOf(to))) throw player.finding(broken, cause, `no ${eventOf(to)}`)
}

function silent(spec: Specification, transition: Transition, kind: Kind): Check {
  const [early, late] = [awaiting(transition, kind), failure(transition, kind)]
  const options = { kind, clauses: [early, late], dependsOn: [promptId(transition, kind)] }
  return playedCheck(spec, id(`${transition}-silent-${kind}`), options, async (context) => {
    const wait = WAITS[transition]
    const player = await playerIn(context, COURSES[transition].from, { kind, impatient: wait.timeouts })
    const limitsMs = limitsOf(player.app, wait)
    const isRunning = async (): Promise<boolean> => {
      const state = await player.state()
      if (transition === 'suspend' && isUnloading(player)) return false
      return state === COURSES[transition].from || state === stateAmid(transition)
    }

    player.abandon(wait)
    if (transition !== 'initialize') await player.step(transition, 'background')
    // The clock has started once the app is asked, unless it has run out already.
    const notice = kind === 'provider' ? wait.request : transition === 'unload' ? eventOf('unloading') : undefined
    if (notice) await eventually(context, context.timeoutMs, isRunning, (running) => !running || !!player.find(notice))
    const frames = (): Frame[] => player.heard.map(({ frame }) => frame)
    const countdown = { early, late, limitsMs, isRunning, frames, before: player.causedAt }
    const measured = await measureTimeout(context, { ...countdown, state: stateAmid(transition) })

    const cause = 'an app that does not answer is not ended'
    if (transition !== 'suspend') await expectTerminated(player, transition, cause)
    else await expectOutOfTheWay(player, late, cause)
    return measured
  })
}

/** One part of the draft unloads an app that does not answer a request to suspend; another suspends or terminates it. */
async function expectOutOfTheWay(player: Player, broken: string, cause: string): Promise<void> {
  const state = await player.state()
  if (isUnloading(player) || ['unloading', 'suspended', 'terminated'].includes(state)) return
  throw player.finding(broken, cause, 'the app is unloaded, suspended or terminated', `it is ${state}`)
}

function slow(spec: Specification, transition: Transition, kind: Kind): Check {
  const [broken, wait] = [awaiting(transition, kind), WAITS[transition]]
  const options = { kind, clauses: [broken], uses: [wait.result], dependsOn: [id(`${transition}-silent-${kind}`)] }
  return playedCheck(spec, id(`${transition}-slow-${kind}`), options, (outer) =>
    slowly(outer, wait, async (context, dawdle) => {
      const player = await playerAmid(context, transition, { kind })

      const delayMs = await dawdle(player)
      await expectAwaited(player, transition)
      await player.answer(wait, 'result', broken)

      await expectState(player, COURSES[transition].to, broken, 'an answer that is slow but in time does not count')
      return `The platform waited ${delayMs} ms for the app, and then went on.`
    }),
  )
}

function failing(spec: Specification, transition: Transition): Check {
  const [kind, wait] = ['provider' as const, WAITS[transition]]
  const broken = failure(transition, kind)
  const options = {
    kind,
    clauses: [broken, clause('terminates-failed-apps')],
    uses: [wait.error],
    dependsOn: [promptId(transition, kind), ...(transition === 'suspend' ? [promptId('unload', kind)] : [])],
  }
  return playedCheck(spec, id(`${transition}-failing`), options, async (context) => {
    const player = await playerAmid(context, transition, { kind })

    await player.answer(wait, 'error')

    if (transition !== 'suspend') {
      await expectTerminated(player, transition, 'an app that reports an error is not terminated')
      return 'The app reported an error, and was terminated.'
    }
    await player.hear([WAITS.unload.request, eventOf('suspended')])
    if (player.find(WAITS.unload.request) && announcements(player).every(({ name }) => name === eventOf('unloading')))
      return 'The app reported an error, and was asked to unload.'
    throw player.finding(broken, 'an app that cannot suspend is not unloaded', WAITS.unload.request)
  })
}
