// Events whose subscriptions say which instance they mean: a capability, a role, a port.
import {
  blockedBy,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  notRun,
  type Check,
} from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import { contextParamsOf } from '../../src/spec/model.js'
import { listen } from '../common/listening.js'
import { expectSilence, hear, missedBecause, triggered } from './occurrences.js'
import type { Trigger } from './triggers.js'

const FILTER = 'events.context-filter'
const OMITTED = 'events.context-omitted'

function secondOf([second]: JsonObject[]): JsonObject {
  if (!second) throw notRun('the event can be caused for one context only')
  return second
}

export function contextChecks(trigger: Trigger): Check[] {
  const { event, contextNeeds } = trigger

  const filter = triggered(
    'context-filter',
    trigger,
    { clauses: [FILTER], needs: [...contextNeeds, 'apps'] },
    async (context, which, others) => {
      const app = await context.openApp({ calls: [event] })
      const elsewhere = await listen(app, event, secondOf(others))
      const other = await context.openApp({ calls: [event], other: true })
      const witness = await listen(other, event, which)
      await context.settle(elsewhere, witness)

      await hear(
        context,
        await trigger.fire(context, which),
        [witness],
        missedBecause(FILTER, "an event does not reach its context's subscriber"),
      )
      await app.quiet()
      expectSilence([elsewhere], FILTER, "an event reaches another context's subscription")
      return 'An app that listened for another context heard nothing.'
    },
  )

  const routing = triggered(
    'context-routing',
    trigger,
    { clauses: [FILTER], needs: contextNeeds },
    async (context, which, others) => {
      const app = await context.openApp({ calls: [event] })
      const first = await listen(app, event, which)
      const second = await listen(app, event, secondOf(others))
      await context.settle(first, second)

      const displaced = missedBecause(FILTER, 'subscribing for a second context displaces the first')
      await hear(context, await trigger.fire(context, which), [first, second], displaced)
      await app.quiet()
      // A notification carries no id, so nothing but its arrival ties it to a subscription.
      if (context.dialect === 'legacy')
        expectSilence([second], FILTER, "an event reaches another context's subscription")
      return 'With two contexts subscribed, the event came for the right one.'
    },
  )

  const omitted = triggered(
    'context-omitted',
    trigger,
    { clauses: [OMITTED], needs: contextNeeds },
    async (context, which) => {
      const app = await context.openApp({ calls: [event] })
      const invalid = contextParamsOf(event).some(({ required }) => required)
      const subscription = await app.subscribe(event, {}, { invalid })
      if (invalid && errorCodeOf(subscription.response) === Errors.invalidParams) {
        return 'A subscription without context was refused, as the OpenRPC document allows.'
      }
      const { response } = subscription
      if (response.kind === 'error') {
        const cause = `a subscription without context gets ${describeAnswer(response)}`
        throw (
          blockedBy(response) ??
          new Finding(OMITTED, { cause, expected: 'an acknowledgement, or error -32602', ...evidenceFrom(response) })
        )
      }
      await context.settle(subscription)

      await hear(
        context,
        await trigger.fire(context, which),
        [subscription],
        missedBecause(OMITTED, 'a subscription without context is accepted, and hears nothing'),
      )
      return 'A subscription without context heard the event.'
    },
  )
  return [filter, routing, omitted]
}
