// Everything that a suite may import from the engine.
export type { Actions, AppManagerStep, Control } from '../drivers/controls.js'
export { ControlFailed } from '../drivers/driver.js'
export type { GrantPolicy, ProviderPolicy, Timeouts } from '../drivers/device-manifest.js'
export type { AnomalyKind } from '../wire/anomalies.js'
export { ConnectError } from '../wire/connect-error.js'
export { Listener } from '../wire/listener.js'
export type { Frame } from '../wire/transcript.js'
export type { App, CallOptions } from './app.js'
export { check, idOf, type Check, type CheckContext, type AppOptions, type CheckOptions, type Suite } from './check.js'
export { excuseFor } from './excuses.js'
export {
  Finding,
  notApplicable,
  NOTHING_CHANGED,
  notRun,
  sentence,
  setupFailed,
  Skip,
  type Evidence,
} from './findings.js'
export { latencyOf } from './latency.js'
export type { RawExchange } from './raw-frames.js'
export {
  blockedBy,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  isAbsent,
  prerequisite,
  UNAVAILABLE_CODES,
  type Response,
} from './replies.js'
export type { Service } from './service.js'
export type { Event, Subscription } from './subscription.js'
