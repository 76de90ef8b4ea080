// Availability as it changes, and the order in which a call's conditions are looked at.
import {
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  type Check,
  type CheckContext,
  type Control,
  type Subscription,
} from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import {
  capabilitiesOf,
  eventsOf,
  isEvent,
  isProviderSide,
  type Method,
  type Specification,
} from '../../src/spec/model.js'
import { isOpenToAll, permissionsFor } from '../../src/spec/permissions.js'
import { framesOf, listen } from '../common/listening.js'
import { eventually } from '../common/readings.js'
import { CHALLENGES, implemented } from '../common/state.js'
import { decisive, imposing, isFound, noneFound, UNAVAILABLE, UNSUPPORTED, type Condition } from './conditions.js'
import { ask, queryCheck } from './queries.js'

const EVENTS = 'capabilities.availability-events'
const ORDER = 'capabilities.order-of-checks'

export function availabilityChecks(spec: Specification, controls: ReadonlySet<Control>): Check[] {
  const gated = [...spec.methods.values()].filter(
    (method) => !isEvent(method) && !method.defect && permissionsFor(method).some((each) => !isOpenToAll(spec, each)),
  )
  const reads = gated.filter((method) => factsOf(method).hazards.length === 0)
  const calls = gated.filter(
    (method) => !reads.includes(method) && !isProviderSide(method) && !method.tags.has('setter'),
  )
  const subject = reads.find(({ name }) => name === 'Device.name') ?? reads[0]
  const events = ['Capabilities.onUnavailable', 'Capabilities.onAvailable'].flatMap(
    (name) => spec.methods.get(name) ?? [],
  )
  const challenge = eventsOf(spec).findLast((event) => isProviderSide(event) && event.module.endsWith('Challenge'))
  if (!subject) return []
  return [
    ...changeChecks(spec, subject, events),
    ...(challenge ? providerCheck(spec, challenge) : []),
    ...[UNSUPPORTED, UNAVAILABLE].flatMap((condition) =>
      orderCheck(
        spec,
        condition,
        controls.has(condition.control) ? [subject] : [...reads, ...calls],
        controls.has(condition.control),
      ),
    ),
  ]
}

async function expectAvailable(
  context: CheckContext,
  name: string,
  expected: boolean,
  clause: string,
  cause: string,
): Promise<void> {
  const { spec, main, lagMs } = context
  const { value, frames } = await eventually(
    context,
    lagMs,
    () => ask(spec, main, 'available', name),
    (answer) => answer.value === expected,
  )
  if (value !== expected) throw new Finding(clause, { cause, expected: String(expected), actual: { value }, frames })
}

function changeChecks(spec: Specification, subject: Method, [onUnavailable, onAvailable]: Method[]): Check[] {
  const names = decisive(subject)
  const [name = ''] = names
  const options = { stage: 'gating' as const, needs: ['availability' as const], touches: names }

  const follows = queryCheck(
    spec,
    'available-follows',
    ['available'],
    { ...options, clauses: ['capabilities.available-not-disabled'] },
    async (context) => {
      await imposing(context, UNAVAILABLE, names, () =>
        expectAvailable(
          context,
          name,
          false,
          'capabilities.available-not-disabled',
          'a disabled capability is reported as available',
        ),
      )
      await expectAvailable(
        context,
        name,
        true,
        'capabilities.available-accurate',
        'a capability that is back is reported as unavailable',
      )
      return 'Capabilities.available followed the capability out and back.'
    },
  )
  if (!onUnavailable || !onAvailable) return follows

  const dependsOn = ['capabilities/available-follows', ...implemented(onUnavailable, onAvailable)]
  const announced = queryCheck(
    spec,
    'availability-events',
    ['available'],
    { ...options, clauses: [EVENTS], dependsOn },
    async (context) => {
      const app = await context.openApp({ calls: [subject] })
      const [gone, back] = [
        await listen(app, onUnavailable, { capability: name }),
        await listen(app, onAvailable, { capability: name }),
      ]
      await context.settle(gone, back)

      await imposing(context, UNAVAILABLE, names, () => gone.wait())
      await back.wait()
      await app.quiet()
      expectOneEvent(gone, false)
      expectOneEvent(back, true)
      return 'Each change of availability was announced once.'
    },
  )
  return [...follows, ...announced]
}

function expectOneEvent(subscription: Subscription, available: boolean): void {
  const { events, method } = subscription
  const [first] = events
  if (events.length === 1 && member(first?.payload, 'available') === available) return
  throw new Finding(EVENTS, {
    cause: `a change of availability is ${!first ? 'not announced' : events.length > 1 ? 'announced more than once' : 'announced with the old value'}`,
    expected: `one ${method.name} with "available": ${available}`,
    actual: first && events.length === 1 ? { value: first.payload } : `${events.length} events`,
    frames: framesOf(subscription),
  })
}

function providerCheck(spec: Specification, challenge: Method): Check[] {
  const [name = ''] = capabilitiesOf(challenge)
  const clauses = ['capabilities.available-has-provider', 'capabilities.available-accurate']
  // Before any other check has registered, because a target that fails this one stays available from then on.
  const touches = [CHALLENGES, 'Capabilities.onAvailable', 'Capabilities.onUnavailable']
  const options = { clauses, stage: 'observe' as const, calls: [challenge], touches }
  return queryCheck(spec, 'available-with-provider', ['available'], options, async (context) => {
    if ((await ask(spec, context.main, 'available', name)).value !== false) {
      throw notRun('the challenge capability is available already, so the device may have a provider of its own')
    }
    const provider = await context.openApp({ calls: [challenge] })
    await listen(provider, challenge, {})
    await expectAvailable(
      context,
      name,
      true,
      'capabilities.available-accurate',
      'a capability with a provider is reported as unavailable',
    )
    await provider.close()
    await expectAvailable(
      context,
      name,
      false,
      'capabilities.available-has-provider',
      'a capability stays available after its only provider has left',
    )
    return 'The capability was available just while it had a provider.'
  })
}

/** An app without the permission is told that the capability is out, since permission is looked at later. */
function orderCheck(spec: Specification, condition: Condition, candidates: Method[], canImpose: boolean): Check[] {
  const needs: Control[] = canImpose ? ['permissions', condition.control] : ['permissions']
  const imposed = canImpose ? candidates : []
  const options = {
    clauses: [ORDER],
    stage: 'gating' as const,
    needs,
    touches: imposed.flatMap(capabilitiesOf),
    dependsOn: imposed.map((method) => idOf(`capabilities/${condition.name}`, method)),
  }

  return queryCheck(
    spec,
    `${condition.name}-before-unpermitted`,
    ['supported', 'available'],
    options,
    async (context) => {
      for (const method of candidates) {
        const isAllowed = factsOf(method).hazards.every(context.allows)
        if (!canImpose && !(isAllowed && (await isFound(context, method, condition)))) continue
        const app = await context.openApp({ lacks: permissionsFor(method) })
        const call = (): ReturnType<typeof app.call> => app.call(method, method.calls[0])
        const response = await (canImpose ? imposing(context, condition, decisive(method), call) : call())

        if (condition.codes.some((code) => code === errorCodeOf(response)))
          return `${method.name} was refused as ${condition.name}, not as unpermitted.`
        if (errorCodeOf(response) !== Errors.unpermitted) continue
        throw new Finding(ORDER, {
          cause: `permission is looked at before whether a capability is ${condition.query}`,
          expected: `error ${condition.codes[0]}`,
          ...evidenceFrom(response),
        })
      }
      throw noneFound(condition)
    },
  )
}
