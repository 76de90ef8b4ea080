// The parameters and results of events and properties, as the context-parameter document has them.
import { basename, dirname } from 'node:path'
import { suggesting } from '../../support/nearest.js'
import type { Api } from '../api.js'
import type { Node } from '../node.js'
import { isAcknowledgement, nameOf, type Method } from './method.js'
import { differ, otherTypes, propertiesAt } from './schemas.js'
import type { Scope } from './scope.js'
import { misspelt } from './vocabulary.js'

export function checkListen(method: Method, { workspace, report }: Scope): void {
  if (!method.isEvent || !method.trusts('tags', 'params', 'name')) return
  const fault: typeof report = (...finding) => {
    method.doubts.add('params')
    report(...finding)
  }
  const { name, params } = method
  const listen = params.find((param) => nameOf(param) === 'listen')
  if (!listen) {
    if (method.isSource) return
    const slip = params.find((param) => misspelt(nameOf(param), ['listen']))
    const message = `The event ${name} has no "listen" parameter.${suggesting(slip && 'listen')}`
    return fault('event-listen', slip?.get('name') ?? method.node.get('params'), message)
  }
  const types = otherTypes(workspace, listen.get('schema'), 'boolean')
  // In the layout with a "modules" folder, and in the bidirectional one, authors write it.
  const isAdded = method.isSource && !method.extension('x-notifier') && basename(dirname(method.api.path)) !== 'modules'
  if (types)
    fault(
      'event-listen',
      listen.get('schema'),
      `The "listen" parameter of ${name} has the type ${types}, and must be a boolean.`,
    )
  else if (listen !== params.at(-1))
    fault('event-listen', listen, `"listen" must be the last parameter of ${name}, after its context.`)
  else if (isAdded)
    fault(
      'event-listen',
      listen,
      `The tooling adds "listen" to every event, so ${name} would have it twice.`,
      'warning',
    )
}

export function checkContext(method: Method, { workspace, report }: Scope): void {
  const hasContext = method.isEvent || method.propertyTag !== undefined || method.tag('temporal-set') !== undefined
  // A subscriber's context is its property's, and is judged there.
  if (
    !hasContext ||
    !method.trusts('tags') ||
    method.extension('x-subscriber-for') ||
    method.extension('x-temporal-for')
  )
    return
  for (const param of method.context) {
    const types = otherTypes(workspace, param.get('schema'), 'string', 'boolean', 'number', 'integer', 'null')
    if (!types) continue
    method.doubts.add('params')
    const message = `The context parameter "${nameOf(param)}" of ${method.name} has the type ${types}, and must be a string, boolean, number or integer.`
    report('context-parameter-type', param.get('schema'), message, method.tag('temporal-set') && 'warning')
  }
}

export function checkEventResults(api: Api, { workspace, report }: Scope, methods: Method[]): void {
  if (api.module !== undefined) return
  const events = methods.filter(
    (method) => method.isEvent && method.trusts('tags', 'name') && !method.extension('x-notifier'),
  )

  const choicesOf = ({ result }: Method): Node[] =>
    ['anyOf', 'oneOf'].flatMap((key) => result?.get('schema', key).items ?? [])
  const bare = events.filter((event) => !choicesOf(event).some(isAcknowledgement))
  for (const event of bare.length * 2 <= events.length ? bare : []) {
    const schema = event.result?.get('schema')
    if (
      choicesOf(event).length > 1 ||
      !schema ||
      !propertiesAt(workspace, schema) ||
      workspace.schemas.unresolvedIn(workspace.schemaAt(schema))
    )
      continue
    report(
      'event-acknowledgement',
      schema,
      `The result of ${event.name} does not allow the ListenResponse that answers a subscription.`,
    )
  }

  const contextual = events
    .filter((event) => event.context.length > 0 && event.trusts('params'))
    .map((event) => ({ event, members: propertiesAt(workspace, event.payload) }))
  if (!contextual.some(({ members }) => members?.has('context') && members.has('data'))) return
  for (const { event, members } of contextual) {
    if (!members || !event.payload) continue
    const copied = propertiesAt(workspace, members.get('context'))
    const absent = ['data', 'context'].find((name) => !members.has(name))
    const lost =
      copied &&
      event.context.find(
        (param) => !copied.has(nameOf(param)) || differ(workspace, copied.get(nameOf(param)), param.get('schema')),
      )
    if (absent)
      report(
        'context-wrapping',
        event.payload,
        `${event.name} has context parameters, so its payload must be an object with "${absent}".`,
      )
    else if (lost)
      report(
        'context-wrapping',
        event.payload,
        `The "context" in the payload of ${event.name} has no copy of the parameter "${nameOf(lost)}".`,
      )
  }
}
