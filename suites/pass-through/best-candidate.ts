// Of several providers, the one that had focus last is asked, or else the one that was launched last.
import {
  check,
  evidenceFrom,
  Finding,
  idOf,
  notRun,
  prerequisite,
  type App,
  type Check,
  type CheckContext,
  type CheckOptions,
} from '../../src/engine/api.js'
import { requireProviderId } from '../common/composition.js'
import { outcomeOf, register, servedElsewhere, type Provider } from '../common/providing.js'
import { onRoute, start, type Route } from '../common/routes.js'
import { LAUNCHER, stateOf } from '../common/state.js'
import { poll, wronglyAsked } from './candidates.js'

const [BY_FOCUS, BY_LAUNCH, ONLY_BEST] = [
  'pass-through.best-by-focus',
  'pass-through.best-by-launch',
  'pass-through.best-is-called',
]

function optionsFor(route: Route, clause: string, ...after: string[]): CheckOptions {
  return {
    ...onRoute(route, ...after),
    method: route.method,
    clauses: [clause, ONLY_BEST],
    needs: ['apps', 'permissions', 'lifecycle'],
    touches: [stateOf(route.method), LAUNCHER],
  }
}

// An app with focus outranks any provider of the device's own, so this does not depend on pass-through/asked.
export function focusCheck(route: Route): Check {
  return check('pass-through/best-by-focus', optionsFor(route, BY_FOCUS), async (context) => {
    const [earlier, later] = await launchTwo(context, route)
    for (const [best, other] of [
      [later, earlier],
      [earlier, later],
    ] as const) {
      // It counts that the app had focus last, not that it still has.
      await launchOf(best.app).focus()
      if (best === earlier) await launchOf(best.app).moveTo('background')
      await context.settle()
      await requireBest(context, route, BY_FOCUS, best, other)
      await launchOf(best.app).moveTo('background')
    }
    return 'Each time, only the provider that had focus last was asked.'
  })
}

export function launchCheck(route: Route): Check {
  const options = optionsFor(route, BY_LAUNCH, idOf('pass-through/best-by-focus', route.method))
  return check('pass-through/best-by-launch', options, async (context) => {
    const [earlier, later] = await launchTwo(context, route)
    await context.settle()
    await requireBest(context, route, BY_LAUNCH, later, earlier)
    return 'Of two providers that never had focus, only the one that was launched last was asked.'
  })
}

// A platform that asks more providers than one must still name the one that answered.
export function rivalIdCheck(route: Route): Check {
  const clauses = ['pass-through.provider-id', 'pass-through.correlated']
  const options = { ...optionsFor(route, BY_FOCUS, idOf('pass-through/result', route.method)), clauses }
  return check('pass-through/provider-id-of-two', options, async (context) => {
    const [earlier, later] = await launchTwo(context, route)
    await requireAnswererNamed(context, route, later, earlier)
    await launchOf(later.app).moveTo('background')
    return requireAnswererNamed(context, route, earlier, later)
  })
}

/** The provider without focus answers if it is asked. */
async function requireAnswererNamed(
  context: CheckContext,
  route: Route,
  focused: Provider,
  other: Provider,
): Promise<string> {
  await launchOf(focused.app).focus()
  await context.settle()
  const response = start(context.main, route.method)
  await Promise.race([other.watch(response), focused.watch(response)])
  await other.app.quiet()
  const provider = [other, focused].find(({ received }) => received.length > 0)
  const request = provider?.received[0]
  if (!provider || !request) throw servedElsewhere()

  await provider.answer(request)
  const outcome = await outcomeOf(context, { response, request }, 'pass-through.correlated')
  const whole = prerequisite(outcome, route.method.name)
  return requireProviderId({ whole, frames: [request.frame, ...outcome.frames] }, provider.app)
}

/** In order of launch. They register the other way round, so that the latest registration is not the right answer. */
async function launchTwo(context: CheckContext, route: Route): Promise<[Provider, Provider]> {
  const open = (): Promise<App> => context.openApp({ calls: [route.request], distinct: true, state: 'inactive' })
  const [earlier, later] = [await open(), await open()]
  const second = await register(route, later)
  return [await register(route, earlier), second]
}

function launchOf({ launch }: App): NonNullable<App['launch']> {
  if (!launch) throw notRun('the driver did not launch the app')
  return launch
}

async function requireBest(
  context: CheckContext,
  route: Route,
  clause: string,
  best: Provider,
  other: Provider,
): Promise<void> {
  const { asked, response } = await poll(context, route, [best, other])
  if (asked.length === 2) throw wronglyAsked(ONLY_BEST, 'every provider is asked, not only the best candidate', other)
  if (asked.includes(best)) return
  const rule = clause === BY_FOCUS ? 'had focus' : 'was launched'
  if (asked.includes(other))
    throw wronglyAsked(clause, `another provider is asked than the one that ${rule} last`, other)

  const outcome = await response
  prerequisite(outcome, route.method.name)
  if (clause === BY_LAUNCH) throw servedElsewhere()
  throw new Finding(ONLY_BEST, {
    cause: 'the call is answered without asking the provider that has focus',
    expected: 'a request to that provider',
    ...evidenceFrom(outcome),
  })
}
