// Steps that have nothing to do, that do not apply, or that meet another transition.
import type { AppManagerStep, Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { clause, eventOf, id, playedCheck, WAITS, type Kind, type State, type Transition } from './api.js'
import { expectAnnounced, expectRequest, expectState, expectUnmoved, requireConnected } from './expectations.js'
import { begin, COURSES, playerAmid, playerIn, promptId, settingUp, stateAmid, wayTo } from './scenes.js'

/** The step, the state that it meets, and the clauses: the first is the one that it breaks. */
const IDLE: [AppManagerStep, State, [string, ...string[]], Kind?][] = [
  ['activate', 'foreground', ['activate-again']],
  ['deactivate', 'started', ['deactivate-again', 'deactivate-from']],
  ['deactivate', 'suspended', ['deactivate-barred', 'deactivate-from']],
  ['background', 'background', ['background-again']],
  ['background', 'suspended', ['background-barred', 'background-from']],
  ['suspend', 'suspended', ['suspend-again']],
  ['suspend', 'background', ['suspended-from-started', 'suspend-from']],
  ['suspend', 'foreground', ['suspended-from-started', 'suspend-from']],
  ['suspend', 'started', ['suspend-plain'], 'plain'],
  ['resume', 'started', ['resume-only-suspended', 'resume-from']],
  ['resume', 'background', ['resume-only-suspended', 'resume-from']],
  ['unload', 'background', ['unload-only-started', 'unload-from']],
  ['unload', 'foreground', ['unload-only-started', 'unload-from']],
  ['unload', 'suspended', ['unload-only-started', 'unload-from']],
]

/** The step, the transition that it meets, its clause, and the states that follow the app's answer. */
const BUSY: [AppManagerStep, Transition, string, State[]][] = [
  ['deactivate', 'initialize', 'deactivate-initializing', ['started']],
  ['deactivate', 'deactivate', 'deactivate-deactivating', ['started']],
  ['deactivate', 'suspend', 'deactivate-barred', ['suspended']],
  ['deactivate', 'resume', 'deactivate-barred', ['started']],
  ['deactivate', 'unload', 'deactivate-barred', []],
  ['background', 'initialize', 'background-initializing', ['started', 'background']],
  ['background', 'activate', 'background-activating', ['foreground']],
  ['background', 'suspend', 'background-barred', ['suspended']],
  ['background', 'resume', 'background-barred', ['started']],
  ['background', 'unload', 'background-barred', []],
]

export function misplacedChecks(spec: Specification): Check[] {
  return [...IDLE.map((row) => idle(spec, row)), ...BUSY.map((row) => busy(spec, row)), cancelledLaunch(spec)]
}

function idle(spec: Specification, [step, state, names, kind = 'provider']: (typeof IDLE)[number]): Check {
  const options = {
    kind,
    clauses: names.map(clause),
    dependsOn: wayTo(state, kind),
    foreground: state === 'foreground',
  }
  return playedCheck(spec, id(`${step}-when-${kind === 'plain' ? kind : state}`), options, async (context) => {
    const player = await playerIn(context, state, { kind })

    await player.step(step)

    await player.quiet()
    await expectUnmoved(player, state, clause(names[0]), `the step "${step}" acts on an app that it must leave alone`)
    requireConnected(player)
    return `The app stayed ${state}, and heard nothing.`
  })
}

function busy(spec: Specification, [step, transition, name, path]: (typeof BUSY)[number]): Check {
  // Backgrounding a provider that has just started may or may not ask it to activate.
  const kind: Kind = transition === 'initialize' ? 'plain' : 'provider'
  const [broken, wait] = [clause(name), WAITS[transition]]
  const options = {
    kind,
    clauses: [broken],
    uses: [wait.result],
    dependsOn: [promptId(transition, kind)],
    foreground: path.includes('foreground'),
  }
  return playedCheck(spec, id(`${step}-during-${transition}`), options, async (context) => {
    const player = await playerAmid(context, transition, { kind }, 'foreground')
    // A provider that is unloading may get onUnloading beside its request.
    if (transition === 'unload') await player.quiet()
    const known = player.heard

    await player.step(step)
    await player.quiet()
    await expectUnmoved(
      player,
      stateAmid(transition),
      broken,
      `the step "${step}" cuts another transition short`,
      known,
    )
    await player.answer(wait)

    const cause = `the step "${step}" changes how another transition ends`
    await expectState(player, path.at(-1) ?? 'terminated', broken, cause)
    if (path.length > 0) await expectAnnounced(player, [COURSES[transition].from, ...path])
    if (player.heard.filter((each) => each.name.includes('.onRequest')).length > 1)
      throw player.finding(broken, cause, 'no further request')
    return `The platform waited for the app, which ended up ${path.at(-1) ?? 'terminated'}.`
  })
}

// From the background, so that the app is still active when the rest of its activation is skipped.
function cancelledLaunch(spec: Specification): Check {
  const [kind, broken] = ['provider' as const, clause('deactivate-activating')]
  const dependsOn = [id(`background-to-foreground-${kind}`), promptId('deactivate', kind)]
  return playedCheck(
    spec,
    id('deactivate-during-activate'),
    { kind, clauses: [broken], dependsOn, foreground: true },
    async (context) => {
      const player = await playerIn(context, 'background', { kind })
      await settingUp(begin(player, 'activate', 'foreground'))
      const known = player.heard

      await player.step('deactivate')
      await player.quiet()
      await expectUnmoved(player, 'background', broken, 'the step "deactivate" cuts another transition short', known)
      await player.answer(WAITS.activate)
      await expectRequest(player, WAITS.deactivate, broken)
      await player.answer(WAITS.deactivate)

      await expectState(player, 'started', broken, 'an app that is closed while it activates is not closed')
      if (player.find(eventOf('foreground')))
        throw player.finding(broken, 'an activation goes on after its app was closed', `no ${eventOf('foreground')}`)
      return 'The platform waited for the app, left out the foreground, and closed it.'
    },
  )
}
