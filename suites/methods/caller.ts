// Calls a method from where it makes sense: the shared connection, an app in the right state, or with a provider ready.
import {
  blockedBy,
  describeAnswer,
  evidenceFrom,
  Finding,
  type App,
  type CallOptions,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { member, type JsonObject } from '../../src/spec/json.js'
import { factsOf } from '../../src/spec/method-facts.js'
import { answerTo, isEvent, isProviderSide, type Method } from '../../src/spec/model.js'

export interface Caller {
  call: (params: JsonObject, options?: CallOptions) => Promise<Response>
  /** Whether calls may overlap. */
  concurrent: boolean
  /** What the device must have, and we cannot arrange, for an error to be the method's fault. */
  presumes: string | undefined
}

/** How the method answers its first example. The check that it is implemented has usually asked already. */
export async function usualResponse({ main }: CheckContext, caller: Caller, method: Method): Promise<Response> {
  return main.firstResponseTo(method) ?? caller.call(method.calls[0] ?? {})
}

export async function callerFor(context: CheckContext, method: Method): Promise<Caller> {
  const { appState, hazards, presumes, undo } = factsOf(method)
  // A provider's registration must not outlive the check, even on a target that ignores unsubscribing.
  if (!(isEvent(method) && isProviderSide(method)) && appState === undefined) {
    const call = await withProvider(context, method, context.main)
    return {
      call,
      presumes,
      concurrent: (hazards.length === 0 || hazards.join() === 'data') && undo === undefined && !isEvent(method),
    }
  }

  const open = (): Promise<App> => context.openApp({ calls: [method], state: appState })
  let app = await open()
  let used = false
  const call: Caller['call'] = async (params, options) => {
    // A lifecycle call moves its app on, so each needs a fresh one.
    if (used && hazards.includes('lifecycle')) {
      await app.close()
      app = await open()
    }
    used = true
    return app.call(method, params, options)
  }
  const needsOnlyLaunch = appState !== undefined && !hazards.includes('prompts')
  const launchHint = `${presumes}, which a driver that launches apps provides with --allow lifecycle`
  return { call, concurrent: false, presumes: !needsOnlyLaunch ? presumes : app.launch ? undefined : launchHint }
}

/** Plays the app that answers a pass-through method, where the run may. */
async function withProvider(context: CheckContext, method: Method, app: App): Promise<Caller['call']> {
  const { spec } = context
  const request = spec.methods.get(method.providedBy ?? '')
  const answer = request && answerTo(spec, request.name, 'result')
  if (!answer || !context.allows('providers') || !context.can('apps')) {
    return (params, options) => app.call(method, params, options)
  }

  const provider = await context.openApp({ calls: [request], other: true })
  const requests = await provider.subscribe(request)
  await context.settle(requests)
  return async (params, options) => {
    requests.forget()
    const response = app.call(method, params, { ...options, priority: 'held' })
    await Promise.race([response, requests.wait()])

    const correlationId = member(requests.events[0]?.payload, 'correlationId')
    if (typeof correlationId !== 'string') return response
    const answered = await provider.call(answer, { ...answer.calls[0], correlationId }, { priority: 'urgent' })
    if (answered.kind === 'result' || options?.invalid) return response
    throw (
      blockedBy(answered) ??
      new Finding('methods.valid-call', {
        cause: `a valid call gets ${describeAnswer(answered)}`,
        message: `The provider's answer to ${method.name}, a valid call to ${answer.name}, was refused.`,
        expected: 'a result',
        ...evidenceFrom(answered),
      })
    )
  }
}
