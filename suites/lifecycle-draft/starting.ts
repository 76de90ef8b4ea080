// Lifecycle.ready, and launches that must first load, initialize or resume their app.
import type { Check, CheckContext } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { clause, eventOf, id, KINDS, playedCheck, WAITS, type Kind, type State, type Transition } from './api.js'
import { announcing, expectAnnounced, expectRequest, expectState } from './expectations.js'
import { Player } from './player.js'
import { playerAmid, playerIn, promptId, wayTo } from './scenes.js'

const START_MS = 500
const NAVIGATE_TO = 'Discovery.onNavigateTo'

export function startingChecks(spec: Specification): Check[] {
  return [
    ...KINDS.flatMap((kind) => [
      startsInTime(spec, kind),
      launch(spec, kind, 'unloaded', 'initialize'),
      launch(spec, kind, 'initializing', 'initialize'),
    ]),
    launch(spec, 'provider', 'suspended', 'resume'),
    secondReady(spec),
    intentInRequest(spec),
    ...(spec.methods.has(NAVIGATE_TO) ? [navigation(spec)] : []),
  ]
}

function startsInTime(spec: Specification, kind: Kind): Check {
  const broken = clause('started-in-time')
  const options = { kind, clauses: [broken], dependsOn: wayTo('started', kind) }
  return playedCheck(spec, id(`started-in-time-${kind}`), options, async (context) => {
    const player = await playerAmid(context, 'initialize', { kind })

    const sentAt = performance.now()
    const ready = player.answer(WAITS.initialize)
    // The platform has the call once it answers that, or a request sent behind it.
    await Promise.race([ready, context.pause(0).then(() => player.app.ping())])
    const roundTripMs = Math.round(performance.now() - sentAt)

    // If nothing comes, both the event and the state are looked for again after the deadline.
    const isLate =
      !(await player.hear([eventOf('started')], START_MS + roundTripMs)) && (await player.state()) === 'initializing'
    await ready
    if (!isLate)
      return `The app was started within ${START_MS} ms of being ready, allowing ${roundTripMs} ms for the round trip.`
    const actual = `still initializing after ${START_MS} ms and a round trip of ${roundTripMs} ms`
    throw player.finding(
      broken,
      'an app that is ready is started late',
      `${eventOf('started')} within ${START_MS} ms`,
      actual,
    )
  })
}

function launch(spec: Specification, kind: Kind, from: State | 'unloaded', first: Transition): Check {
  const broken = clause(`launch-${from}`)
  const options = {
    kind,
    clauses: [broken, clause('activate-from'), announcing('started'), announcing('foreground')],
    uses: [WAITS[first].result],
    dependsOn: [promptId(first, kind), id(`started-to-foreground-${kind}`)],
    foreground: true,
  }
  return playedCheck(spec, id(`launch-${from}-${kind}`), options, async (context) => {
    const player =
      from === 'unloaded' ? await Player.load(context, { kind, cold: true }) : await playerIn(context, from, { kind })
    if (first === 'initialize' && kind === 'provider') await expectRequest(player, WAITS.initialize, broken)
    if (from !== 'unloaded') await player.step('activate')

    if (kind === 'provider') await expectRequest(player, WAITS[first], broken)
    await player.quiet()
    if (player.find(WAITS.activate.request) ?? player.find(eventOf('foreground')))
      throw player.finding(
        clause('activate-from'),
        'an app is activated before it is started',
        `a wait for ${WAITS[first].result}`,
      )
    await player.answer(WAITS[first])
    if (kind === 'provider') {
      await expectRequest(player, WAITS.activate, broken)
      await player.answer(WAITS.activate)
    }

    await expectState(player, 'foreground', broken, 'a launch does not bring its app to the foreground')
    await expectAnnounced(player, [from === 'unloaded' ? 'initializing' : from, 'started', 'foreground'])
    return `The ${from} app was started first, and then activated.`
  })
}

function secondReady(spec: Specification): Check {
  const [kind, broken] = ['provider' as const, clause('ready-out-of-turn')]
  const options = { kind, clauses: [broken], dependsOn: wayTo('started', kind) }
  return playedCheck(spec, id('ready-out-of-turn'), options, async (context) => {
    const player = await playerIn(context, 'started', { kind })

    // The error may be lost with the connection of the app that it ends.
    const response = await player.call(WAITS.initialize.result)

    if (response?.kind === 'result')
      throw player.finding(broken, "a provider's second ready is served", 'an error', 'a result')
    await expectState(player, 'terminated', broken, 'a provider that says ready twice is not terminated')
    return 'The second call was not served, and the app was terminated.'
  })
}

function isIntent({ spec }: CheckContext, value: Json | undefined): boolean {
  const schema = spec.methods.get(NAVIGATE_TO)?.result
  return typeof member(value, 'action') === 'string' && (!schema || spec.schemas.accepts(schema, value ?? null))
}

function intentInRequest(spec: Specification): Check {
  const [kind, broken] = ['provider' as const, clause('activate-intent')]
  const options = { kind, clauses: [broken], dependsOn: wayTo('background', kind) }
  return playedCheck(spec, id('intent-provider'), options, async (context) => {
    const player = await playerAmid(context, 'activate', { kind })

    const payload = player.find(WAITS.activate.request)?.payload
    const parameters = member(payload, 'parameters')
    if ([member(parameters, 'intent'), parameters, member(payload, 'intent')].some((each) => isIntent(context, each)))
      return 'The request to activate held a navigation intent.'
    throw player.finding(broken, 'a request to activate holds no valid intent', 'a NavigationIntent')
  })
}

function navigation(spec: Specification): Check {
  const [kind, broken] = ['plain' as const, clause('activate-navigates')]
  const options = { kind, clauses: [broken], uses: [NAVIGATE_TO], dependsOn: wayTo('background', kind) }
  return playedCheck(spec, id('intent-plain'), options, async (context) => {
    const player = await playerIn(context, 'started', { kind, hears: [NAVIGATE_TO] })

    await player.step('activate', 'background')

    const navigated = await player.hear([NAVIGATE_TO])
    if (!navigated || !isIntent(context, navigated.payload))
      throw player.finding(broken, 'an activated app gets no valid intent', `${NAVIGATE_TO} with a NavigationIntent`)
    const activated = await player.hear([eventOf('background')])
    if (activated && activated.frame.atMs > navigated.frame.atMs)
      throw player.finding(broken, 'an app gets its intent before it is active', `${eventOf('background')} first`)
    return 'The app was activated, and then given a navigation intent.'
  })
}
