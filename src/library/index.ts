// The package's entry point. Whatever is exported here is a promise to the programs that use it.
export { diffPaths as diff } from '../diff/diff.js'
export type { Change } from '../diff/change.js'
export type { Action, Actions, Control, Trait } from '../drivers/controls.js'
export {
  ControlFailed,
  type AppRequest,
  type Driver,
  type Identity,
  type Link,
  type OwnDriver,
} from '../drivers/driver.js'
export type { Profile } from '../drivers/profile.js'
export type { App } from '../engine/app.js'
export {
  check,
  type AppOptions,
  type Check,
  type CheckContext,
  type CheckOptions,
  type Suite,
} from '../engine/check.js'
export { Finding, notApplicable, notRun, type Evidence } from '../engine/findings.js'
export { Errors, evidenceFrom, prerequisite, type Response } from '../engine/replies.js'
export type { CheckResult, Clause, Level, Outcome, Results, Verdict } from '../engine/results.js'
export type { Event, Subscription } from '../engine/subscription.js'
export type { Json, JsonObject } from '../spec/json.js'
export type { Method, Specification } from '../spec/model.js'
export { UserError } from '../support/user-error.js'
export type { Severity } from '../validate/rule.js'
export { defineDriver, defineSuite, methodOf, type OwnClause, type OwnSuite } from './extensions.js'
export { describeConformance, type MochaOptions } from './mocha.js'
export { run, type RunOptions } from './run.js'
export { serve, type ServeOptions, type Served } from './serve.js'
export { validate, type ValidateOptions, type ValidationFinding } from './validate.js'
