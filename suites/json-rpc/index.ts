import type { Suite } from '../../src/engine/api.js'
import { batchChecks } from './batches.js'
import { idChecks } from './ids.js'
import { malformedChecks } from './malformed.js'
import { requestChecks } from './requests.js'
import { trafficChecks } from './traffic.js'

export const jsonRpc: Suite = {
  name: 'json-rpc',
  summary: 'The envelope, ids, notifications, batches, the standard errors and malformed frames.',
  checks: (spec) => [...idChecks, ...requestChecks(spec), ...batchChecks, ...malformedChecks(spec), ...trafficChecks],
}
