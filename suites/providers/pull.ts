// Content that an app pushes unasked, or hands over when the platform pulls it.
import {
  blockedBy,
  check,
  describeAnswer,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  type Check,
  type Response,
} from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { sample } from '../../src/spec/samples.js'
import { listen } from '../common/listening.js'
import { implemented, stateOf } from '../common/state.js'

export function pullChecks(spec: Specification): Check[] {
  return [...spec.methods.values()]
    .filter(({ tags, defect }) => tags.has('polymorphic-pull') && !defect)
    .flatMap((method) => {
      const event = spec.methods.get(
        method.name.replace(/\.(\w)(?=\w*$)/, (_, first: string) => `.onPull${first.toUpperCase()}`),
      )
      const mayPush = spec.schemas.accepts(method.paramsSchema.properties?.correlationId ?? {}, null)
      return [...(mayPush ? [pushCheck(method)] : []), ...(event ? [pullCheck(method, event)] : [])]
    })
}

function pushCheck(method: Method): Check {
  const clause = 'providers.push'
  return check(
    'providers/push',
    { method, clauses: [clause], dependsOn: implemented(method), touches: [stateOf(method)], stage: 'actions' },
    async ({ main }) => {
      requireTaken(clause, 'pushed content', await main.call(method, { ...method.calls[0], correlationId: null }))
      return 'Content with a null correlation id was taken.'
    },
  )
}

function pullCheck(method: Method, event: Method): Check {
  const clause = 'providers.pull'
  const options = {
    method,
    calls: [method, event],
    clauses: [clause],
    dependsOn: implemented(method, event),
    touches: [stateOf(method), stateOf(event)],
  }
  return check('providers/pull', { ...options, needs: ['events'], stage: 'actions' }, async (context) => {
    const app = await context.openApp({ calls: [method, event] })
    const requests = await listen(app, event, {})
    await context.settle(requests)
    const seeds = event.examples.map(({ result }) => result ?? null)
    await context.emit(event, {}, sample(context.spec.schemas, event.result, seeds) ?? null)

    const correlationId = member((await requests.wait())?.payload, 'correlationId')
    if (typeof correlationId !== 'string')
      throw notRun('no pull request arrived', `See ${idOf('events/delivery', event)}.`)
    requireTaken(clause, 'the answer to a pull request', await app.call(method, { ...method.calls[0], correlationId }))
    return 'The answer to a pull request was taken.'
  })
}

function requireTaken(clause: string, what: string, response: Response): void {
  if (response.kind === 'result') return
  throw (
    blockedBy(response) ??
    new Finding(clause, {
      cause: `${what} gets ${describeAnswer(response)}`,
      expected: 'a result',
      ...evidenceFrom(response),
    })
  )
}
