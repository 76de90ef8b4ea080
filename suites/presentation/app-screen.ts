// An app's own loading screen: when it is asked for, and what its answer does.
import { notApplicable, notRun, type Check, type CheckContext } from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { earliest, latest } from '../common/timing.js'
import { eventOf, id, playedCheck, WAITS, type PlayedOptions, type Wait } from '../lifecycle-draft/api.js'
import { expectRequest, expectState } from '../lifecycle-draft/expectations.js'
import { slowly } from '../lifecycle-draft/patience.js'
import { limitsOf, Player, type Casting } from '../lifecycle-draft/player.js'
import { playerIn, settingUp } from '../lifecycle-draft/scenes.js'
import { expectNow, expectSoon, expectStill, isVisible, patienceOf, platformScreen, type Sight } from './screens.js'

const SCREEN: Wait = {
  request: 'Presentation.onRequestLoadingScreen',
  result: 'Presentation.loadingScreenResult',
  error: 'Presentation.loadingScreenError',
  timeouts: ['loadingScreenMs'],
}
const AWAITED = 'presentation.request-awaited'
const VISIBLE = 'presentation.result-shows-app'
const HIDDEN = 'presentation.failure-hides-app'
const HOT = 'presentation/app-screen-hot'
// An answer is only kept or dropped, which takes less time than ending an app does.
const LATE_FLOOR_MS = 500

const casting: Casting = { kind: 'provider', hears: [SCREEN.request] }
const options = (clauses: string[], dependsOn: string[], ...uses: string[]): PlayedOptions => ({
  kind: 'provider',
  clauses,
  dependsOn,
  uses: [SCREEN.request, ...uses],
  foreground: true,
})
const visible = (broken: string, cause: string): Sight => ({
  holds: isVisible,
  broken,
  cause,
  expected: 'the app is visible',
})
const hidden = (broken: string, cause: string): Sight => ({
  holds: (presentation) => !isVisible(presentation),
  broken,
  cause,
  expected: 'the app is not visible',
})

export function appScreenChecks(spec: Specification): Check[] {
  return [
    requested(spec, 'cold'),
    requested(spec, 'hot'),
    prompt(spec),
    silent(spec),
    slow(spec),
    failing(spec),
    withoutProvider(spec),
  ]
}

/** Plays the app until it is in the foreground. */
async function finishLaunch(player: Player, isCold: boolean): Promise<void> {
  if (isCold) {
    await expectRequest(player, WAITS.initialize, AWAITED)
    await player.answer(WAITS.initialize)
  }
  await expectRequest(player, WAITS.activate, AWAITED)
  await player.answer(WAITS.activate)
  await expectState(player, 'foreground', AWAITED, 'a launch does not bring its app to the foreground')
  await player.hear([eventOf('foreground')])
  await player.quiet()
}

/** The platform may ask for the screen before it asks the app to activate, or beside that. */
async function launchHot(context: CheckContext, impatient?: Casting['impatient']): Promise<Player> {
  const player = await playerIn(context, 'started', { ...casting, impatient })
  await player.step('activate')
  player.begin(WAITS.activate)
  return player
}

async function askedForScreen(context: CheckContext, impatient?: Casting['impatient']): Promise<Player> {
  const player = await launchHot(context, impatient)
  if (!(await player.hear([SCREEN.request], patienceOf(player))))
    throw notRun("the platform did not ask for the app's loading screen this time")
  player.begin(SCREEN)
  return player
}

function requested(spec: Specification, launch: 'cold' | 'hot'): Check {
  const [first, broken] = [`presentation.${launch}-platform-screen`, `presentation.${launch}-request`]
  const clauses = [broken, first, 'presentation.app-screen-optional', 'presentation.app-screen-replaces']
  const dependsOn = [`presentation/platform-screen-${launch === 'cold' ? 'throughout' : 'hot'}`]
  return playedCheck(spec, `presentation/app-screen-${launch}`, options(clauses, dependsOn), async (context) => {
    const player = launch === 'cold' ? await Player.load(context, { ...casting, cold: true }) : await launchHot(context)

    if (await player.hear([SCREEN.request], patienceOf(player))) {
      await expectSoon(player, platformScreen(first, "the platform's screen does not cover the wait for the app's"))
      return "The platform showed its own screen, and asked for the app's before the app had done anything."
    }

    await settingUp(finishLaunch(player, launch === 'cold'))
    if (!player.find(SCREEN.request)) throw notApplicable("the platform does not use an app's own loading screen here")
    throw player.finding(
      broken,
      "an app's loading screen is asked for late",
      `${SCREEN.request} at the start of the launch`,
    )
  })
}

