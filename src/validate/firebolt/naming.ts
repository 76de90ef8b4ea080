// What methods and events are called, and which SDK has them.
import { capability } from '../../spec/capabilities.js'
import { capitalised } from '../../spec/derive.js'
import { suggesting } from '../../support/nearest.js'
import { isSdk, nameOf, type Method } from './method.js'
import type { Scope } from './scope.js'
import { misspelt } from './vocabulary.js'

const EVENT_NAME = /^on[A-Z]/

const camelCased = (name: string): string =>
  name
    .trim()
    .replace(/[-_\s]+(.?)/g, (_, next: string) => next.toUpperCase())
    .replace(/^./, (first) => first.toLowerCase())

export function checkName(method: Method, { report }: Scope): void {
  const { name, shortName, isEvent } = method
  const place = method.node.get('name')
  const fault: typeof report = (...finding) => {
    method.doubts.add('name')
    report(...finding)
  }
  // An empty name breaks OpenRPC's own schema.
  if (place.text === '') return void method.doubts.add('name')
  const problem = moduleProblem(method)
  if (isEvent && method.trusts('tags') && !EVENT_NAME.test(shortName)) {
    const hint = `on${capitalised(camelCased(shortName).replace(/^on/i, ''))}`
    fault(
      'event-name',
      place,
      `${name} is an event, so its name must be "on" and then a capital letter.${suggesting(hint)}`,
    )
  } else if (!/^[a-z][A-Za-z0-9]*$/.test(shortName)) {
    const hint = /^[a-z][A-Za-z0-9]*$/.test(camelCased(shortName)) ? camelCased(shortName) : undefined
    fault('method-name', place, `The method name "${shortName}" is not in lower camel case.${suggesting(hint)}`)
  } else if (problem) {
    fault('method-name', place, problem)
  } else if (method.trusts('tags') && !isEvent && !method.tag('notifier')) {
    const isSubscription = method.tag('subscriber') ?? method.tag('polymorphic-pull-event')
    if (!EVENT_NAME.test(shortName) && !isSubscription) return
    method.doubts.add('tags')
    if (method.hasUnknownTag) return
    const isCertain = isSubscription ?? method.params.some((param) => nameOf(param) === 'listen')
    const message = `${name} is ${isSubscription ? 'tagged' : 'named'} like an event, but has no "event" tag.`
    report('event-tag-missing', place, message, isCertain ? undefined : 'warning')
  }
}

function moduleProblem({ name, module, api }: Method): string | undefined {
  if (module === 'rpc' || module === api.module) return undefined
  if (module === '') return `"${name}" has no module, unlike the other methods of this document.`
  const intended = api.module === undefined ? undefined : misspelt(module, [api.module], 0)
  if (intended && !/\d$/.test(module)) return `"${module}" is not the name of this module.${suggesting(intended)}`
  const isWellFormed = module.split('.').every((part) => /^[A-Z][A-Za-z0-9]*$/.test(part))
  return isWellFormed
    ? undefined
    : `The module name "${module}" is not in upper camel case.${suggesting(capitalised(camelCased(module)))}`
}

/** Released SDKs have Device.id in Core, so it counts only with the capability that the draft gives it. */
export function checkSdk(method: Method, { report }: Scope): void {
  const identifies = (): boolean =>
    method.capabilities('x-uses').some(({ text }) => text === capability('device:identification'))
  const isReserved = method.name === 'Device.serialNumber' || (method.name === 'Device.id' && identifies())
  if (isReserved && isSdk(method.api) && !/manage/i.test(method.api.node.get('info', 'title').text ?? '')) {
    report(
      'method-manage-only',
      method.node.get('name'),
      `${method.name} identifies the device, and belongs in the Manage SDK alone.`,
    )
  }
}
