import type { Suite } from '../../src/engine/api.js'
import { subjectsOf } from '../../src/spec/model.js'
import { implementedCheck } from './implemented.js'
import { invalidCallChecks } from './invalid-calls.js'
import { validCallChecks } from './valid-calls.js'

export const methods: Suite = {
  name: 'methods',
  summary: 'Every method exists, serves valid calls with valid results, and refuses invalid ones.',
  checks(spec) {
    const all = subjectsOf(spec)
    // First calls go first: a method that never answers then holds up nothing but its own checks.
    return [
      ...all.map(implementedCheck),
      ...all.flatMap((method) =>
        method.defect ? [] : [...validCallChecks(spec, method), ...invalidCallChecks(spec, method)],
      ),
    ]
  },
}
