// What differs for a check of a draft: its specification, and how it addresses the target.
import { withDialect, withQuery } from '../drivers/urls.js'
import { without, type JsonObject } from '../spec/json.js'
import type { Method, Param } from '../spec/model.js'
import type { Connection } from '../wire/connection.js'
import type { Check } from './check.js'
import { callsOf } from './hazards.js'
import { Errors, isAbsent } from './replies.js'
import type { Scope, Session } from './scope.js'

export function sessionFor(session: Session, check: Check): Session {
  if (!check.draft) return session
  const { spec, dialect = session.dialect } = check.draft
  // A draft with a dialect of its own redefines the protocol, and so every call.
  const namedDraft = check.draft.dialect ? check.suite : callsOf(check).find(({ redefines }) => redefines)?.draft
  return { ...session, spec, dialect, namedDraft, protocols: check.draft.protocols }
}

/** A target that serves a released method and a draft's version of it must be told which one an app means. */
export function addressFor({ dialect, namedDraft }: Session, url: string): string {
  return withDialect(namedDraft === undefined ? url : withQuery(url, { draft: namedDraft }), dialect)
}

/**
 * Nothing shows which name a target reads an optional parameter by, so it gets both. One that refuses the name that
 * it does not know gets the other alone.
 */
export async function underServedNames(scope: Scope, method: Method, params: JsonObject): Promise<JsonObject> {
  const { servedParams } = scope.session
  let all = params
  for (const param of method.params.filter(({ name, otherName }) => otherName !== undefined && name in params)) {
    const names = servedParams.get(param) ?? findServedParam(scope, method, param)
    servedParams.set(param, names)
    all = renamed(all, param, await names)
  }
  return all
}

const renamed = (params: JsonObject, { name }: Param, names: string[]): JsonObject => ({
  ...without(params, name),
  ...Object.fromEntries(names.map((each) => [each, params[name] ?? null])),
})

async function findServedParam(scope: Scope, method: Method, param: Param): Promise<string[]> {
  const { target, hazards } = scope.session
  const both = [param.name, param.otherName ?? param.name]
  const example = method.calls.find((call) => param.name in call)
  if (!example || hazards.of(method).length > 0) return both
  const options = { transcript: scope.transcript, timeoutMs: target.timeoutMs, repeatable: true }
  for (const names of [both, ...both.map((name) => [name])]) {
    const reply = await target.send(undefined, method.name, renamed(example, param, names), options)
    if (reply.kind !== 'error' || reply.code !== Errors.invalidParams) return names
  }
  return both
}

/** The name under which the target has a method that a draft's prose and its OpenRPC name differently. */
export function servedName(scope: Scope, method: Method, connection: Connection | undefined): Promise<string> {
  const { servedNames } = scope.session
  const name = servedNames.get(method) ?? findServedName(scope, method, connection)
  servedNames.set(method, name)
  return name
}

async function findServedName(
  { session: { target, hazards }, transcript }: Scope,
  method: Method,
  connection: Connection | undefined,
): Promise<string> {
  const [example = {}] = method.calls
  const params = 'listen' in example ? { ...example, listen: false } : example
  const options = { transcript, timeoutMs: target.timeoutMs, repeatable: hazards.of(method).length === 0 }
  for (const name of [method.name, method.otherName ?? method.name]) {
    const reply = await target.send(connection, name, params, options)
    if (reply.kind !== 'error' || !isAbsent(reply)) return name
  }
  return method.name
}
