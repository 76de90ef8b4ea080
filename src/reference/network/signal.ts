// Samples the wireless signal for each subscriber at its own interval, and reports a crossed threshold.
import type { Behaviour } from '../behaviour.js'
import type { Subscription } from '../client.js'
import type { FaultOrQuirk } from '../faults/index.js'
import { LONGEST_TIMER_MS } from '../part.js'
import type { Platform } from '../platform.js'
import type { Interface } from './simulated.js'

const THRESHOLDS = [-50, -60, -67]
const OPERATOR_THRESHOLDS = [-53, -54, -80]
const USUAL_INTERVAL_MS = 10_000
const SHORTEST_INTERVAL_MS = 10
const FIXED_INTERVAL_MS = 20

/** A strength as the method gives it. */
export const reportedStrength = (behaviour: Behaviour, method: string, dBm: number): number =>
  behaviour.has('signal-in-percent', method) ? Math.min(2 * (dBm + 100), 100) : dBm

export function watchSignal(platform: Platform, subscription: Subscription, joined: () => Interface | undefined): void {
  const { behaviour, events } = platform
  const has = (name: FaultOrQuirk): boolean => behaviour.has(name)
  const bandOf = (value: number): number =>
    has('signal-without-thresholds')
      ? value
      : (has('own-signal-thresholds') ? OPERATOR_THRESHOLDS : THRESHOLDS).filter((each) => value >= each).length
  const { interval } = subscription.context
  const asked = typeof interval === 'number' ? interval : USUAL_INTERVAL_MS
  let last = joined()?.wifi?.signalStrength

  const sample = (): void => {
    if (!events.subscriptionsTo(subscription.event).includes(subscription)) return clearInterval(timer)
    const { details, wifi } = joined() ?? {}
    const [previous, current] = [last, wifi?.signalStrength]
    last = current
    if (!details || previous === undefined || current === undefined) return
    if (bandOf(previous) === bandOf(current) && !has('signal-on-every-sample')) return
    if (behaviour.has('silent-network', subscription.event.name)) return
    if (current > previous && has('signal-falls-only')) return
    const [previousValue, currentValue] = has('swapped-signal-values') ? [current, previous] : [previous, current]
    events.send(subscription, {
      interfaceName: details.interfaceName,
      currentValue: reportedStrength(behaviour, subscription.event.name, currentValue),
      previousValue: reportedStrength(behaviour, subscription.event.name, previousValue),
    })
  }
  const everyMs = Math.min(Math.max(asked, SHORTEST_INTERVAL_MS), LONGEST_TIMER_MS)
  const timer = setInterval(sample, has('ignores-signal-interval') ? FIXED_INTERVAL_MS : everyMs).unref()
}
