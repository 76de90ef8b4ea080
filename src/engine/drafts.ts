// What differs for a check of a draft: its specification, and how it addresses the target.
import { withDialect, withQuery } from '../drivers/urls.js'
import type { JsonObject } from '../spec/json.js'
import type { Method } from '../spec/model.js'
import type { Check } from './check.js'
import { callsOf } from './hazards.js'
import { isAbsent } from './replies.js'
import type { Scope, Session } from './scope.js'

export function sessionFor(session: Session, check: Check): Session {
  if (!check.draft) return session
  const { spec, dialect = session.dialect } = check.draft
  // A draft with a dialect of its own redefines the protocol, and so every call.
  const namedDraft = check.draft.dialect ? check.suite : callsOf(check).find(({ redefines }) => redefines)?.draft
  return { ...session, spec, dialect, namedDraft }
}

/** A target that serves a released method and a draft's version of it must be told which one an app means. */
export function addressFor({ dialect, namedDraft }: Session, url: string): string {
  return withDialect(namedDraft === undefined ? url : withQuery(url, { draft: namedDraft }), dialect)
}

/** Nothing shows which name a target reads an optional parameter by, so it gets both. */
export function underBothNames(method: Method, params: JsonObject): JsonObject {
  return method.params.reduce((all, { name, otherName }) => {
    const value = params[name]
    return otherName === undefined || value === undefined ? all : { ...all, [otherName]: value }
  }, params)
}

/** The name under which the target has a method that a draft's prose and its OpenRPC name differently. */
export function servedName(scope: Scope, method: Method): Promise<string> {
  const { servedNames } = scope.session
  const name = servedNames.get(method) ?? findServedName(scope, method)
  servedNames.set(method, name)
  return name
}

async function findServedName({ session: { target }, transcript }: Scope, method: Method): Promise<string> {
  const [example = {}] = method.calls
  const params = 'listen' in example ? { ...example, listen: false } : example
  const options = { transcript, timeoutMs: target.timeoutMs, repeatable: true }
  for (const name of [method.name, method.otherName ?? method.name]) {
    const reply = await target.send(undefined, name, params, options)
    if (reply.kind !== 'error' || !isAbsent(reply)) return name
  }
  return method.name
}
