import type { Evidence, Subscription } from '../../src/engine/api.js'
import { framesOf } from '../common/listening.js'

/** The `actual` and `frames` of a finding about a subscription's events. */
export function heardOn(subscription: Subscription): Pick<Evidence, 'actual' | 'frames'> {
  const payloads = subscription.events.map(({ payload }) => payload)
  return { actual: payloads.length > 0 ? { value: payloads } : 'no event', frames: framesOf(subscription) }
}
