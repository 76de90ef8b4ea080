// Content that an app pushes, with a null correlation id, or hands over when it is pulled. The platform has no use for it.
import type { Call, Handlers } from './client.js'
import type { Platform } from './platform.js'
import { invalidParams } from './rpc-error.js'

export function pullHandlers({ spec, behaviour }: Platform): Handlers {
  const take = ({ method, params }: Call): true => {
    const fault = params.correlationId === null ? 'refuses-pushed-content' : 'refuses-pulled-content'
    if (behaviour.has(fault, method.name)) throw invalidParams('that correlation id will not do')
    return true
  }
  const methods = [...spec.methods.values()].filter(
    ({ tags, result }) => tags.has('polymorphic-pull') && spec.schemas.accepts(result, true),
  )
  return Object.fromEntries(methods.map(({ name }) => [name, take]))
}
