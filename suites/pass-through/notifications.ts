// Events that one app pushes and others listen to.
import {
  check,
  describeAnswer,
  errorCodeOf,
  evidenceFrom,
  Finding,
  idOf,
  prerequisite,
  UNAVAILABLE_CODES,
  type Check,
} from '../../src/engine/api.js'
import { member, sameJson } from '../../src/spec/json.js'
import { capabilitiesOf, contextOf, eventsOf, isProviderSide, type Specification } from '../../src/spec/model.js'
import { holderOf, propertiesOf, requireProviderId, requireValue } from '../common/composition.js'
import { framesOf } from '../common/listening.js'
import { eventsAfter, openBothEnds, openListener, openPusher, pushAndHear } from '../common/pushing.js'
import { onFeed, twoCalls, type Feed } from '../common/routes.js'
import { exampleContext } from '../common/settings.js'
import { implemented, stateOf } from '../common/state.js'
import { openUnpermitted } from './candidates.js'

const after = (name: string, feed: Feed): ReturnType<typeof onFeed> => ({
  ...onFeed(feed, idOf(`pass-through/${name}`, feed.event)),
  method: feed.event,
})

export function subscriptionCheck(spec: Specification, { event, push }: Feed): Check {
  const clause = 'pass-through.subscribes-without-provider'
  const registrations = eventsOf(spec).filter(
    (each) => isProviderSide(each) && capabilitiesOf(each).some((name) => capabilitiesOf(push).includes(name)),
  )
  // It cannot depend on the event's own first check, which the very refusal that it looks for leaves not-run.
  const options = {
    method: event,
    clauses: [clause],
    dependsOn: implemented(push),
    touches: [event, ...registrations].map(stateOf),
  }
  return check('pass-through/subscription', { ...options, stage: 'actions' }, async ({ main }) => {
    const { response } = await main.subscribe(event, exampleContext(event))
    if (UNAVAILABLE_CODES.includes(errorCodeOf(response) ?? 0))
      throw new Finding(clause, {
        cause: `with no provider, subscribing gets ${describeAnswer(response)}`,
        expected: 'an acknowledgement',
        ...evidenceFrom(response),
      })
    prerequisite(response, `Subscribing to ${event.name}`)
    return 'The subscription was accepted with no provider at work.'
  })
}

export function dispatchCheck(feed: Feed): Check {
  const { event, push } = feed
  const clauses = ['pass-through.dispatched', 'pass-through.event-context']
  return check('pass-through/dispatch', { ...onFeed(feed), method: event, clauses }, async (context) => {
    const [params, others] = twoCalls(context.spec, push)
    const listeners = [await openListener(context, feed, params), await openListener(context, feed, params)]
    const hasOtherContext = Object.entries(contextOf(event, params)).some(
      ([name, value]) => !sameJson(others[name], value),
    )
    const bystander = hasOtherContext ? await openListener(context, feed, others) : undefined
    const pusher = await openPusher(context, feed)
    await context.settle(...[...listeners, bystander ?? []].flat().map(({ heard }) => heard))

    const pushed = await pusher.call(push, params)
    prerequisite(pushed, push.name)
    const missed = (await Promise.all(listeners.map(({ heard }) => heard.wait()))).filter((each) => !each).length
    if (missed > 0) {
      const cause = `a pushed value reaches ${missed === listeners.length ? 'no subscriber' : 'only some subscribers'}`
      throw new Finding('pass-through.dispatched', {
        cause,
        expected: 'an event for each of two subscribers',
        actual: `none for ${missed} of them`,
        frames: pushed.frames,
      })
    }
    await bystander?.app.quiet()
    if (!bystander?.heard.events.length)
      return `Both subscribers were notified${bystander ? ', and one to another context was not' : ''}.`
    throw new Finding('pass-through.event-context', {
      cause: 'a pushed value reaches a subscriber to another context',
      expected: 'no event',
      actual: 'the event shown',
      frames: framesOf(bystander.heard),
    })
  })
}

export function payloadCheck(feed: Feed): Check {
  const { event, push } = feed
  const [asIs, composed, copied] = [
    'pass-through.event-as-is',
    'pass-through.event-composed',
    'pass-through.context-composed',
  ]
  const clauses = [asIs, composed, copied, 'pass-through.context-copied']
  return check('pass-through/payload', { ...after('dispatch', feed), clauses }, async (context) => {
    const { spec } = context
    const last = push.params.at(-1)
    const holder = holderOf(spec, event, last)
    const properties = holder === undefined ? {} : propertiesOf(spec, event.result)
    const copies = push.params.slice(0, -1).filter(({ name }) => name in properties && name !== 'appId')
    const pusher = await openPusher(context, feed)

    for (const params of twoCalls(spec, push)) {
      const { heard } = await openListener(context, feed, params)
      await context.settle(heard)
      const { payload, frame } = await pushAndHear(pusher, feed, params, heard)
      requireValue(
        holder === undefined ? asIs : composed,
        { whole: payload, frames: [frame] },
        holder,
        params[last?.name ?? ''] ?? null,
      )
      const wrong = copies.find(({ name }) => name in params && !sameJson(member(payload, name), params[name]))
      if (!wrong) continue
      const expected = JSON.stringify({ [wrong.name]: params[wrong.name] })
      throw new Finding(copied, {
        cause: "a property of the event does not hold the provider's parameter of that name",
        expected,
        actual: { value: payload },
        frames: [frame],
      })
    }
    return `The pushed values arrived ${holder === undefined ? 'as they were' : `under "${holder}", with their context`}.`
  })
}

export function pusherIdCheck(feed: Feed): Check {
  return check(
    'pass-through/provider-id',
    { ...after('payload', feed), clauses: ['pass-through.provider-id'] },
    async (context) => {
      const [params = {}] = feed.push.calls
      const { heard, pusher } = await openBothEnds(context, feed, params)
      const { payload, frame } = await pushAndHear(pusher, feed, params, heard)
      return requireProviderId({ whole: payload, frames: [frame] }, pusher)
    },
  )
}

export function nonCandidateCheck(feed: Feed): Check {
  const { event, push } = feed
  const clause = 'pass-through.non-candidate-ignored'
  return check(
    'pass-through/non-candidate',
    { ...after('dispatch', feed), needs: ['apps', 'permissions'], clauses: [clause] },
    async (context) => {
      const intruder = await openUnpermitted(context, push, event)
      const events = await eventsAfter(context, feed, () => intruder.call(push, push.calls[0]))
      if (events.length === 0) return 'A push from an app that may not provide reached nobody.'
      throw new Finding(clause, {
        cause: 'a push from an app that may not provide is dispatched',
        expected: 'no event',
        actual: 'the event shown',
        frames: events.map(({ frame }) => frame),
      })
    },
  )
}
