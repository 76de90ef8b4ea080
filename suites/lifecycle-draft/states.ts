// What holds of the states themselves.
import { check, evidenceFrom, Finding, isAbsent, notRun, type Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { methodOf } from '../common/defined.js'
import { eventually } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { clause, eventOf, id, playedCheck } from './api.js'
import { announcements, expectState } from './expectations.js'
import { playerIn, wayTo } from './scenes.js'

const kind = 'plain' as const

export function stateChecks(spec: Specification): Check[] {
  return [
    oneForeground(spec),
    visibility(spec, 'started', false),
    visibility(spec, 'foreground', true),
    terminating(spec),
    subscribable(spec),
  ]
}

function oneForeground(spec: Specification): Check {
  const broken = clause('one-foreground-app')
  const options = { kind, clauses: [broken], dependsOn: [id('started-to-foreground-plain')], foreground: true }
  return playedCheck(spec, id('one-foreground-app'), options, async (context) => {
    const first = await playerIn(context, 'foreground', { kind })

    await playerIn(context, 'foreground', { kind, distinct: true })

    const state = await first.state()
    if (state !== 'foreground') return `When a second app came to the foreground, the first was ${state}.`
    throw first.finding(broken, 'two apps are in the foreground', 'the first app has left it', 'both are there')
  })
}

function visibility(spec: Specification, state: 'started' | 'foreground', isVisible: boolean): Check {
  const broken = clause(`${state}-visibility`)
  const options = { kind, clauses: [broken], dependsOn: wayTo(state, kind), foreground: isVisible }
  return playedCheck(spec, id(`${state}-visibility`), options, async (context) => {
    const player = await playerIn(context, state, { kind })

    const isRight = (presentation: string): boolean => ['offscreen', 'loading'].includes(presentation) !== isVisible
    const presentation = await eventually(context, context.timeoutMs, () => player.presentation(), isRight)

    if (isRight(presentation)) return `The app was ${state} and ${presentation}.`
    const expected = isVisible ? 'visible' : 'hidden'
    throw player.finding(
      broken,
      `an app that is ${state} is not ${expected}`,
      `it is ${expected}`,
      `it is ${presentation}`,
    )
  })
}

function terminating(spec: Specification): Check {
  const broken = clause('terminate-unannounced')
  const options = { kind, clauses: [broken], dependsOn: wayTo('background', kind) }
  return playedCheck(spec, id('terminate'), options, async (context) => {
    const player = await playerIn(context, 'background', { kind })

    await player.step('terminate')

    await expectState(player, 'terminated', broken, 'a terminated app goes on running')
    await player.quiet()
    if (announcements(player).length === 0) return 'The app was terminated without a word.'
    throw player.finding(broken, 'a terminated app is told of a state', 'no event')
  })
}

function subscribable(spec: Specification): Check {
  const [broken, event] = [clause('suspended-subscribable'), methodOf(spec, eventOf('suspended'))]
  // A platform that has the other events, and refuses this one, refuses it for want of suspension.
  const dependsOn = implemented(methodOf(spec, eventOf('started')))
  const options = { clauses: [broken], calls: [event], touches: [event.name], dependsOn }
  return check(id('suspended-subscribable'), options, async ({ main }) => {
    const { response } = await main.subscribe(event)
    if (response.kind === 'result') return `An app can subscribe to ${event.name}.`
    if (isAbsent(response)) throw notRun('the method is absent', `See ${implemented(event).join()}.`)
    throw new Finding(broken, {
      cause: 'subscribing to onSuspended is refused',
      expected: 'an acknowledgement',
      ...evidenceFrom(response),
    })
  })
}
