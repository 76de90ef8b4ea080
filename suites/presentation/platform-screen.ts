// The platform's loading screen, for an app that has none of its own.
import type { Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { id, playedCheck, WAITS } from '../lifecycle-draft/api.js'
import { expectRequest } from '../lifecycle-draft/expectations.js'
import { Player } from '../lifecycle-draft/player.js'
import { playerIn, settingUp } from '../lifecycle-draft/scenes.js'
import { expectSoon, expectStill, platformScreen } from './screens.js'

const SHOWN = 'presentation.screen-shown'
const STAYS = 'presentation.screen-stays'
const clauses = [SHOWN, STAYS, 'presentation.loading-state']

const shown = platformScreen(SHOWN, 'a launch shows no loading screen')
const stays = platformScreen(STAYS, 'the loading screen goes before the app is active')

export function platformScreenChecks(spec: Specification): Check[] {
  const plain = { kind: 'plain' as const, clauses, dependsOn: [id('launch-unloaded-plain')], foreground: true }
  const cold = playedCheck(spec, 'presentation/platform-screen-cold', plain, async (context) => {
    const player = await Player.load(context, { kind: 'plain', cold: true })

    await expectSoon(player, shown)
    await expectStill(player, stays)
    return 'The loading screen showed while the app initialized.'
  })

  const provider = {
    kind: 'provider' as const,
    clauses,
    dependsOn: [cold.id, id('launch-initializing-provider')],
    foreground: true,
  }
  const hot = playedCheck(spec, 'presentation/platform-screen-hot', provider, async (context) => {
    const player = await playerIn(context, 'started', { kind: 'provider' })

    await player.step('activate')
    await settingUp(expectRequest(player, WAITS.activate, SHOWN))

    await expectSoon(player, shown)
    await expectStill(player, stays)
    return 'The loading screen showed while the app activated.'
  })

  const throughout = playedCheck(spec, 'presentation/platform-screen-throughout', provider, async (context) => {
    const player = await Player.load(context, { kind: 'provider', cold: true })
    await settingUp(expectRequest(player, WAITS.initialize, SHOWN))
    await expectSoon(player, shown)

    await player.answer(WAITS.initialize)
    await settingUp(expectRequest(player, WAITS.activate, STAYS))

    await expectStill(player, stays)
    return 'The loading screen stayed from loading, through initialization, into activation.'
  })
  return [cold, hot, throughout]
}
