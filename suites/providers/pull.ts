// Content that an app hands over when the platform pulls it.
import {
  blockedBy,
  check,
  describeAnswer,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  type Check,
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
      return event ? pullCheck(method, event) : []
    })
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
    const response = await app.call(method, { ...method.calls[0], correlationId })
    if (response.kind === 'result') return 'The answer to a pull request was taken.'
    const cause = `the answer to a pull request gets ${describeAnswer(response)}`
    throw blockedBy(response) ?? new Finding(clause, { cause, expected: 'a result', ...evidenceFrom(response) })
  })
}
