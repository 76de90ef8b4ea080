// What can be checked of any event without causing it.
import {
  blockedBy,
  check,
  describeAnswer,
  errorCodeOf,
  evidenceFrom,
  Finding,
  notRun,
  type Check,
  type CheckContext,
  type Response,
  type Subscription,
} from '../../src/engine/api.js'
import { isObject, type Json } from '../../src/spec/json.js'
import { namesRealThings } from '../../src/spec/declarations.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { isProviderSide, type Method } from '../../src/spec/model.js'
import { framesOf, listen } from '../common/listening.js'
import { exampleContext } from '../common/settings.js'
import { implemented, touchedBy } from '../common/state.js'

const ACKNOWLEDGEMENT = 'events.acknowledgement'

export function acknowledgementCheck(event: Method): Check {
  const options = {
    method: event,
    clauses: [ACKNOWLEDGEMENT],
    dependsOn: implemented(event),
    touches: touchedBy(event),
  }
  return check('events/acknowledgement', options, async (context) => {
    const app = isProviderSide(event) ? await context.openApp({ calls: [event] }) : context.main
    const subscription = await app.subscribe(event, exampleContext(event))
    expectAcknowledgement(context, event, subscription.response, true)
    expectAcknowledgement(context, event, await subscription.cancel(), false)
    return 'Subscribing and unsubscribing were both acknowledged.'
  })
}

function expectAcknowledgement(
  { dialect, spec }: CheckContext,
  event: Method,
  response: Response,
  listening: boolean,
): void {
  const presumes = namesRealThings(spec, event, exampleContext(event)) ? undefined : factsOf(event).presumes
  const excuse = errorCodeOf(response) !== undefined && presumes && notRun(`the call presumes ${presumes}`)
  const skip = blockedBy(response) ?? excuse
  if (skip) throw skip
  if (response.kind === 'result' && dialect === 'bidirectional' && response.result === null) return

  const problem =
    response.kind === 'error' ? `gets ${describeAnswer(response)}` : problemWith(response.result, event, listening)
  if (problem === undefined) return
  throw new Finding(ACKNOWLEDGEMENT, {
    cause: `${listening ? 'subscribing' : 'unsubscribing'} ${problem}`,
    expected: JSON.stringify({ result: { event: event.name, listening } }),
    ...evidenceFrom(response),
  })
}

function problemWith(result: Json, event: Method, listening: boolean): string | undefined {
  if (!isObject(result) || typeof result.event !== 'string' || Object.keys(result).length !== 2) {
    return 'is answered with something other than an acknowledgement'
  }
  if (result.listening !== listening) return 'is acknowledged with the wrong "listening"'
  return [event.name, event.otherName].map((name) => name?.toLowerCase()).includes(result.event.toLowerCase())
    ? undefined
    : "is acknowledged under another event's name"
}

export function quietCheck(event: Method): Check {
  const clause = event.getter === undefined ? 'events.only-on-occurrence' : 'events.only-on-change'
  return check(
    'events/quiet-on-subscribe',
    { method: event, clauses: [clause], dependsOn: implemented(event), touches: touchedBy(event) },
    async ({ openApp }) => {
      const subscribeAndWait = async (): Promise<Subscription> => {
        const app = await openApp({ calls: [event] })
        const subscription = await listen(app, event, exampleContext(event))
        await app.quiet()
        await app.close()
        return subscription
      }
      // Something may really have happened just then, but not twice in a row.
      const first = await subscribeAndWait()
      const second = first.events.length > 0 ? await subscribeAndWait() : first

      const [unasked] = second.events
      if (!unasked) return 'Subscribing did not fire the event.'
      throw new Finding(clause, {
        cause: 'subscribing fires the event',
        expected: 'no event',
        actual: { value: unasked.payload },
        frames: framesOf(second),
      })
    },
  )
}
