// What the user sees of an app that is being launched.
import { eventually } from '../common/readings.js'
import type { Player } from '../lifecycle-draft/player.js'

export const isVisible = (presentation: string): boolean => presentation !== 'loading' && presentation !== 'offscreen'

/** How long to look for something while the platform waits for the app, without making the app late. */
export const patienceOf = (player: Player): number =>
  Math.max(0, Math.min(player.context.timeoutMs, player.spareMs / 2))

export interface Sight {
  holds: (presentation: string) => boolean
  broken: string
  cause: string
  expected: string
}

export async function expectSoon(player: Player, { holds, broken, cause, expected }: Sight): Promise<void> {
  const presentation = await eventually(player.context, patienceOf(player), () => player.presentation(), holds)
  if (!holds(presentation)) throw player.finding(broken, cause, expected, `it is ${presentation}`)
}

export async function expectNow(player: Player, { holds, broken, cause, expected }: Sight): Promise<void> {
  const presentation = await player.presentation()
  if (!holds(presentation)) throw player.finding(broken, cause, expected, `it is ${presentation}`)
}

export async function expectStill(player: Player, sight: Sight): Promise<void> {
  await player.quiet()
  await expectNow(player, sight)
}

export const platformScreen = (broken: string, cause: string): Sight => ({
  holds: (presentation) => presentation === 'loading',
  broken,
  cause,
  expected: 'the presentation is loading',
})
