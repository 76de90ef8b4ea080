// A value that a draft calls read-only has no setter, which is shown by trying the one that it would have.
import { check, evidenceFrom, Finding, type Check } from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed } from './defined.js'
import { readOnce } from './readings.js'

export function readOnlyCheck({ schemas }: Specification, getter: Method, clause: string): Check {
  const setter: Method = {
    ...getter,
    name: getter.name.replace(/\.(\w)/, (_, first: string) => `.set${first.toUpperCase()}`),
    tags: new Set(),
    params: [{ name: 'value', required: true, schema: getter.result }],
    paramsSchema: schemas.objectOf({ value: getter.result }, ['value']),
    facts: { hazards: ['settings'] },
  }
  const options = {
    method: getter,
    calls: [getter, setter],
    clauses: [clause],
    // A target that answers any name proves nothing by answering this one.
    dependsOn: [...wellFormed(getter), 'json-rpc/unknown-method'],
  }
  return check(`${getter.draft}/read-only`, options, async (context) => {
    // The present value, so that nothing changes if the call is taken.
    const { value } = await readOnce(context, getter)
    const response = await context.main.call(setter, { value })
    if (response.kind === 'error') return `${setter.name} was refused.`
    throw new Finding(clause, {
      cause: 'a read-only value has a setter',
      message: `${setter.name} succeeded.`,
      expected: 'an error',
      ...evidenceFrom(response),
    })
  })
}
