// An app that answers late, but in time.
import type { App, CheckContext } from '../../src/engine/api.js'
import type { Wait } from './api.js'
import { limitsOf, Overtaken, type Player } from './player.js'

/** `dawdle` waits until half of the timeout has passed, and says how long that is. */
type Scene = (context: CheckContext, dawdle: (player: Player) => Promise<number>) => Promise<string>

/**
 * Plays a scene of one app, with the wait's timeout shortened. If a stall makes the tool miss it, the scene is played
 * again with the same delay and the device's usual timeout.
 */
export async function slowly(context: CheckContext, wait: Wait, scene: Scene): Promise<string> {
  let first: App | undefined
  const openApp: CheckContext['openApp'] = async (options) =>
    (first = await context.openApp({ ...options, impatient: wait.timeouts }))
  const dawdle = async (player: Player): Promise<number> => {
    const delayMs = Math.min(...limitsOf(first ?? player.app, wait)) / 2
    await context.pause(Math.max(0, player.causedAt + delayMs - performance.now()))
    return delayMs
  }
  try {
    return await scene({ ...context, openApp }, dawdle)
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error
    await first?.close()
    return scene(context, dawdle)
  }
}
