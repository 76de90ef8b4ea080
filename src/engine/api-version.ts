// Which release of the API a target says that it has, against the one that is loaded.
import { member, sameJson, type Json } from '../spec/json.js'
import type { Specification } from '../spec/model.js'
import { bestEffort, type Session } from './scope.js'

const VERSION = 'Device.version'

export interface ApiVersion {
  version: string
  /** It is the one in the specification's example, as a mock's is. */
  isCanned: boolean
}

/** Nothing if the target does not say, or may not be asked. */
export async function askApiVersion({ spec, target, hazards }: Session): Promise<ApiVersion | undefined> {
  const method = spec.methods.get(VERSION)
  const mayAsk = method
    ? hazards.of(method).length === 0 && !hazards.avoids(method)
    : spec.documents.some(({ title }) => /firebolt/i.test(title))
  if (!mayAsk) return undefined

  let result: Json | undefined
  const options = { transcript: target.transcript, timeoutMs: target.timeoutMs, repeatable: false }
  await bestEffort(
    target.send(undefined, VERSION, {}, options).then((reply) => {
      if (reply.kind === 'result') result = reply.result
    }),
  )
  const api = member(result, 'api')
  const parts = ['major', 'minor', 'patch'].map((key) => member(api, key))
  if (!parts.every((part) => typeof part === 'number')) return undefined
  const isCanned = method?.examples.some((example) => sameJson(member(example.result, 'api'), api)) ?? false
  return { version: parts.join('.'), isCanned }
}

/** What to tell the user if the versions differ. */
export function versionNotices(reported: ApiVersion | undefined, spec: Specification): string[] {
  const loaded = /^\d+\.\d+\.\d+/.exec(spec.version)?.[0]
  if (!reported || loaded === undefined || reported.version === loaded) return []
  const { version, isCanned } = reported
  const doubt = isCanned ? " That is the version in the specification's example, so it may be a canned answer." : ''
  return [
    `The device reports API version ${version}, but the specification loaded is ${spec.version}.${doubt} ` +
      `To check it against ${version}, give that release's documents to --openrpc, or as "openrpc" in a profile: ` +
      `for instance "npm install firebolt-${version}@npm:@firebolt-js/sdk@${version}", then --openrpc firebolt-${version}.`,
  ]
}
