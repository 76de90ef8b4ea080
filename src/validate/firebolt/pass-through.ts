// A method that another app provides, against the method with which that app does so.
import { nearest, suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import { nameOf, type Method } from './method.js'
import { differ, otherTypes, propertiesAt, typesAt } from './schemas.js'
import type { Scope } from './scope.js'

/** What can be told without the provider. */
export function checkProvided(method: Method, { workspace, report }: Scope): void {
  const link = method.extension('x-provided-by')
  if (!link || !method.trusts('tags')) return
  const needed = neededBy(method)
  if (method.extension('x-provides')) {
    method.doubts.add('tags')
    report(
      'pass-through-chain',
      { keyOf: link },
      `${method.name} provides a capability, so it cannot be provided by another method too.`,
    )
  } else if (needed.length > 1 && method.trusts('capabilities')) {
    method.doubts.add('capabilities')
    const message = `${method.name} is provided by an app, so it must use one capability or manage one, and it names ${needed.length}.`
    report('pass-through-capability', needed[1] ?? link, message)
  }
  const types = aggregates(method) && otherTypes(workspace, method.payload, 'array')
  if (types && method.payload) {
    report(
      'pass-through-array',
      method.payload,
      `${method.name} has x-multiple-providers, so its result must be an array, not of the type ${types}.`,
    )
  }
}

const neededBy = (method: Method): Node[] => [...method.capabilities('x-uses'), ...method.capabilities('x-manages')]

const aggregates = (method: Method): boolean =>
  !method.isEvent && [true, 'true'].some((value) => value === method.extension('x-multiple-providers')?.value)

export function checkPassThrough(method: Method, scope: Scope): void {
  const link = method.extension('x-provided-by')
  const provider = link && method.trusts('tags') ? providerOf(method, scope) : undefined
  if (!link || !provider?.trusts('tags', 'name')) return

  const [provided] = provider.capabilities('x-provides')
  const [needed] = neededBy(method)
  const isAnswer = ['x-response-for', 'x-error-for', 'x-allow-focus-for'].some((name) => provider.extension(name))
  if (!provided && !provider.trusts('capabilities')) return
  const problem = !provided
    ? 'provides no capability'
    : isAnswer
      ? 'only answers a request'
      : method.isEvent && provider.isEvent
        ? 'is an event, and an event is provided by a method that pushes it'
        : !method.isEvent && !provider.isEvent && !provider.isDerived && isLegacy(provider, scope)
          ? 'is not an onRequest event, so no call can reach it'
          : undefined
  if (problem)
    return scope.report('pass-through-provider', link, `x-provided-by names ${provider.name}, which ${problem}.`)

  if (needed && needed.text !== provided?.text && method.trusts('capabilities') && provider.trusts('capabilities')) {
    const message = `${method.name} needs "${needed.text}", but its provider ${provider.name} provides "${provided?.text}".`
    scope.isNew(provider.api, `capability of ${provider.name}`)
    return scope.report('pass-through-capability', needed, message)
  }
  if (method.isEvent) checkPush(method, provider, scope)
  else checkResponse(method, provider, scope)
}

/** The app's document may give the provider the very name of the platform's method. */
function providerOf(method: Method, scope: Scope): Method | undefined {
  const target = scope.target(method, 'x-provided-by')
  if (target !== method) return target
  const namesakes = [...scope.documentsWith(method.module, method.api)].flatMap((api) =>
    scope.moduleIn(api, method.module),
  )
  return namesakes.find((each) => each.name === method.name && each.extension('x-provides')) ?? method
}

/** In the bidirectional form a provider is a plain method of the app, and none is an onRequest event. */
const isLegacy = (provider: Method, scope: Scope): boolean =>
  otherTypes(scope.workspace, provider.payload, 'null') === undefined &&
  scope.methodsOf(provider.api).some((method) => method.isEvent && method.extension('x-response'))

function checkResponse(method: Method, provider: Method, scope: Scope): void {
  const { workspace } = scope
  const response = provider.isEvent ? provider.extension('x-response') : provider.payload
  if (!response && provider.isEvent && otherTypes(workspace, method.payload, 'null')) {
    const message = `${provider.name} has no x-response, so it cannot give the result of ${method.name}.`
    return scope.report('pass-through-result', method.extension('x-provided-by') ?? method.node, message)
  }
  if (aggregates(method) && typesAt(workspace, method.payload).join() !== 'array') return
  const result =
    aggregates(method) && method.payload ? workspace.followed(method.payload)?.get('items') : method.payload
  if (!result || !response) return
  if (aggregates(method) && !result.exists) {
    return scope.report(
      'pass-through-result',
      result,
      `The result of ${method.name} needs "items", for the responses of ${provider.name}.`,
    )
  }
  // The draft that brings aggregation takes any property that fits; the release wants it named.
  const member = provider.extension('x-response-name')?.text
  const problem = misfit(result, response, member, aggregates(method) || !provider.isEvent, scope)
  const subject = `${aggregates(method) ? 'An item in the' : 'The'} result of ${method.name}`
  if (!problem) return
  scope.isNew(provider.api, `response of ${provider.name}`)
  scope.report('pass-through-result', result, `${subject} does not match the response of ${provider.name}, ${problem}`)
}

function checkPush(event: Method, push: Method, scope: Scope): void {
  const { workspace, report } = scope
  const types = otherTypes(workspace, push.payload, 'null')
  if (types && push.payload) {
    report(
      'pass-through-push-result',
      push.payload,
      `${push.name} pushes the event ${event.name}, so its result must be null, not of the type ${types}.`,
    )
  }
  if (!push.trusts('params') || !event.trusts('params') || event.extension('x-notifier')) return
  const last = push.params.at(-1)
  if (!last)
    return report(
      'pass-through-event',
      push.node.get('params'),
      `${push.name} has no parameter for the payload of ${event.name}.`,
    )
  const problem = event.payload && misfit(event.payload, last.get('schema'), nameOf(last), false, scope)
  if (problem && event.payload) {
    return report(
      'pass-through-event',
      event.payload,
      `The payload of ${event.name} does not match the last parameter of ${push.name}, ${problem}`,
    )
  }

  const context = new Map(push.params.slice(0, -1).map((param) => [nameOf(param), param.get('schema')]))
  for (const param of event.context) {
    const name = nameOf(param)
    if (!context.has(name)) {
      const message = `${push.name} has no parameter for the context "${name}" of ${event.name}.`
      report('pass-through-context', param, message + suggesting(nearest(name, context.keys())))
    } else if (differ(workspace, param.get('schema'), context.get(name))) {
      report(
        'pass-through-context',
        param.get('schema'),
        `The context "${name}" of ${event.name} has another schema than in ${push.name}.`,
      )
    }
  }
  const isComposed = differ(workspace, event.payload, last.get('schema'))
  for (const [name, schema] of (isComposed && propertiesAt(workspace, event.payload)) || []) {
    if (!differ(workspace, schema, context.get(name))) continue
    const message = `"${name}" in the payload of ${event.name} has another schema than that parameter of ${push.name}, so it is not copied.`
    report('pass-through-context', schema, message, 'warning')
  }
}

/** Why `whole` neither is `part` nor has a property for it, as the end of a sentence. */
function misfit(
  whole: Node,
  part: Node,
  name: string | undefined,
  takesAny: boolean,
  { workspace }: Scope,
): string | undefined {
  const members = differ(workspace, whole, part) ? propertiesAt(workspace, whole) : undefined
  if (!members) return undefined
  const fitting = [...members].filter(([, schema]) => !differ(workspace, schema, part)).map(([key]) => key)
  if (name === undefined) {
    if (fitting.length === 0) return 'and has no property that does.'
    return takesAny ? undefined : `which needs "x-response-name": "${fitting[0]}" to be composed into it.`
  }
  if (fitting.includes(name)) return undefined
  return members.has(name)
    ? `and neither does its property "${name}".`
    : `and has no property "${name}".${suggesting(fitting[0])}`
}