function prompt(spec: Specification): Check {
  return playedCheck(
    spec,
    'presentation/app-screen-prompt',
    options([VISIBLE], [HOT], SCREEN.result),
    async (context) => {
      const player = await askedForScreen(context)

      await player.answer(SCREEN)

      await expectSoon(player, visible(VISIBLE, "an app's loading screen is not shown"))
      return 'The app was made visible once its loading screen was ready, before it was active.'
    },
  )
}

function slow(spec: Specification): Check {
  const own = options([AWAITED], ['presentation/app-screen-prompt'], SCREEN.result)
  return playedCheck(spec, 'presentation/app-screen-slow', own, (outer) =>
    slowly(outer, SCREEN, async (context, dawdle) => {
      const player = await askedForScreen(context)

      const delayMs = await dawdle(player)
      await expectNow(player, hidden(AWAITED, 'an app is shown before its loading screen is ready'))
      await player.answer(SCREEN)

      await expectSoon(player, visible(AWAITED, 'a loading screen that is slow but in time is not shown'))
      return `The platform waited ${delayMs} ms for the app's loading screen, and then showed it.`
    }),
  )
}

/** The app stays hidden until it has activated, and no longer. */
async function expectHiddenUntilActive(player: Player, cause: string): Promise<void> {
  await expectStill(player, hidden(HIDDEN, cause))
  await expectRequest(player, WAITS.activate, HIDDEN)
  await player.answer(WAITS.activate)
  await expectSoon(player, visible(HIDDEN, 'an app without a loading screen is not shown once it is active'))
}

// Nothing shows when this timeout passes, except that an answer no longer counts.
function silent(spec: Specification): Check {
  const own = options([HIDDEN], ['presentation/app-screen-prompt', id('foreground-visibility')], SCREEN.result)
  return playedCheck(spec, 'presentation/app-screen-silent', own, async (context) => {
    const player = await askedForScreen(context, SCREEN.timeouts)
    const delayMs = latest(Math.max(...limitsOf(player.app, SCREEN)), LATE_FLOOR_MS)
    if (delayMs > earliest(player.app.timeouts.appActivateMs ?? 0))
      throw notRun('needs a device whose "appActivateMs" is known, and well above its "loadingScreenMs"')

    player.abandon(SCREEN)
    await context.pause(delayMs)
    const correlationId = member(player.find(SCREEN.request)?.payload, 'correlationId') ?? ''
    await player.call(SCREEN.result, { correlationId, result: null })

    await expectHiddenUntilActive(player, 'an app is shown although its loading screen timed out')
    return `An answer after ${delayMs} ms did not count, and the app was shown only once it was active.`
  })
}

function failing(spec: Specification): Check {
  const own = options([HIDDEN], [HOT, id('foreground-visibility')], SCREEN.error)
  return playedCheck(spec, 'presentation/app-screen-failing', own, async (context) => {
    const player = await askedForScreen(context)

    await player.answer(SCREEN, 'error')

    await expectHiddenUntilActive(player, 'an app is shown although its loading screen failed')
    return 'After an error, the app was shown only once it was active.'
  })
}

function withoutProvider(spec: Specification): Check {
  const broken = 'presentation.never-without-provider'
  const own: PlayedOptions = { ...options([broken], [id('launch-unloaded-plain')]), kind: 'plain' }
  return playedCheck(spec, 'presentation/app-screen-without-provider', own, async (context) => {
    const player = await Player.load(context, { ...casting, kind: 'plain', cold: true })

    await player.quiet()
    await player.answer(WAITS.initialize)
    await player.hear([SCREEN.request, eventOf('foreground')])
    await player.quiet()

    if (!player.find(SCREEN.request)) return 'An app without a lifecycle provider was not asked for its loading screen.'
    throw player.finding(broken, 'an app without a lifecycle provider is asked for its loading screen', 'no request')
  })
}
