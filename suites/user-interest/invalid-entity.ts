import { check, Finding, idOf, type Check } from '../../src/engine/api.js'
import { eventsAfter } from '../common/pushing.js'
import { onFeed, type Feed } from '../common/routes.js'

const CLAUSE = 'user-interest.invalid-entity'

export function invalidEntityCheck(feed: Feed): Check {
  const { event, push } = feed
  return check(
    'user-interest/invalid-entity',
    { ...onFeed(feed, idOf('pass-through/dispatch', event)), clauses: [CLAUSE] },
    async (context) => {
      const params = { ...push.calls[0], entity: { info: { title: 'An entity without identifiers' } } }
      const events = await eventsAfter(context, feed, (pusher) => pusher.call(push, params, { invalid: true }))
      if (events.length === 0) return 'An entity without identifiers reached nobody.'
      throw new Finding(CLAUSE, {
        cause: 'an invalid entity is dispatched',
        expected: 'no event',
        actual: 'the event shown',
        frames: events.map(({ frame }) => frame),
      })
    },
  )
}
